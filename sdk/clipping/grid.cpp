#include "grid.h"

#include <pcbx/diagnostic.h>

#include <cmath>

namespace pcbx {
namespace {

ClipperLib::cInt on_grid(double length) {
    constexpr double largest = 1e6;
    if (!(std::abs(length) < largest)) {
        throw Error("a shape reaches more than a kilometre from the origin");
    }
    return std::llround(length * grid);
}

} // namespace

Path to_path(std::span<const Point> points) {
    Path path;
    path.reserve(points.size());
    for (const Point point : points) {
        path.emplace_back(on_grid(point.x), on_grid(point.y));
    }
    return path;
}

Paths to_paths(std::span<const Ring> rings) {
    Paths paths;
    paths.reserve(rings.size());
    for (const Ring& ring : rings) {
        paths.push_back(to_path(ring));
    }
    return paths;
}

std::vector<Ring> to_rings(const Paths& paths) {
    std::vector<Ring> rings;
    rings.reserve(paths.size());
    for (const Path& path : paths) {
        Ring& ring = rings.emplace_back();
        ring.reserve(path.size());
        for (const ClipperLib::IntPoint& point : path) {
            ring.push_back(
                {static_cast<double>(point.X) / grid, static_cast<double>(point.Y) / grid});
        }
    }
    return rings;
}

} // namespace pcbx
