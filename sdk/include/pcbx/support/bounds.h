// Extents of shapes, pads and boards.
#pragma once

#include <pcbx/board.h>

namespace pcbx {

/// Pen included.
[[nodiscard]] Box bounds_of(const Drawing& drawing);
/// Copper and hole.
[[nodiscard]] Box bounds_of(const Pad& pad);
/// For Part::bounds: of the pads and all drawings but text, or a point if there are none.
[[nodiscard]] Box fitted_bounds(const Part& part);
/// Of what is drawn on outline layers, but for drill holes. Empty if that is nothing.
[[nodiscard]] Box outline_bounds(const Board& board);
/// The same without the pen, along the middle of which the board is cut, and without text.
[[nodiscard]] Box cut_bounds(const Board& board);
/// Whether there is an outline, but nearly all pads lie outside its bounds.
[[nodiscard]] bool outline_misses_the_parts(const Board& board);
/// The outline's bounds if the parts lie there, else those of everything, else a point at the
/// origin.
[[nodiscard]] Box board_bounds(const Board& board);

} // namespace pcbx
