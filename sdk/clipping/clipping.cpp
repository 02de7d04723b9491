#include "effort.h"
#include "grid.h"

#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>

#include <polyclipping/clipper.hpp>

namespace pcbx {
namespace {

Paths combined(ClipperLib::ClipType operation, const Paths& subject, const Paths& clip,
               Context& context) {
    charge_clipping(subject, clip, context);
    ClipperLib::Clipper clipper;
    clipper.AddPaths(subject, ClipperLib::ptSubject, true);
    clipper.AddPaths(clip, ClipperLib::ptClip, true);
    Paths result;
    clipper.Execute(operation, result, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
    return result;
}

/// The line that one side of a pen draws on a round trip. At an inner corner it passes through the
/// corner itself, so that it winds round all that it covers in the same direction. ClipperOffset
/// does the same, but then unites the result unseen by charge_clipping.
Ring pen_side(std::span<const Point> trip, double radius) {
    // A very wide pen gets coarser round ends rather than very many points.
    const double tolerance = std::max(flattening_tolerance, radius * 2e-4);
    const auto aside = [&](Point from, Point to) {
        return Point{to.y - from.y, from.x - to.x} * (radius / distance(from, to));
    };
    Ring ring;
    Point before = aside(trip.back(), trip.front());
    for (std::size_t i = 0; i < trip.size(); ++i) {
        const Point after = aside(trip[i], trip[(i + 1) % trip.size()]);
        if (const double turn = cross(before, after); turn >= 0) {
            const double sweep = to_degrees(std::atan2(std::abs(turn), dot(before, after)));
            flatten(Arc{trip[i], radius, angle_of(before), -sweep}, ring, tolerance);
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
            const Paths area = combined(ClipperLib::ctUnion, to_paths(polygon.rings), {}, context);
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
    return {to_rings(combined(ClipperLib::ctUnion, painted(drawings, context), {}, context))};
}

void knock_out(Drawing& drawing, const Ring& plate, Context& context) {
    const Paths letters = painted({&drawing, 1}, context);
    Text& text = std::get<Text>(drawing.shape);
    text.outline.rings =
        to_rings(combined(ClipperLib::ctDifference, {to_path(plate)}, letters, context));
    text.strokes.clear();
}

} // namespace pcbx
