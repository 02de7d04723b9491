// For readers of files that repeat a board on a panel.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/placement.h>

namespace pcbx {

/// Adds a copy of everything on `board`, and charges for it. Layers are matched by role, side and
/// name, nets and variants by name. A flipped placement turns the board over.
void add_to_panel(Board& panel, const Board& board, const Placement& placement, Context& context);

} // namespace pcbx
