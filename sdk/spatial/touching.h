// Whether two pieces of copper touch.
#pragma once

#include <pcbx/shapes.h>
#include <pcbx/support/box_tree.h>

#include <cstdint>
#include <span>
#include <vector>

namespace pcbx::spatial {

/// All that is within `radius` of a line or of a rectangle. Most copper is made of these.
struct Stroke {
    Segment path;
    double radius = 0;
    Point aside; ///< From the path to a side of the rectangle. Zero for a line.
};

[[nodiscard]] Box box_of(const Stroke& stroke);
[[nodiscard]] bool touch(const Stroke& a, const Stroke& b);

/// A polygon widened by `radius`, prepared for many tests. They add the work done to `steps`.
class Region {
public:
    Region(const Polygon& polygon, double radius);

    [[nodiscard]] const std::vector<Stroke>& edges() const { return edges_; }
    [[nodiscard]] bool edge_touches(const Stroke& stroke, std::uint64_t& steps);
    /// For each point. Asking for all at once spares each a ray past all the holes in its row.
    [[nodiscard]] std::vector<bool> covers(std::span<const Point> points, std::uint64_t& steps);

private:
    std::vector<Stroke> edges_;
    BoxTree tree_;
};

} // namespace pcbx::spatial
