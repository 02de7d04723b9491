#pragma once

#include "support/checks.h"
#include "support/files.h"
#include "support/parts.h"
#include "support/pipeline.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::test {

inline Pad surface_pad(std::string number, Point position, Side side = Side::front) {
    return {.number = std::move(number),
            .position = position,
            .lands = {{.front = side == Side::front, .back = side == Side::back, .size = {1, 1}}}};
}

/// At 10,10, with pad 1 to the left and pad 2 to the right.
inline Part chip(std::string reference, std::string value, std::vector<Field> fields = {}) {
    Part part = part_with(std::move(reference), std::move(value), std::move(fields));
    part.position = {10, 10};
    part.pads = {surface_pad("1", {9, 10}), surface_pad("2", {11, 10})};
    return part;
}

inline Part on_back(Part part) {
    part.side = Side::back;
    for (Pad& pad : part.pads) {
        std::swap(pad.lands.front().front, pad.lands.front().back);
    }
    return part;
}

struct OrderFixture : test::Pipeline {
    /// The rows under the heading, without quotation marks and zero decimals, parted by bars.
    std::string rows(std::string_view writer, const std::string& columns, Settings settings = {}) {
        settings.insert(settings.begin(), {{"preset", "jlcpcb"}, {"columns", columns}});
        const std::string csv = write(board, writer, settings);
        const std::string_view body = trimmed(std::string_view(csv).substr(csv.find('\n')));
        return replaced(replaced(replaced(body, "\"", ""), ".000000", ""), "\n", "|");
    }
    std::string bought(const std::string& columns, const Settings& settings = {}) {
        return rows("bom-csv", columns, settings);
    }
    std::string placed(const std::string& columns, const Settings& settings = {}) {
        return rows("placement-csv", columns, settings);
    }
    Field file(std::string option, std::string_view text) {
        return {std::move(option), folder.write("side.txt", text).string()};
    }

    Board board;
    TemporaryFolder folder;
};

} // namespace pcbx::test
