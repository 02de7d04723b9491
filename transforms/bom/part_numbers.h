// Notices rows that would be bought as one line although their parts are not the same.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>

namespace pcbx::bom {

void warn_of_mixed_part_numbers(const Board& board, std::span<const BomRow> rows, Context& context);

} // namespace pcbx::bom
