#include "reliefs.h"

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

/// The strip's far end is known to be in the open, so it is clear unless an edge crosses it.
bool is_clear(const Ring& strip, EdgeIndex& avoided) {
    const std::array<Segment, 3> sides{
        {{strip[0], strip[1]}, {strip[1], strip[2]}, {strip[2], strip[3]}}};
    bool clear = true;
    avoided.search(box_around({&strip, 1}), [&](const Segment& edge, std::size_t /*ring*/) {
        clear = clear && std::ranges::none_of(
                             sides, [&](const Segment& side) { return intersect(side, edge); });
    });
    return clear;
}

} // namespace

void add_spokes(const Relief& relief, double pen, Islands& islands, EdgeIndex& avoided,
                const Charge& charge, std::vector<Spoke>& spokes) {
    constexpr int most_spokes = 16;
    constexpr double overlap = 0.002;
    const Treatment& treatment = relief.treatment;
    const int count = std::min(treatment.spokes, most_spokes);
    const std::size_t before = spokes.size();
    for (int i = 0; i < count; ++i) {
        const Point heading = direction(relief.angle + treatment.spoke_angle + 360.0 * i / count);
        const Point aside{-heading.y, heading.x};
        const double length = way_out(relief.gap, relief.centre, heading) + overlap;
        const Point tip = relief.centre + heading * length;
        const std::optional<std::size_t> island = islands.at(tip);
        if (!island) {
            continue;
        }
        const Point edge = tip - heading * std::min(length, treatment.gap + pen / 2);
        const Point root =
            treatment.around_hole ? edge - heading * *treatment.around_hole : relief.centre;
        // Where there is no room for the whole width, the pen alone may still pass.
        for (const double half :
             {std::max((treatment.spoke_width - pen) / 2, hairline), hairline}) {
            if ((pen > 0 || half > hairline) && is_clear(strip(edge, tip, aside * half), avoided)) {
                spokes.push_back({strip(root, tip, aside * half), *island});
                break;
            }
        }
    }
    if (treatment.around_hole && spokes.size() > before) {
        for (Ring& collar : grown(relief.pad, -pen / 2, charge)) {
            spokes.push_back({std::move(collar), spokes[before].island});
        }
    }
}

} // namespace pcbx::pours
