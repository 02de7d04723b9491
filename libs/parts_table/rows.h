// The cells of a table, whether it was saved as text or as an Excel workbook.
#pragma once

#include <pcbx/context.h>
#include <pcbx/support/csv_reader.h>

#include <functional>
#include <string_view>
#include <vector>

namespace pcbx::parts_table {

using RowTest = std::function<bool(const CsvRow&)>;

/// Whether the bytes are those of an .xlsx file.
[[nodiscard]] bool is_workbook(std::string_view bytes);

/// The rows that hold anything. `makes_sense` picks the separator of text, as for `read_csv`, and
/// of a workbook the first visible sheet with a row that it accepts; without one there are no rows.
[[nodiscard]] std::vector<CsvRow> read_rows(std::string_view bytes, const Place& origin,
                                            Context& context, const RowTest& makes_sense);

} // namespace pcbx::parts_table
