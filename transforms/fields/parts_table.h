#pragma once

#include "record.h"
#include "references.h"

#include <pcbx/context.h>
#include <pcbx/diagnostic.h>

#include <string_view>
#include <vector>

namespace pcbx::fields {

/// One record for each row of a CSV file that has a column of references. Empty cells say nothing.
[[nodiscard]] std::vector<Record> table_records(std::string_view text, const Place& origin,
                                                const PartIndex& index, Context& context);

} // namespace pcbx::fields
