#pragma once

#include "table.h"

#include <pcbx/context.h>
#include <pcbx/options.h>

namespace pcbx::tables {

/// The writer must declare `guard_option`.
void write_csv(const Table& table, const Options& options, Sink& sink);

} // namespace pcbx::tables
