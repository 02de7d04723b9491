#include "convert/shapes.h"

#include "convert/dashes.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

namespace pcbx::kicad {
namespace {

Polygon rectangle_of(const ShapeRecord& record) {
    const auto& [start, end] = std::pair(record.start, record.end);
    if (record.radius <= 0) {
        return {{{start, {end.x, start.y}, end, {start.x, end.y}}}};
    }
    return outline_of({.size = {std::abs(end.x - start.x), std::abs(end.y - start.y)},
                       .offset = midpoint(start, end),
                       .corner_radius = record.radius});
}

/// A cross in a circle, as one line that passes back over itself.
Polyline target_of(const ShapeRecord& record) {
    const double arm = record.radius * (record.diagonal ? std::numbers::sqrt2 : 1);
    Polyline line{{{-arm, 0}, {}, {0, -arm}, {0, arm}, {}, {arm, 0}}};
    flatten(Arc{{}, record.radius * (record.diagonal ? 1 : 2.0 / 3), 0, 360}, line.points);
    Placement(record.start, record.diagonal ? 45 : 0).apply(line);
    return line;
}

} // namespace

std::variant<Segment, Arc> path_of(const ShapeRecord& record) {
    if (record.kind == ShapeKind::arc) {
        if (!record.middle) {
            return Arc{record.start, distance(record.start, record.end),
                       angle_of(record.end - record.start),
                       std::clamp(-record.sweep, -360.0, 360.0)};
        }
        if (const auto arc = arc_through(record.start, *record.middle, record.end)) {
            return *arc;
        }
    }
    return Segment{record.start, record.end};
}

Drawing drawing_of(ShapeRecord& record, bool on_outline, Context& context) {
    Drawing drawing{.width = std::max(record.stroke.width, 0.0)};
    // Files from before KiCad 6 do not say what is filled.
    const bool filled =
        record.fill == 0 ? !on_outline && (record.kind == ShapeKind::polygon || drawing.width == 0)
                         : record.fill == "yes"_key || record.fill == "solid"_key;
    switch (record.kind) {
    case ShapeKind::line:
    case ShapeKind::arc:
        std::visit([&](const auto& path) { drawing.shape = path; }, path_of(record));
        return drawing;
    case ShapeKind::curve:
        drawing.shape =
            Curve{record.points[0], record.points[1], record.points[2], record.points[3]};
        return drawing;
    case ShapeKind::target:
        drawing.shape = target_of(record);
        context.charge_geometry(geometry_bytes(drawing));
        return drawing;
    case ShapeKind::circle:
        drawing.shape = Circle{record.start, distance(record.start, record.end)};
        break;
    case ShapeKind::rectangle:
        drawing.shape = rectangle_of(record);
        if (record.radius > 0) {
            context.charge_geometry(geometry_bytes(drawing));
        }
        break;
    case ShapeKind::polygon:
        if (is_solid(record.stroke.style)) {
            add_outline(drawing.shape.emplace<Polygon>(), std::move(record.points));
        } else { // Dashes follow the order of the points.
            drawing.shape.emplace<Polygon>().rings.push_back(std::move(record.points));
        }
        break;
    }
    drawing.filled = filled;
    return drawing;
}

} // namespace pcbx::kicad
