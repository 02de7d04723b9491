// Reads a set's plots, and settles which of them is the outline.
#pragma once

#include "convert/plan.h"
#include "records/image.h"

#include <pcbx/context.h>

#include <vector>

namespace pcbx::gerber {

/// By sheet, with only dark objects. That of a sheet which the run does not need is empty.
/// Afterwards no sheet is an outline candidate, and one may have been added for the outline.
[[nodiscard]] std::vector<Image> read_artwork(Plan& plan, Context& context);

} // namespace pcbx::gerber
