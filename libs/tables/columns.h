// Fills, picks and renames the columns of a table.
#pragma once

#include "order/preset.h"
#include "table.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>
#include <string>
#include <vector>

namespace pcbx::tables {

/// Each different text once, in order, parted by commas.
[[nodiscard]] std::string distinct_texts(std::span<const std::string> texts);

[[nodiscard]] std::string six_decimals(double value);
/// In [0, 360) once it is printed.
[[nodiscard]] double printable_angle(double angle);

/// The table with only these columns. A source is one of its headings, or names a field.
[[nodiscard]] Table with_columns(const Table& table, std::span<const order::ColumnChoice> choices,
                                 const Board& board, Context& context);

/// What `columns_option` picks, or `usual` if it is not given. A name is a heading of `usual`, else
/// one of the table's, else a field's; any other throws.
[[nodiscard]] std::vector<order::ColumnChoice>
chosen_columns(const Table& table, const std::vector<order::ColumnChoice>& usual,
               const Board& board, const Options& options);

/// For a table that is complete unless `columns_option` says otherwise.
[[nodiscard]] Table with_chosen_columns(Table table, const Board& board, Context& context);

} // namespace pcbx::tables
