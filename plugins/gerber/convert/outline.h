// Finds the board's outline among the plots.
#pragma once

#include "convert/plan.h"
#include "records/image.h"

#include <pcbx/context.h>

#include <vector>

namespace pcbx::gerber {

inline bool is_outline(const Sheet& sheet) { return sheet.purpose.role == LayerRole::outline; }

/// `images` are by sheet. Afterwards no sheet is an outline candidate. If the outline is part of
/// another layer, it is added as a sheet and an image of its own.
void settle_outline(Plan& plan, std::vector<Image>& images, Context& context);

} // namespace pcbx::gerber
