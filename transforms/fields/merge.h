#pragma once

#include "parts_table/record.h"
#include "parts_table/references.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/diagnostic.h>

#include <span>

namespace pcbx::fields {

using parts_table::PartIndex;
using parts_table::Record;

/// Gives the parts the records' fields, and warns of whatever does not match. Footprints and values
/// that are not blank stay the board's, as does whatever the board's applied variant has set.
void merge(std::span<const Record> records, const Place& origin, const PartIndex& index,
           Board& board, Context& context);

} // namespace pcbx::fields
