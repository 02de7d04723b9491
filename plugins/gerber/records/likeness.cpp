// Tells the plain shapes that exporters write as macros and regions.
#include "records/figure.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace pcbx::gerber {
namespace {

/// How far an exporter's flattened curve may be from the shape that it is taken for.
constexpr double likeness = 0.006;

double tidied(double value) { return std::round(value * 1e5) / 1e5; }

/// Whether the corners and the middles of the edges lie on a rounded rectangle about the origin.
bool lies_on(const Ring& ring, Point half, double radius) {
    const auto is_on_edge = [&](Point point) {
        const Point beyond{std::abs(point.x) - half.x + radius,
                           std::abs(point.y) - half.y + radius};
        const double gap = distance({std::max(beyond.x, 0.0), std::max(beyond.y, 0.0)}, {}) +
                           std::min(std::max(beyond.x, beyond.y), 0.0) - radius;
        return std::abs(gap) < likeness;
    };
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (!is_on_edge(ring[i]) || !is_on_edge(midpoint(ring[i], ring[(i + 1) % ring.size()]))) {
            return false;
        }
    }
    return true;
}

std::optional<Figure> as_circle(Ring ring) {
    constexpr std::size_t fewest_corners = 9;
    if (ring.size() < fewest_corners) {
        return std::nullopt;
    }
    const Point first = ring.front();
    Point moment;
    double area = 0;
    for (std::size_t i = 1; i + 1 < ring.size(); ++i) {
        const double part = cross(ring[i] - first, ring[i + 1] - first);
        moment = moment + (ring[i] + ring[i + 1] - first * 2) * part;
        area += part;
    }
    if (area == 0) {
        return std::nullopt;
    }
    const Point centre = first + moment * (1 / (3 * area));
    Placement(centre * -1, 0).apply(ring);
    const double radius = distance(ring.front(), {});
    if (!lies_on(ring, {radius, radius}, radius)) {
        return std::nullopt;
    }
    return Figure{{.form = LandForm::circle,
                   .size = {tidied(2 * radius), tidied(2 * radius)},
                   .offset = {tidied(centre.x), tidied(centre.y)}}};
}

/// In [0, 90).
double angle_of_longest_edge(const Ring& ring) {
    Point longest;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point edge = ring[(i + 1) % ring.size()] - ring[i];
        longest = dot(edge, edge) > dot(longest, longest) ? edge : longest;
    }
    const double angle = angle_of(longest);
    const double whole = std::round(angle);
    const bool is_whole = std::abs(cross(direction(whole), longest)) < likeness / 4;
    return std::fmod(normalised_angle(is_whole ? whole : angle), 90);
}

std::optional<Figure> as_rectangle(Ring ring, double angle) {
    Placement({}, -angle).apply(ring);
    const Box box = box_around({&ring, 1});
    const Point centre = midpoint(box.min, box.max);
    const Point half = box.max - centre;
    Placement(centre * -1, 0).apply(ring);
    // The point that lies deepest in a corner tells the radius best.
    Point inset;
    for (const Point point : ring) {
        const Point depth{std::max(0.0, half.x - std::abs(point.x)),
                          std::max(0.0, half.y - std::abs(point.y))};
        inset = std::min(depth.x, depth.y) > std::min(inset.x, inset.y) ? depth : inset;
    }
    const double roundest = std::min(half.x, half.y);
    const double radius =
        std::min(inset.x, inset.y) < likeness / 4
            ? 0
            : std::min(inset.x + inset.y + std::sqrt(2 * inset.x * inset.y), roundest);
    if (!lies_on(ring, half, radius)) {
        return std::nullopt;
    }
    const bool oval = radius > 0 && radius > roundest - likeness;
    return Figure{{.form = oval ? LandForm::oval : LandForm::rectangle,
                   .size = {tidied(2 * half.x), tidied(2 * half.y)},
                   .offset = {tidied(centre.x), tidied(centre.y)},
                   .corner_radius = oval ? 0 : tidied(radius)},
                  angle};
}

} // namespace

Figure figure_like(Polygon area) {
    constexpr double sliver = 1e-5;
    std::erase_if(area.rings,
                  [](const Ring& ring) { return std::abs(signed_area(ring)) < sliver; });
    if (area.rings.size() == 1) {
        const Ring& ring = area.rings.front();
        std::optional<Figure> figure = as_circle(ring);
        figure = figure ? figure : as_rectangle(ring, angle_of_longest_edge(ring));
        // A short oval's longest edge may be part of an end.
        figure = figure ? figure : as_rectangle(ring, 0);
        if (figure) {
            return *figure;
        }
    }
    return {custom_land(std::move(area), {}, 0)};
}

} // namespace pcbx::gerber
