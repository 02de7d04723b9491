// The two views of an order. The writer must declare the order's options, its side and columns.
#pragma once

#include "table.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::tables {

/// A row for each line of the order, or several where the preset bounds a row.
[[nodiscard]] Table order_bom_table(const Board& board, Context& context);

/// A row for each part: the back first, then by designator.
[[nodiscard]] Table order_placement_table(const Board& board, bool negate_x_on_back,
                                          Context& context);

} // namespace pcbx::tables
