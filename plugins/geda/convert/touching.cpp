#include "convert/touching.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <array>

namespace pcbx::geda {
namespace {

/// Bridges the rounding of copper that was drawn to abut.
constexpr double slack = 1e-6;

double squared_gap(Point point, const Segment& segment) {
    const Point along = segment.end - segment.start;
    const double length = dot(along, along);
    const double share =
        length > 0 ? std::clamp(dot(point - segment.start, along) / length, 0.0, 1.0) : 0;
    const Point gap = segment.start + along * share - point;
    return dot(gap, gap);
}

bool straddles(const Segment& a, const Segment& b) {
    const Point along = a.end - a.start;
    return cross(along, b.start - a.start) * cross(along, b.end - a.start) < 0;
}

bool within(const Segment& a, const Segment& b, double reach) {
    const double limit = (reach + slack) * (reach + slack);
    return squared_gap(a.start, b) <= limit || squared_gap(a.end, b) <= limit ||
           squared_gap(b.start, a) <= limit || squared_gap(b.end, a) <= limit ||
           (straddles(a, b) && straddles(b, a));
}

std::array<Point, 4> square_corners(const Stroke& stroke) {
    const auto& [start, end] = stroke.path;
    const double length = distance(start, end);
    const Point along =
        (length > slack ? (end - start) * (1 / length) : Point{1, 0}) * stroke.radius;
    const Point across{-along.y, along.x};
    return {start - along - across, end + along - across, end + along + across,
            start - along + across};
}

std::vector<Stroke> edges_of(const Polygon& polygon) {
    std::vector<Stroke> edges;
    for (const Ring& ring : polygon.rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            edges.push_back({{ring[i], ring[(i + 1) % ring.size()]}});
        }
    }
    return edges;
}

std::vector<Box> boxes_of(const std::vector<Stroke>& strokes) {
    std::vector<Box> boxes(strokes.size());
    std::ranges::transform(strokes, boxes.begin(), box_of);
    return boxes;
}

} // namespace

Box box_of(const Stroke& stroke) {
    Box box;
    if (stroke.square) {
        for (const Point corner : square_corners(stroke)) {
            extend(box, corner);
        }
        return inflated(box, slack);
    }
    extend(box, stroke.path.start);
    extend(box, stroke.path.end);
    return inflated(box, stroke.radius + slack);
}

bool touch(const Stroke& a, const Stroke& b) {
    if (within(a.path, b.path, a.radius + b.radius)) {
        return true;
    }
    if (!a.square) {
        return b.square && touch(b, a);
    }
    const std::array<Point, 4> ring = square_corners(a);
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (touch(b, {{ring[i], ring[(i + 1) % ring.size()]}})) {
            return true;
        }
    }
    return contains(ring, b.path.start);
}

Region::Region(const Polygon& polygon) : edges_(edges_of(polygon)), tree_(boxes_of(edges_)) {
    for (const Stroke& edge : edges_) {
        extend(box_, edge.path.start);
    }
    box_ = inflated(box_, slack);
}

bool Region::touches(const Stroke& stroke, std::uint64_t& steps) {
    return covers(stroke.path.start, steps) || edge_touches(stroke, steps);
}

bool Region::touches(Region& other, std::uint64_t& steps) {
    if (other.edges_.size() > edges_.size()) {
        return other.touches(*this, steps);
    }
    if (other.edges_.empty()) {
        return false;
    }
    return covers(other.edges_.front().path.start, steps) ||
           other.covers(edges_.front().path.start, steps) ||
           std::ranges::any_of(other.edges_,
                               [&](const Stroke& edge) { return edge_touches(edge, steps); });
}

bool Region::covers(Point point, std::uint64_t& steps) {
    bool inside = false;
    tree_.search({point, {box_.max.x, point.y}}, steps, [&](std::size_t index) {
        const auto& [a, b] = edges_[index].path;
        inside ^=
            (a.y > point.y) != (b.y > point.y) && (cross(b - a, point - a) > 0) == (b.y > a.y);
        return false;
    });
    return inside;
}

bool Region::edge_touches(const Stroke& stroke, std::uint64_t& steps) {
    bool found = false;
    tree_.search(box_of(stroke), steps, [&](std::size_t index) {
        found = found || touch(stroke, edges_[index]);
        return false;
    });
    return found;
}

} // namespace pcbx::geda
