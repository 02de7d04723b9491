#pragma once

#include "parts_table/record.h"
#include "tree.h"

#include <pcbx/diagnostic.h>

#include <vector>

namespace pcbx::fields {

using parts_table::Record;

/// One record for each component of a KiCad netlist.
[[nodiscard]] std::vector<Record> netlist_records(const Node& document, const Place& origin);

} // namespace pcbx::fields
