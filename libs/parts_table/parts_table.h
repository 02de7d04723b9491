#pragma once

#include "record.h"
#include "references.h"

#include <pcbx/context.h>
#include <pcbx/diagnostic.h>
#include <pcbx/support/csv_reader.h>

#include <optional>
#include <vector>

namespace pcbx::parts_table {

/// Whether the row has a heading such as Reference or Designator beside others. For `read_rows`.
[[nodiscard]] bool could_be_header(const CsvRow& row);

/// One record for each row of a table that has a column of references; nothing, and no warning, for
/// any other table. Empty cells say nothing.
[[nodiscard]] std::optional<std::vector<Record>> table_records(const std::vector<CsvRow>& rows,
                                                               const Place& origin,
                                                               const PartIndex& index,
                                                               Context& context);

} // namespace pcbx::parts_table
