// Arithmetic on points, arcs and polygons. Angles follow shapes.h.
#pragma once

#include <pcbx/context.h>
#include <pcbx/shapes.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <span>
#include <vector>

namespace pcbx {

/// How far a flattened curve may stray from the true one, in millimetres.
inline constexpr double flattening_tolerance = 0.002;
/// A curve too large for that tolerance gets this many segments and strays further.
inline constexpr int max_curve_segments = 1024;

constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
constexpr Point midpoint(Point a, Point b) { return (a + b) * 0.5; }
constexpr double to_radians(double degrees) { return degrees * (std::numbers::pi / 180); }
constexpr double to_degrees(double radians) { return radians * (180 / std::numbers::pi); }
inline double distance(Point a, Point b) { return std::sqrt(dot(a - b, a - b)); }

/// The same direction in [0, 360).
[[nodiscard]] double normalised_angle(double angle);
/// This or the opposite direction, whichever text can be read in from below or from the right.
[[nodiscard]] double upright_angle(double angle);
/// Unit vector. It is exact at multiples of 90 degrees.
[[nodiscard]] Point direction(double angle);
[[nodiscard]] double angle_of(Point vector);

inline void extend(Box& box, Point point) {
    box.min = {std::min(box.min.x, point.x), std::min(box.min.y, point.y)};
    box.max = {std::max(box.max.x, point.x), std::max(box.max.y, point.y)};
}
void extend(Box& box, const Box& other);
[[nodiscard]] Box box_around(std::span<const Ring> rings);
[[nodiscard]] Box inflated(const Box& box, double margin);
[[nodiscard]] Ring corners(const Box& box);

[[nodiscard]] Point point_at(const Arc& arc, double angle);
[[nodiscard]] Point start_of(const Arc& arc);
[[nodiscard]] Point end_of(const Arc& arc);
/// Nothing if the points are in line. Equal ends give a full circle.
[[nodiscard]] std::optional<Arc> arc_through(Point start, Point middle, Point end);
/// Nothing if the ends are equal or the arc is as good as straight.
[[nodiscard]] std::optional<Arc> arc_between(Point start, Point end, double sweep);

/// Append points along the curve, from its start to its end. The start is left out if `points`
/// already ends there.
void flatten(const Arc& arc, std::vector<Point>& points, double tolerance = flattening_tolerance);
void flatten(const Curve& curve, std::vector<Point>& points,
             double tolerance = flattening_tolerance);
[[nodiscard]] Ring flatten(const Circle& circle, double tolerance = flattening_tolerance);

[[nodiscard]] Ring convex_hull(std::vector<Point> points);
/// Positive if the ring runs clockwise on screen.
[[nodiscard]] double signed_area(std::span<const Point> ring);
[[nodiscard]] bool contains(std::span<const Point> ring, Point point);
/// These add a ring turned the right way round, so that areas unite and holes subtract.
void add_outline(Polygon& polygon, Ring ring);
void add_hole(Polygon& polygon, Ring ring);
/// For rings that do not cross, where every second level of nesting is a hole. The context is
/// charged for the work, which is quadratic in the rings that lie at one height.
[[nodiscard]] Polygon polygon_from_even_odd(std::vector<Ring> rings, Context& context);

} // namespace pcbx
