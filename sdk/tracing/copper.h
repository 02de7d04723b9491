// A board's copper in the two shapes that tracing knows.
#pragma once

#include "../spatial/touching.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/tracing.h>

#include <cstddef>
#include <deque>
#include <vector>

namespace pcbx::tracing {

/// Copper layers stand in stack order, so a range of ids is a range of the stack.
struct LayerRange {
    LayerId first = 0;
    LayerId last = 0;

    [[nodiscard]] bool meets(LayerRange other) const {
        return first <= other.last && other.first <= last;
    }
};

/// All of its strokes and areas are joined.
struct Conductor {
    CopperItem item;
    NetId* net = nullptr;
    std::size_t first_stroke = 0;
    std::size_t end_stroke = 0;
};

struct LayerStroke {
    spatial::Stroke stroke;
    LayerRange layers;
    std::size_t conductor = 0;
};

struct LayerArea {
    const Polygon* polygon = nullptr;
    double radius = 0;
    LayerRange layers;
    std::size_t conductor = 0;
};

/// It points into the board.
struct Copper {
    std::vector<Conductor> conductors; ///< The pads come first.
    std::vector<LayerStroke> strokes;
    std::vector<LayerArea> areas;
    std::deque<Polygon> pad_outlines;
};

[[nodiscard]] Copper copper_of(Board& board, const TracingRules& rules, Context& context);

} // namespace pcbx::tracing
