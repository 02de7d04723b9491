#pragma once

#include "convert/canvas.h"
#include "records/graphics.h"

namespace pcbx::kicad {

/// Since KiCad 6 a file holds only what is measured, so the lines are built here.
void draw_dimension(DimensionRecord& record, const Canvas& canvas);

} // namespace pcbx::kicad
