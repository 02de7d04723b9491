// Dashed and dotted lines.
#pragma once

#include "convert/scope.h"

#include <pcbx/board.h>

#include <vector>

namespace pcbx::kicad {

[[nodiscard]] constexpr bool is_solid(Key style) {
    return style == "solid"_key || style == "default"_key || style == 0;
}

/// The dashes that KiCad plots for the drawing's line, and its fill if it has one.
[[nodiscard]] std::vector<Drawing> dashed(Drawing drawing, Key style, Piece& piece);

} // namespace pcbx::kicad
