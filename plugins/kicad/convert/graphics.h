// Draws the graphics of a footprint or of the board.
#pragma once

#include "convert/canvas.h"
#include "records/graphic_records.h"

namespace pcbx::kicad {

/// The extents are in the canvas's own frame.
struct ShapeExtents {
    Box body;
    Box annotations;
};

/// Takes what it can use from the records.
ShapeExtents draw_graphics(GraphicRecords& records, const Canvas& canvas);

} // namespace pcbx::kicad
