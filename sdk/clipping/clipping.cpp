#include <pcbx/diagnostic.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>

#include <polyclipping/clipper.hpp>

namespace pcbx {
namespace {

using ClipperLib::Path;
using ClipperLib::Paths;

constexpr double grid = 1e6;

ClipperLib::cInt on_grid(double length) {
    constexpr double largest = 1e6;
    if (!(std::abs(length) < largest)) {
        throw Error("a shape reaches more than a kilometre from the origin");
    }
    return std::llround(length * grid);
}

Path to_path(std::span<const Point> points) {
    Path path;
    path.reserve(points.size());
    for (const Point point : points) {
        path.emplace_back(on_grid(point.x), on_grid(point.y));
    }
    return path;
}

Paths to_paths(const Polygon& polygon) {
    Paths paths;
    for (const Ring& ring : polygon.rings) {
        paths.push_back(to_path(ring));
    }
    return paths;
}

Polygon to_polygon(const Paths& paths) {
    Polygon polygon;
    for (const Path& path : paths) {
        Ring& ring = polygon.rings.emplace_back();
        ring.reserve(path.size());
        for (const ClipperLib::IntPoint& point : path) {
            ring.push_back(
                {static_cast<double>(point.X) / grid, static_cast<double>(point.Y) / grid});
        }
    }
    return polygon;
}

Paths combined(ClipperLib::ClipType operation, const Paths& subject, const Paths& clip = {}) {
    ClipperLib::Clipper clipper;
    clipper.AddPaths(subject, ClipperLib::ptSubject, true);
    clipper.AddPaths(clip, ClipperLib::ptClip, true);
    Paths result;
    clipper.Execute(operation, result, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
    return result;
}

/// Adds to `paths` what a drawing's shape covers, with every outline turning the same way.
struct Painter {
    const Drawing& drawing;
    Paths& paths;

    void trace(std::span<const Point> points, ClipperLib::EndType ends) const {
        if (drawing.width <= 0) {
            return;
        }
        // A very wide pen gets coarser round ends rather than very many points.
        const double tolerance = std::max(flattening_tolerance, drawing.width * 1e-4);
        ClipperLib::ClipperOffset pen(2, tolerance * grid);
        pen.AddPath(to_path(points), ClipperLib::jtRound, ends);
        Paths traced;
        pen.Execute(traced, static_cast<double>(on_grid(drawing.width / 2)));
        paths.insert(paths.end(), traced.begin(), traced.end());
    }
    void fill(const Polygon& polygon) const {
        const Paths area = combined(ClipperLib::ctUnion, to_paths(polygon));
        paths.insert(paths.end(), area.begin(), area.end());
    }

    void operator()(const Polyline& line) const { trace(line.points, ClipperLib::etOpenRound); }
    void operator()(const Segment& segment) const {
        (*this)(Polyline{{segment.start, segment.end}});
    }
    void operator()(const Circle& circle) const { (*this)(Polygon{{flatten(circle)}}); }
    void operator()(const Polygon& polygon) const {
        if (drawing.filled) {
            fill(polygon);
        }
        for (const Ring& ring : polygon.rings) {
            trace(ring, ClipperLib::etClosedLine);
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

Paths painted(std::span<const Drawing> drawings) {
    Paths paths;
    for (const Drawing& drawing : drawings) {
        std::visit(Painter{drawing, paths}, drawing.shape);
    }
    return paths;
}

} // namespace

Polygon covered_area(std::span<const Drawing> drawings) {
    return to_polygon(combined(ClipperLib::ctUnion, painted(drawings)));
}

Polygon difference(const Polygon& area, const Polygon& cut) {
    return to_polygon(combined(ClipperLib::ctDifference, to_paths(area), to_paths(cut)));
}

Polygon intersection(const Polygon& area, const Polygon& other) {
    return to_polygon(combined(ClipperLib::ctIntersection, to_paths(area), to_paths(other)));
}

void knock_out(Drawing& drawing, const Ring& plate) {
    const Paths letters = painted({&drawing, 1});
    Text& text = std::get<Text>(drawing.shape);
    text.outline = to_polygon(combined(ClipperLib::ctDifference, {to_path(plate)}, letters));
    text.strokes.clear();
}

} // namespace pcbx
