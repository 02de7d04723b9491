#pragma once

#include "tables/table.h"

#include <pcbx/context.h>

namespace pcbx::bom_xlsx {

/// One sheet, with a frozen header and filters. Columns of our own text must hold numbers.
void write_workbook(const tables::Table& table, Sink& sink, Context& context);

} // namespace pcbx::bom_xlsx
