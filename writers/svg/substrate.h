// Works out the board's material from the loose pieces of its outline.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::svg {

/// Rings to fill by the even-odd rule. If the outline does not close, the board's bounds stand in.
[[nodiscard]] Polygon substrate_of(const Board& board, Context& context);

} // namespace pcbx::svg
