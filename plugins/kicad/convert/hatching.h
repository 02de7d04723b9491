// Shapes that are filled with lines.
#pragma once

#include "convert/scope.h"

#include <deque>

namespace pcbx::kicad {

[[nodiscard]] constexpr bool is_hatch(Key fill) {
    return fill == "hatch"_key || fill == "reverse_hatch"_key || fill == "cross_hatch"_key;
}

/// Draws the lines of each of the pieces' hatched shapes. They keep clear of whatever else is on
/// their layer, so this waits until the whole board is read.
void draw_hatching(std::deque<Piece>& pieces);

} // namespace pcbx::kicad
