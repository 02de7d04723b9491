// Puts the boards of other files on a panel.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::altium {

/// The panel is not cut along a board's shape, so that moves to a layer of notes. Cut-outs stay.
[[nodiscard]] Board as_part_of_a_panel(Board board);

/// `board` is as that function gives it.
void add_array(Board& panel, const Board& board, const BoardArray& array, Context& context);

} // namespace pcbx::altium
