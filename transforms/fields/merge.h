#pragma once

#include "record.h"
#include "references.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/diagnostic.h>

#include <span>

namespace pcbx::fields {

/// Gives the parts the records' fields, and warns of whatever does not match. Values and footprints
/// stay the board's, as does whatever the board's applied variant has set.
void merge(std::span<const Record> records, const Place& origin, const PartIndex& index,
           Board& board, Context& context);

} // namespace pcbx::fields
