#pragma once

#include "table.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstddef>
#include <limits>

namespace pcbx::tables {

/// Throws if no transform has made one.
[[nodiscard]] const Bom& bom_of(const Board& board);

/// The writer must declare `preset_option` and `side_option`. A row with more parts than
/// `most_parts` continues in the next.
[[nodiscard]] Table bom_table(const Board& board, Context& context,
                              std::size_t most_parts = std::numeric_limits<std::size_t>::max());

} // namespace pcbx::tables
