#pragma once

#include "convert/canvas.h"
#include "records/graphics.h"

namespace pcbx::kicad {

/// The file holds only what the barcode says, so this loads libzint to encode it.
void draw_barcode(const BarcodeRecord& record, const Canvas& canvas);

} // namespace pcbx::kicad
