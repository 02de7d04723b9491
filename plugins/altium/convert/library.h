// Shows a footprint library as a board.
#pragma once

#include <pcbx/board.h>

namespace pcbx::altium {

/// Moves the parts, which all lie at the origin, onto a grid, writes each one's name below it on
/// `labels` and draws a frame round them all on `outline`.
void arrange_library(Board& board, LayerId labels, LayerId outline);

} // namespace pcbx::altium
