// A user's table of the angles and offsets by which footprints differ from the assembler's.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::placement_csv {

/// Looking at the part from its own side.
struct Correction {
    double angle = 0; ///< Degrees anticlockwise.
    Point offset;     ///< Millimetres, with Y up, along the footprint's own axes.
};

/// Degrees, as people type them.
[[nodiscard]] std::optional<double> parse_angle(std::string_view text);

/// By PartId. `option` names the file; all are 0 if it was not given.
[[nodiscard]] std::vector<Correction> corrections_of(const Board& board, std::string_view option,
                                                     Context& context);

} // namespace pcbx::placement_csv
