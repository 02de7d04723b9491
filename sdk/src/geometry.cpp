#include <pcbx/support/geometry.h>

#include <array>
#include <utility>

namespace pcbx {
namespace {

int segment_count(double wanted) {
    // Written so that a NaN gives 1.
    return wanted > 1 ? static_cast<int>(std::min<double>(std::ceil(wanted), max_curve_segments))
                      : 1;
}

void begin_at(std::vector<Point>& points, Point start) {
    constexpr double same_point = 1e-6;
    if (points.empty() || distance(points.back(), start) > same_point) {
        points.push_back(start);
    }
}

void add_ring(Polygon& polygon, Ring ring, bool clockwise) {
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    if (ring.empty()) {
        return;
    }
    if ((signed_area(ring) >= 0) != clockwise) {
        std::reverse(ring.begin(), ring.end());
    }
    polygon.rings.push_back(std::move(ring));
}

} // namespace

double normalised_angle(double angle) {
    if (angle >= 0 && angle < 360) {
        return angle;
    }
    const double rest = std::fmod(angle, 360);
    const double positive = rest < 0 ? rest + 360 : rest;
    return positive >= 360 ? 0 : positive + 0.0;
}

Box box_around(std::span<const Ring> rings) {
    Box box;
    for (const Ring& ring : rings) {
        for (const Point point : ring) {
            extend(box, point);
        }
    }
    return box;
}

double upright_angle(double angle) {
    const double turned = normalised_angle(angle);
    return turned > 90 && turned <= 270 ? turned - 180 : turned;
}

Point direction(double angle) {
    constexpr std::array<Point, 4> quarters{{{1, 0}, {0, -1}, {-1, 0}, {0, 1}}};
    const double turned = normalised_angle(angle);
    for (std::size_t quarter = 0; quarter < quarters.size(); ++quarter) {
        if (turned == 90.0 * static_cast<double>(quarter)) {
            return quarters[quarter];
        }
    }
    return {std::cos(to_radians(turned)), -std::sin(to_radians(turned))};
}

double angle_of(Point vector) { return to_degrees(std::atan2(-vector.y, vector.x)); }

void extend(Box& box, const Box& other) {
    if (!other.empty()) {
        extend(box, other.min);
        extend(box, other.max);
    }
}

Box inflated(const Box& box, double margin) {
    return {box.min - Point{margin, margin}, box.max + Point{margin, margin}};
}

Ring corners(const Box& box) {
    return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

Point point_at(const Arc& arc, double angle) { return arc.centre + direction(angle) * arc.radius; }
Point start_of(const Arc& arc) { return point_at(arc, arc.start_angle); }
Point end_of(const Arc& arc) { return point_at(arc, arc.start_angle + arc.sweep); }

std::optional<Arc> arc_through(Point start, Point middle, Point end) {
    if (start == end && start != middle) {
        const Point centre = midpoint(start, middle);
        return Arc{centre, distance(centre, start), angle_of(start - centre), 360};
    }
    const Point a = middle - start;
    const Point b = end - start;
    const double turn = cross(a, b);
    // Beyond a radius of 100 m, angles printed to six decimals no longer locate the ends.
    constexpr double largest_radius = 1e5;
    const Point reach{b.y * dot(a, a) - a.y * dot(b, b), a.x * dot(b, b) - b.x * dot(a, a)};
    if (!(distance(reach, {}) < largest_radius * std::abs(2 * turn))) {
        return std::nullopt;
    }
    const Point centre = start + reach * (1 / (2 * turn));
    const double from = angle_of(start - centre);
    const double anticlockwise = normalised_angle(angle_of(end - centre) - from);
    return Arc{centre, distance(centre, start), from,
               turn < 0 ? anticlockwise : anticlockwise - 360};
}

std::optional<Arc> arc_between(Point start, Point end, double sweep) {
    constexpr double smallest_sweep = 0.01;
    const bool bends = std::abs(sweep) > smallest_sweep && std::abs(sweep) < 360;
    if (start == end || !bends) {
        return std::nullopt;
    }
    const Point chord = end - start;
    const Point centre =
        midpoint(start, end) + Point{chord.y, -chord.x} * (0.5 / std::tan(to_radians(sweep) / 2));
    return Arc{centre, distance(centre, start), angle_of(start - centre), sweep};
}

void flatten(const Arc& arc, std::vector<Point>& points, double tolerance) {
    const double step =
        2 * std::acos(std::max(0.7, 1 - tolerance / std::max(arc.radius, tolerance)));
    const int count = segment_count(std::abs(to_radians(arc.sweep)) / step);
    const Point turn = direction(arc.sweep / count);
    Point spoke = direction(arc.start_angle) * arc.radius;
    begin_at(points, arc.centre + spoke);
    for (int i = 1; i < count; ++i) {
        spoke = {spoke.x * turn.x - spoke.y * turn.y, spoke.x * turn.y + spoke.y * turn.x};
        points.push_back(arc.centre + spoke);
    }
    points.push_back(end_of(arc));
}

void flatten(const Curve& curve, std::vector<Point>& points, double tolerance) {
    const auto& [a, b, c, d] = curve;
    const double bend = std::max(distance(a + c, b * 2), distance(b + d, c * 2));
    const int count = segment_count(std::sqrt(0.75 * bend / tolerance));
    begin_at(points, a);
    for (int i = 1; i < count; ++i) {
        const double t = static_cast<double>(i) / count;
        const double s = 1 - t;
        points.push_back(a * (s * s * s) + b * (3 * s * s * t) + c * (3 * s * t * t) +
                         d * (t * t * t));
    }
    points.push_back(d);
}

Ring flatten(const Circle& circle, double tolerance) {
    Ring ring;
    // By quarters, so that the ring has the circle's exact bounds.
    for (const double start : {0, -90, -180, -270}) {
        flatten(Arc{circle.centre, circle.radius, start, -90}, ring, tolerance);
    }
    ring.pop_back();
    return ring;
}

Ring convex_hull(std::vector<Point> points) {
    std::ranges::sort(points, {}, [](Point point) { return std::pair(point.x, point.y); });
    Ring hull;
    for (int half = 0; half < 2 && !points.empty(); ++half) {
        const std::size_t start = hull.size();
        for (const Point point : points) {
            while (hull.size() >= start + 2 &&
                   cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

double signed_area(std::span<const Point> ring) {
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    }
    return twice / 2;
}

bool contains(std::span<const Point> ring, Point point) {
    bool inside = false;
    Point a = ring.empty() ? Point{} : ring.back();
    for (const Point b : ring) {
        if ((a.y > point.y) != (b.y > point.y) &&
            point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)) {
            inside = !inside;
        }
        a = b;
    }
    return inside;
}

void add_outline(Polygon& polygon, Ring ring) { add_ring(polygon, std::move(ring), true); }
void add_hole(Polygon& polygon, Ring ring) { add_ring(polygon, std::move(ring), false); }

} // namespace pcbx
