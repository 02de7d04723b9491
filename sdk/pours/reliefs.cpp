#include "reliefs.h"

#include "spatial/touching.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace pcbx::pours {
namespace {

/// Half the width of a strip that stands for a single line of the pen.
constexpr double hairline = 0.0005;

/// How far the ray goes until it has left all of the rings.
double way_out(const std::vector<Ring>& rings, Point from, Point heading) {
    double farthest = 0;
    for (const Ring& ring : rings) {
        Point a = ring.back() - from;
        for (const Point corner : ring) {
            const Point b = corner - from;
            if ((cross(heading, a) > 0) != (cross(heading, b) > 0)) {
                farthest = std::max(farthest, cross(a, b) / cross(heading, b - a));
            }
            a = b;
        }
    }
    return farthest;
}

Ring strip(Point from, Point to, Point aside) {
    return {from - aside, to - aside, to + aside, from + aside};
}

/// The strip's far end is known to be in the open, so it is clear unless an edge reaches it.
bool is_clear(const spatial::Stroke& strip, EdgeIndex& avoided) {
    bool clear = true;
    avoided.search(spatial::box_of(strip), [&](const Segment& edge, std::size_t /*ring*/) {
        clear = clear && !spatial::touch(strip, {edge});
    });
    return clear;
}

std::optional<Spoke> spoke_towards(Point heading, const Relief& relief, double pen,
                                   Islands& islands, EdgeIndex& avoided) {
    constexpr double overlap = 0.002;
    // Where there is no room for the whole width, a part of it may pass. These are the middle and
    // half the width of each try, as shares of half the whole.
    constexpr std::array<std::pair<double, double>, 6> tries{
        {{0, 1}, {0.5, 0.5}, {-0.5, 0.5}, {0, 0}, {1, 0}, {-1, 0}}};
    const Treatment& treatment = relief.treatment;
    const Point aside{-heading.y, heading.x};
    const double half = std::max((treatment.spoke_width - pen) / 2, 0.0);
    for (const auto& [middle, share] : tries) {
        if (pen + half * share <= 0) {
            break;
        }
        const Point start = relief.centre + aside * (half * middle);
        const double length = way_out(relief.gap, start, heading) + overlap;
        const Point tip = start + heading * length;
        const Point edge = tip - heading * std::min(length, treatment.gap + pen / 2);
        const Point breadth = aside * std::max(half * share, hairline);
        if (const std::optional<std::size_t> island = islands.at(tip);
            island && is_clear({{edge, tip}, 0, breadth}, avoided)) {
            const Point root =
                treatment.around_hole ? edge - heading * *treatment.around_hole : start;
            return Spoke{strip(root, tip, breadth), *island};
        }
    }
    return std::nullopt;
}

} // namespace

void add_spokes(const Relief& relief, double pen, Islands& islands, EdgeIndex& avoided,
                const Charge& charge, std::vector<Spoke>& spokes) {
    constexpr int most_spokes = 16;
    const Treatment& treatment = relief.treatment;
    const int count = std::min(treatment.spokes, most_spokes);
    const std::size_t before = spokes.size();
    for (int i = 0; i < count; ++i) {
        const Point heading = direction(relief.angle + treatment.spoke_angle + 360.0 * i / count);
        if (std::optional<Spoke> spoke = spoke_towards(heading, relief, pen, islands, avoided)) {
            spokes.push_back(std::move(*spoke));
        }
    }
    if (treatment.around_hole && spokes.size() > before) {
        for (Ring& collar : grown(relief.pad, -pen / 2, charge)) {
            spokes.push_back({std::move(collar), spokes[before].island});
        }
    }
}

} // namespace pcbx::pours
