#include "islands.h"

#include "clipping/grid.h"
#include "spatial/touching.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>
#include <utility>

namespace pcbx::pours {

Islands::Islands(std::span<const Ring> rings, const Charge& charge)
    : edges_(rings, charge), box_(box_around(rings)), owners_(rings.size()) {
    std::vector<std::tuple<double, double, std::size_t>> holes;
    for (std::size_t i = 0; i < rings.size(); ++i) {
        if (signed_area(rings[i]) > 0) {
            owners_[i] = i;
        } else {
            const Point leftmost = *std::ranges::min_element(rings[i], {}, &Point::x);
            holes.emplace_back(leftmost.x, leftmost.y, i);
        }
    }
    // To the left of a hole is its outline, or another of its holes, which has had its turn.
    std::ranges::sort(holes);
    for (const auto& [x, y, hole] : holes) {
        owners_[hole] = left_of({x, y}, hole);
    }
}

std::optional<std::size_t> Islands::at(Point point) {
    return point.x > box_.max.x ? std::nullopt : left_of(point, std::nullopt);
}

std::optional<std::size_t> Islands::left_of(Point point, std::optional<std::size_t> skipped_ring) {
    // Between two lines of the grid, the ray meets no corner.
    const double y = (std::round(point.y * grid) + 0.5) / grid;
    // A hole may touch its outline, so its ray begins a little within it and takes no way out.
    const double start = point.x + (skipped_ring ? 10 / grid : 0);
    double nearest = -std::numeric_limits<double>::infinity();
    std::optional<std::size_t> island;
    double end = start;
    for (double length = 1; nearest < end && end >= box_.min.x; length *= 4) {
        const double from = std::exchange(end, end - length);
        edges_.search({{end, y}, {from, y}}, [&](const Segment& edge, std::size_t ring) {
            const auto [a, b] = edge;
            const bool from_inside = a.y > y;
            if (from_inside == (b.y > y) || (skipped_ring && !(from_inside && owners_[ring]))) {
                return;
            }
            const double x = a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);
            if (x <= start && x > nearest) {
                nearest = x;
                island = from_inside ? owners_[ring] : std::nullopt;
            }
        });
    }
    return island;
}

void Islands::mark_near(const Figure& figure, double reach, std::vector<bool>& marks) {
    const double radius = figure.radius + reach;
    for (const Ring& ring : figure.rings) {
        if (const auto island = ring.empty() ? std::nullopt : at(ring.front())) {
            marks[*island] = true;
        }
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const spatial::Stroke side{{ring[i], ring[(i + 1) % ring.size()]}, radius};
            edges_.search(spatial::box_of(side), [&](const Segment& edge, std::size_t number) {
                const std::optional<std::size_t> island = owners_[number];
                if (island && !marks[*island] && spatial::touch(side, {edge})) {
                    marks[*island] = true;
                }
            });
        }
    }
}

} // namespace pcbx::pours
