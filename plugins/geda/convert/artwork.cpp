#include "convert/artwork.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cmath>

namespace pcbx::geda {
namespace {

Arc arc_of_radius(const ArcRecord& arc, Point centre, double radius) {
    return {centre, radius, normalised_angle(arc.start_angle + 180),
            std::clamp(arc.sweep, -360.0, 360.0)};
}

} // namespace

std::optional<Arc> circular(const ArcRecord& arc) {
    if (std::abs(arc.radii.width - arc.radii.height) > flattening_tolerance) {
        return std::nullopt;
    }
    return arc_of_radius(arc, arc.centre, arc.radii.width);
}

Polyline flattened(const ArcRecord& arc, Context& context) {
    const double radius = std::max({arc.radii.width, arc.radii.height, flattening_tolerance});
    Polyline line;
    flatten_charged(arc_of_radius(arc, {}, radius), line.points, context);
    for (Point& point : line.points) {
        point = arc.centre +
                Point{point.x * arc.radii.width, point.y * arc.radii.height} * (1 / radius);
    }
    return line;
}

void add_artwork(const std::vector<LineRecord>& lines, const std::vector<ArcRecord>& arcs,
                 LayerId layer, std::vector<Drawing>& drawings, Context& context) {
    for (const LineRecord& line : lines) {
        drawings.push_back({.shape = line.path, .width = line.width, .layer = layer});
    }
    for (const ArcRecord& record : arcs) {
        Drawing& drawing = drawings.emplace_back(Drawing{.width = record.width, .layer = layer});
        if (const std::optional<Arc> arc = circular(record); !arc) {
            drawing.shape = flattened(record, context);
        } else if (std::abs(arc->sweep) == 360) {
            drawing.shape = Circle{arc->centre, arc->radius};
        } else {
            drawing.shape = *arc;
        }
    }
}

} // namespace pcbx::geda
