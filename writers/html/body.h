// The area of the bare board, which the page paints in the solder mask's colour.
#pragma once

#include <pcbx/board.h>

#include <vector>

namespace pcbx::html {

/// Joins the pieces of the outline into rings, to be filled by the even-odd rule. An outline that
/// does not close gives its convex hull, and no outline gives `bounds`. `millimetre` is that length
/// in the board's unit.
[[nodiscard]] std::vector<Ring> board_body(const Board& board, const Box& bounds,
                                           double millimetre);

} // namespace pcbx::html
