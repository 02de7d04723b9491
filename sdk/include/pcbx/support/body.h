// The area of the bare board, for writers that draw it.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <vector>

namespace pcbx {

/// The regions that the outline encloses, less its cut-outs and notches, as rings to be filled by
/// the even-odd rule. Lines may be shared, cross or leave small gaps. An outline that does not
/// close gives its convex hull, and no outline gives the board's bounds.
[[nodiscard]] std::vector<Ring> board_body(const Board& board, Context& context);

} // namespace pcbx
