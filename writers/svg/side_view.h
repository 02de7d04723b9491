// Paints one side of a board, in board coordinates.
#pragma once

#include "canvas.h"

#include <pcbx/board.h>
#include <pcbx/support/lettering.h>

#include <vector>

namespace pcbx::svg {

struct Scene {
    const Board* board = nullptr;
    Polygon substrate;
    std::vector<const Part*> highlighted;
    bool silkscreen = true;
    bool fabrication = false;
};

/// The corners of Part::bounds on the board.
[[nodiscard]] Ring body_of(const Part& part);

/// Once, before the sides. Nothing of a side shows outside `area`.
void define_clip_paths(const Scene& scene, const Box& area, Canvas& canvas);

void paint_side(const Scene& scene, Side side, Canvas& canvas, MissingGlyphs& missing);

} // namespace pcbx::svg
