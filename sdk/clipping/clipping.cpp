#include "grid.h"
#include "tiles.h"

#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>

#include <algorithm>
#include <utility>

namespace pcbx {
namespace {

Paths difference(Paths area, Paths gaps, Context& context) {
    return subtracted(std::move(area), std::move(gaps),
                      [&](std::uint64_t bytes) { context.charge_geometry(bytes); });
}

Paths united(Paths rings, Context& context) { return difference(std::move(rings), {}, context); }

/// The line that one side of a pen draws on a round trip. At an inner corner too tight for a mitre
/// it passes through the corner itself, so that it winds round all that it covers in the same
/// direction. ClipperOffset does much the same, but then unites the result without a charge.
Ring pen_side(std::span<const Point> trip, double radius) {
    // A very wide pen gets coarser round ends rather than very many points.
    const double tolerance = std::max(flattening_tolerance, radius * 2e-4);
    const auto aside = [&](Point from, Point to) {
        return Point{to.y - from.y, from.x - to.x} * (radius / distance(from, to));
    };
    const auto room_at = [&](std::size_t i) {
        return std::min(distance(trip[i], trip[(i + 1) % trip.size()]),
                        distance(trip[i], trip[(i + trip.size() - 1) % trip.size()])) /
               2;
    };
    Ring ring;
    Point before = aside(trip.back(), trip.front());
    for (std::size_t i = 0; i < trip.size(); ++i) {
        const Point after = aside(trip[i], trip[(i + 1) % trip.size()]);
        if (const double turn = cross(before, after); turn >= 0) {
            const double sweep = to_degrees(std::atan2(std::abs(turn), dot(before, after)));
            flatten(Arc{trip[i], radius, angle_of(before), -sweep}, ring, tolerance);
        } else if (const double closeness = radius * radius + dot(before, after);
                   - turn * radius < closeness * room_at(i)) {
            ring.push_back(trip[i] + (before + after) * (radius * radius / closeness));
        } else {
            ring.insert(ring.end(), {trip[i] + before, trip[i], trip[i] + after});
        }
        before = after;
    }
    return ring;
}

/// Adds to `paths` what a drawing's shape covers, with every outline turning the same way.
struct Painter {
    const Drawing& drawing;
    Paths& paths;
    Context& context;

    void add(const Ring& ring) const {
        constexpr std::uint64_t bytes_per_corner = 64;
        context.charge_geometry(ring.size() * bytes_per_corner);
        paths.push_back(to_path(ring));
    }
    void trace(std::vector<Point> points, bool closed) const {
        if (drawing.width <= 0 || points.empty()) {
            return;
        }
        const auto same = [](Point a, Point b) { return distance(a, b) < 1 / grid; };
        if (closed) {
            points.push_back(points.front());
        }
        points.erase(std::unique(points.begin(), points.end(), same), points.end());
        if (points.size() == 1) {
            add(flatten(Circle{points.front(), drawing.width / 2}));
            return;
        }
        // There and back again.
        for (std::size_t i = points.size() - 2; i > 0; --i) {
            points.push_back(points[i]);
        }
        add(pen_side(points, drawing.width / 2));
    }
    void fill(const Polygon& polygon) const {
        if (!polygon.rings.empty()) {
            const Paths area = united(to_paths(polygon.rings), context);
            paths.insert(paths.end(), area.begin(), area.end());
        }
    }

    void operator()(const Polyline& line) const { trace(line.points, false); }
    void operator()(const Segment& segment) const {
        (*this)(Polyline{{segment.start, segment.end}});
    }
    void operator()(const Circle& circle) const { (*this)(Polygon{{flatten(circle)}}); }
    void operator()(const Polygon& polygon) const {
        if (drawing.filled) {
            fill(polygon);
        }
        for (const Ring& ring : polygon.rings) {
            trace(ring, true);
        }
    }
    void operator()(const Text& text) const {
        fill(text.outline);
        for (const Polyline& stroke : strokes_of(text)) {
            (*this)(stroke);
        }
    }
    template <typename Curved>
    void operator()(const Curved& curved) const {
        Polyline line;
        flatten(curved, line.points);
        (*this)(line);
    }
};

Paths painted(std::span<const Drawing> drawings, Context& context) {
    Paths paths;
    for (const Drawing& drawing : drawings) {
        std::visit(Painter{drawing, paths, context}, drawing.shape);
    }
    return paths;
}

} // namespace

Polygon covered_area(std::span<const Drawing> drawings, Context& context) {
    return {to_rings(united(painted(drawings, context), context))};
}

void knock_out(Drawing& drawing, const Ring& plate, Context& context) {
    const Paths letters = painted({&drawing, 1}, context);
    Text& text = std::get<Text>(drawing.shape);
    text.outline.rings = to_rings(difference({to_path(plate)}, letters, context));
    text.strokes.clear();
}

} // namespace pcbx
