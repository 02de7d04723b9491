#include "touching.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace pcbx::spatial {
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

std::array<Point, 4> rectangle_of(const Stroke& stroke) {
    const auto& [start, end] = stroke.path;
    return {start - stroke.aside, end - stroke.aside, end + stroke.aside, start + stroke.aside};
}

std::vector<Stroke> edges_of(const Polygon& polygon, double radius) {
    std::vector<Stroke> edges;
    for (const Ring& ring : polygon.rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            edges.push_back({{ring[i], ring[(i + 1) % ring.size()]}, radius});
        }
    }
    return edges;
}

std::vector<Box> boxes_of(const std::vector<Stroke>& strokes) {
    std::vector<Box> boxes(strokes.size());
    std::ranges::transform(strokes, boxes.begin(), box_of);
    return boxes;
}

double left_of(const Segment& edge) { return std::min(edge.start.x, edge.end.x); }

/// For each point, the winding of the edges that lie wholly to its right. A sweep from the right
/// adds each edge to the range of heights that it spans, in a Fenwick tree.
std::vector<int> distant_windings(const std::vector<Stroke>& edges, std::span<const Point> points) {
    std::vector<double> heights(points.size());
    std::ranges::transform(points, heights.begin(), &Point::y);
    std::ranges::sort(heights);
    const auto rank = [&](double y) {
        return static_cast<std::size_t>(std::ranges::lower_bound(heights, y) - heights.begin());
    };
    struct Span {
        double left;
        std::size_t from;
        std::size_t to;
    };
    std::vector<Span> spans;
    for (const Stroke& edge : edges) {
        const Span span{left_of(edge.path), rank(edge.path.start.y), rank(edge.path.end.y)};
        if (span.from != span.to) {
            spans.push_back(span);
        }
    }
    std::ranges::sort(spans, std::greater{}, &Span::left);
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater{}, [&](std::size_t i) { return points[i].x; });

    std::vector<int> sums(points.size());
    const auto add_from = [&](std::size_t first, int change) {
        for (std::size_t i = first; i < sums.size(); i |= i + 1) {
            sums[i] += change;
        }
    };
    std::vector<int> windings(points.size());
    auto span = spans.begin();
    for (const std::size_t point : order) {
        for (; span != spans.end() && span->left > points[point].x; ++span) {
            add_from(span->from, 1);
            add_from(span->to, -1);
        }
        for (std::size_t i = rank(points[point].y) + 1; i > 0; i &= i - 1) {
            windings[point] += sums[i - 1];
        }
    }
    return windings;
}

} // namespace

Box box_of(const Stroke& stroke) {
    Box box;
    for (const Point corner : rectangle_of(stroke)) {
        extend(box, corner);
    }
    return inflated(box, stroke.radius + slack);
}

bool touch(const Stroke& a, const Stroke& b) {
    if (within(a.path, b.path, a.radius + b.radius)) {
        return true;
    }
    if (a.aside == Point{}) {
        return b.aside != Point{} && touch(b, a);
    }
    const std::array<Point, 4> ring = rectangle_of(a);
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (touch(b, {{ring[i], ring[(i + 1) % ring.size()]}, a.radius})) {
            return true;
        }
    }
    return contains(ring, b.path.start);
}

Region::Region(const Polygon& polygon, double radius)
    : edges_(edges_of(polygon, radius)), tree_(boxes_of(edges_)) {}

std::vector<bool> Region::covers(std::span<const Point> points, std::uint64_t& steps) {
    const std::vector<int> distant = distant_windings(edges_, points);
    std::vector<bool> inside(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Point point = points[i];
        int winding = distant[i];
        tree_.search({point, point}, steps, [&](std::size_t index) {
            const auto& [a, b] = edges_[index].path;
            if (left_of({a, b}) <= point.x && (a.y > point.y) != (b.y > point.y) &&
                (cross(b - a, point - a) > 0) == (b.y > a.y)) {
                winding += b.y > a.y ? 1 : -1;
            }
            return false;
        });
        inside[i] = winding != 0;
    }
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

} // namespace pcbx::spatial
