// The blocks of design rules and net classes.
#pragma once

#include "binary/file.h"
#include "binary/tag.h"

#include <pcbx/context.h>

namespace pcbx::eagle::binary {

/// Adds `designrules` and `classes`. Returns the gap that a supply layer leaves around other pads.
double add_rules(const File& file, Tag board, Context& context);

} // namespace pcbx::eagle::binary
