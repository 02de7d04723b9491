// Whether two pieces of copper touch.
#pragma once

#include "convert/box_tree.h"

#include <pcbx/shapes.h>

#include <cstdint>
#include <vector>

namespace pcbx::geda {

/// A straight stroke of a round or square pen. Everything but a polygon is made of these.
struct Stroke {
    Segment path;
    double radius = 0;
    bool square = false;
};

[[nodiscard]] Box box_of(const Stroke& stroke);
[[nodiscard]] bool touch(const Stroke& a, const Stroke& b);

/// A polygon, prepared for many tests.
class Region {
public:
    explicit Region(const Polygon& polygon);

    [[nodiscard]] const Box& box() const { return box_; }
    /// Both add the work done to `steps`.
    [[nodiscard]] bool touches(const Stroke& stroke, std::uint64_t& steps);
    [[nodiscard]] bool touches(Region& other, std::uint64_t& steps);

private:
    bool covers(Point point, std::uint64_t& steps);
    bool edge_touches(const Stroke& stroke, std::uint64_t& steps);

    std::vector<Stroke> edges_;
    BoxTree tree_;
    Box box_;
};

} // namespace pcbx::geda
