#include "areas.h"

#include "../clipping/effort.h"
#include "../spatial/touching.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/geometry.h>

#include <polyclipping/clipper.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcbx::polarity {
namespace {

constexpr double grid = 1e6;

ClipperLib::Paths to_paths(const Polygon& polygon) {
    constexpr double largest = 1e6;
    ClipperLib::Paths paths;
    for (const Ring& ring : polygon.rings) {
        ClipperLib::Path& path = paths.emplace_back();
        path.reserve(ring.size());
        for (const Point point : ring) {
            if (const bool fits = std::abs(point.x) < largest && std::abs(point.y) < largest;
                !fits) {
                throw Error("a shape reaches more than a kilometre from the origin");
            }
            path.emplace_back(std::llround(point.x * grid), std::llround(point.y * grid));
        }
    }
    return paths;
}

Polygon combined(ClipperLib::ClipType operation, const Polygon& area, const Polygon& other,
                 Context& context) {
    const ClipperLib::Paths subject = to_paths(area);
    const ClipperLib::Paths clip = to_paths(other);
    charge_clipping(subject, clip, context);
    ClipperLib::Clipper clipper;
    clipper.AddPaths(subject, ClipperLib::ptSubject, true);
    clipper.AddPaths(clip, ClipperLib::ptClip, true);
    ClipperLib::Paths paths;
    clipper.Execute(operation, paths, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
    Polygon result;
    for (const ClipperLib::Path& path : paths) {
        context.charge_geometry(path.size() * sizeof(Point));
        Ring& ring = result.rings.emplace_back();
        ring.reserve(path.size());
        for (const ClipperLib::IntPoint& point : path) {
            ring.push_back(
                {static_cast<double>(point.X) / grid, static_cast<double>(point.Y) / grid});
        }
    }
    return result;
}

/// What is on the side of a line where `sign * (point.*axis - limit)` is not negative.
Ring cut_at(const Ring& ring, double Point::*axis, double limit, double sign) {
    Ring kept;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point from = ring[i == 0 ? ring.size() - 1 : i - 1];
        const double before = sign * (from.*axis - limit);
        const double after = sign * (ring[i].*axis - limit);
        if ((before < 0) != (after < 0)) {
            kept.push_back(from + (ring[i] - from) * (before / (before - after)));
        }
        if (after >= 0) {
            kept.push_back(ring[i]);
        }
    }
    return kept;
}

} // namespace

Polygon difference(const Polygon& area, const Polygon& removed, Context& context) {
    return combined(ClipperLib::ctDifference, area, removed, context);
}

Polygon intersection(const Polygon& area, const Polygon& other, Context& context) {
    return combined(ClipperLib::ctIntersection, area, other, context);
}

void add_cropped(Polygon& result, const Polygon& area, const Box& box, Context& context) {
    for (const Ring& whole : area.rings) {
        context.charge_geometry(whole.size());
        Ring ring = cut_at(whole, &Point::x, box.min.x, 1);
        ring = cut_at(ring, &Point::x, box.max.x, -1);
        ring = cut_at(ring, &Point::y, box.min.y, 1);
        ring = cut_at(ring, &Point::y, box.max.y, -1);
        if (ring.size() > 2) {
            result.rings.push_back(std::move(ring));
        }
    }
}

std::vector<Polygon> pieces_of(Polygon area, Context& context) {
    std::vector<Polygon> pieces;
    std::vector<std::pair<double, std::size_t>> by_size;
    std::vector<Ring> holes;
    std::vector<Box> spots; // A corner of a hole may lie on an outline; the middle of an edge not.
    for (Ring& ring : area.rings) {
        if (const double size = signed_area(ring); size > 0) {
            by_size.emplace_back(size, pieces.size());
            pieces.emplace_back().rings.push_back(std::move(ring));
        } else if (size < 0) {
            extend(spots.emplace_back(), midpoint(ring[0], ring[1]));
            holes.push_back(std::move(ring));
        }
    }
    // A hole belongs to the smallest outline around it. The largest gets all that are left.
    std::ranges::sort(by_size);
    BoxTree tree(spots);
    for (const auto& entry : by_size) {
        Polygon& piece = pieces[entry.second];
        std::uint64_t steps = 0;
        std::vector<std::size_t> near;
        std::vector<Point> points;
        tree.search(box_around(piece.rings), steps, [&](std::size_t hole) {
            if (!holes[hole].empty()) {
                near.push_back(hole);
                points.push_back(spots[hole].min);
            }
            return holes[hole].empty();
        });
        const std::vector<bool> inside = near.empty() || &entry == &by_size.back()
                                             ? std::vector<bool>(near.size(), true)
                                             : spatial::Region(piece, 0).covers(points, steps);
        for (std::size_t i = 0; i < near.size(); ++i) {
            if (inside[i]) {
                piece.rings.push_back(std::exchange(holes[near[i]], {}));
            }
        }
        context.charge_geometry(steps);
    }
    return pieces;
}

} // namespace pcbx::polarity
