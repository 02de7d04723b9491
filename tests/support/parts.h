// Small boards for the tests of transforms and table writers.
#pragma once

#include <pcbx/board.h>

#include <string>
#include <utility>
#include <vector>

namespace pcbx::test {

inline Part part_with(std::string reference, std::string value, std::vector<Field> fields = {}) {
    return {.reference = std::move(reference),
            .value = std::move(value),
            .footprint = "0603",
            .mounting = Mounting::surface,
            .fields = std::move(fields)};
}

inline Board board_of(std::vector<Part> parts) {
    Board board;
    board.parts = std::move(parts);
    return board;
}

} // namespace pcbx::test
