#pragma once

#include "table.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstddef>
#include <limits>

namespace pcbx::tables {

/// Under a preset the order's, else the board's own. The writer must declare the order's options,
/// its side and columns. A row of the latter with more parts than `most_parts` continues in the
/// next.
[[nodiscard]] Table bom_table(const Board& board, Context& context,
                              std::size_t most_parts = std::numeric_limits<std::size_t>::max());

} // namespace pcbx::tables
