// Text boxes, and the tables that are made of them.
#pragma once

#include "convert/canvas.h"
#include "records/graphics.h"

namespace pcbx::kicad {

void draw_text_box(TextBoxRecord& record, const Canvas& canvas);
void draw_table(TableRecord& record, const Canvas& canvas);

} // namespace pcbx::kicad
