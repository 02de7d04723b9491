#include "figures.h"

#include "clipping/tiles.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <utility>
#include <variant>

namespace pcbx::pours {
namespace {

constexpr double gap_tolerance = 0.005;

template <typename Curved>
std::vector<Point> points_along(const Curved& curved, const Charge& charge) {
    std::vector<Point> points;
    flatten(curved, points, gap_tolerance);
    charge(points.size() * sizeof(Point));
    return points;
}

std::vector<Point> points_along(const Segment& segment, const Charge& /*charge*/) {
    return {segment.start, segment.end};
}

std::vector<Point> points_along(const Polyline& line, const Charge& /*charge*/) {
    return line.points;
}

struct Skeleton {
    const Drawing& drawing;
    const Charge& charge;

    Figure operator()(const Circle& circle) const {
        if (drawing.filled) {
            return {{{circle.centre}}, circle.radius};
        }
        return (*this)(Arc{circle.centre, circle.radius, 0, 360});
    }
    Figure operator()(const Polygon& polygon) const {
        Figure figure;
        if (drawing.filled) {
            figure.rings = untangled(polygon, charge);
        }
        if (figure.rings.empty()) {
            for (const Ring& ring : polygon.rings) {
                figure.rings.push_back(ring);
                figure.rings.emplace_back(ring.rbegin(), ring.rend());
            }
        }
        return figure;
    }
    Figure operator()(const Text& text) const {
        charge(text.content.size() * 16 * sizeof(Point));
        Figure figure{untangled(text.outline, charge)};
        for (Polyline& stroke : strokes_of(text)) {
            figure.rings.push_back(there_and_back(std::move(stroke.points)));
        }
        return figure;
    }
    template <typename Line>
    Figure operator()(const Line& line) const {
        return {{there_and_back(points_along(line, charge))}};
    }
};

Ring without_repeats(Ring ring) {
    const auto same = [](Point a, Point b) { return distance(a, b) < 1 / grid; };
    ring.erase(std::unique(ring.begin(), ring.end(), same), ring.end());
    while (ring.size() > 1 && same(ring.front(), ring.back())) {
        ring.pop_back();
    }
    return ring;
}

/// Draws round corners with edges that touch the true arc from outside, so no gap is too narrow.
class Rounder {
public:
    // A very wide gap gets coarser corners rather than very many points.
    explicit Rounder(double radius)
        : radius_(radius),
          widest_step_(std::min(
              2 * std::acos(radius / (radius + std::max(gap_tolerance, radius * 5e-4))), 1.6)) {}

    /// Its edges touch the circle above, below and at the sides, where designs leave least room.
    void add_circle(Point centre, Ring& ring) const {
        for (const Point from : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
            add(centre, from, std::numbers::pi / 2, ring);
        }
    }

    /// `from` is a unit vector, and `turn` in radians.
    void add(Point centre, Point from, double turn, Ring& ring) const {
        const int steps = std::max(1, static_cast<int>(std::ceil(turn / widest_step_)));
        const double half = turn / steps / 2;
        const Point by{std::cos(half), std::sin(half)};
        const auto turned = [&](Point v) {
            return Point{v.x * by.x - v.y * by.y, v.x * by.y + v.y * by.x};
        };
        Point arm = turned(from * (radius_ / by.x));
        for (int i = 0; i < steps; ++i, arm = turned(turned(arm))) {
            ring.push_back(centre + arm);
        }
    }

private:
    double radius_;
    double widest_step_;
};

/// It winds as the ring does, plus once round a strip beside each edge and a wedge at each corner.
Ring grown_ring(const Ring& ring, double radius, const Rounder& rounder) {
    Ring result;
    if (ring.size() == 1) {
        rounder.add_circle(ring.front(), result);
        return result;
    }
    const auto outward = [](Point from, Point to) {
        const double length = distance(from, to);
        return std::pair(Point{to.y - from.y, from.x - to.x} * (1 / length), length);
    };
    auto [before, length_before] = outward(ring.back(), ring.front());
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto [after, length] = outward(ring[i], ring[(i + 1) % ring.size()]);
        const double sine = cross(before, after);
        const double cosine = dot(before, after);
        if (sine >= 0) {
            rounder.add(ring[i], before, std::atan2(std::abs(sine), cosine), result);
        } else if (-sine * radius < (1 + cosine) * std::min(length, length_before) / 2) {
            result.push_back(ring[i] + (before + after) * (radius / (1 + cosine)));
        } else {
            // The strips are too short to meet in a mitre.
            result.insert(result.end(),
                          {ring[i] + before * radius, ring[i], ring[i] + after * radius});
        }
        before = after;
        length_before = length;
    }
    return result;
}

} // namespace

Ring there_and_back(std::vector<Point> line) {
    for (std::size_t i = line.size(); i > 2; --i) {
        line.push_back(line[i - 2]);
    }
    return line;
}

std::vector<Point> centre_line(const Track& track, const Charge& charge) {
    return std::visit([&](const auto& path) { return points_along(path, charge); }, track.path);
}

std::vector<Ring> untangled(const Polygon& polygon, const Charge& charge) {
    return to_rings(subtracted(to_paths(polygon.rings), {}, charge));
}

Figure figure_of(const Drawing& drawing, const Charge& charge) {
    Figure figure = std::visit(Skeleton{drawing, charge}, drawing.shape);
    figure.radius += drawing.width / 2;
    return figure;
}

Figure figure_of(const Land& land, Point position, double angle, const Charge& charge) {
    Polygon area;
    double radius = 0;
    if (land.form == LandForm::custom) {
        area.rings = untangled(outline_of(land), charge);
    } else if (land.form == LandForm::rectangle && land.chamfered != 0) {
        area = outline_of(land);
    } else {
        const double height = land.form == LandForm::circle ? land.size.width : land.size.height;
        radius = std::min(land.size.width, height) / 2;
        if (land.form == LandForm::rectangle) {
            radius = std::min(radius, land.corner_radius);
        }
        const Point half{land.size.width / 2 - radius, height / 2 - radius};
        add_outline(area, corners({land.offset - half, land.offset + half}));
        if (area.rings.empty()) {
            area.rings.push_back({land.offset - half, land.offset + half});
        }
    }
    Placement(position, angle).apply(area);
    return {std::move(area.rings), radius};
}

std::vector<Ring> grown(const Figure& figure, double gap, const Charge& charge) {
    const double radius = std::max(figure.radius + gap, 0.0);
    const Rounder rounder(radius);
    std::vector<Ring> rings;
    for (const Ring& given : figure.rings) {
        Ring ring = without_repeats(given);
        if (radius > 0 && !ring.empty()) {
            ring = grown_ring(ring, radius, rounder);
        }
        charge(sizeof(Ring) + (given.size() + ring.size()) * sizeof(Point));
        if (ring.size() > 2) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

} // namespace pcbx::pours
