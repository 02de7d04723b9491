#include "convert/library.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pcbx::altium {
namespace {

constexpr double cell_gap = 2;
constexpr double label_height = 0.5;

void add_label(Part& part, LayerId labels) {
    const Point below{midpoint(part.bounds.min, part.bounds.max).x,
                      part.bounds.max.y + label_height};
    part.drawings.push_back({.shape = Text{.content = part.footprint,
                                           .position = below,
                                           .size = {label_height, label_height},
                                           .horizontal = HorizontalAlign::centre,
                                           .vertical = VerticalAlign::top,
                                           .role = TextRole::reference},
                             .width = label_height / 8,
                             .layer = labels});
}

void move_part(Part& part, Point to) {
    const Placement placement(to, 0);
    part.position = to;
    for (Pad& pad : part.pads) {
        placement.apply(pad);
    }
    for (Drawing& drawing : part.drawings) {
        placement.apply(drawing);
    }
}

} // namespace

void arrange_library(Board& board, LayerId labels, LayerId outline) {
    const std::size_t count = board.parts.size();
    if (count == 0) {
        return;
    }
    const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(count))));
    // First the size of each column and row, one place on; then, summed up, where each begins.
    std::vector<double> lefts(columns + 1);
    std::vector<double> tops((count + columns - 1) / columns + 1);
    std::vector<Box> extents;
    for (Part& part : board.parts) {
        add_label(part, labels);
        const std::size_t i = extents.size();
        Box& extent = extents.emplace_back(part.bounds);
        extend(extent, bounds_of(part.drawings.back()));
        double& width = lefts[i % columns + 1];
        double& height = tops[i / columns + 1];
        width = std::max(width, extent.max.x - extent.min.x + cell_gap);
        height = std::max(height, extent.max.y - extent.min.y + cell_gap);
    }
    std::partial_sum(lefts.begin(), lefts.end(), lefts.begin());
    std::partial_sum(tops.begin(), tops.end(), tops.begin());
    for (std::size_t i = 0; i < count; ++i) {
        const Point middle = midpoint({lefts[i % columns], tops[i / columns]},
                                      {lefts[i % columns + 1], tops[i / columns + 1]});
        move_part(board.parts[i], middle - midpoint(extents[i].min, extents[i].max));
    }
    const Ring frame = corners({{0, 0}, {lefts.back(), tops.back()}});
    board.drawings.push_back({.shape = Polygon{{frame}}, .width = 0.1, .layer = outline});
}

} // namespace pcbx::altium
