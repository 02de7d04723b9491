#include "hatching.h"

#include "clipping/tiles.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>

namespace pcbx::pours {
namespace {

/// The bands between one set of lines, as far as they cover the box.
Paths bands_between(const Box& box, const Hatch& hatch, double angle, const Charge& charge) {
    constexpr double half_line = 0.0005;
    const double pitch = std::max(hatch.pitch, 4 * half_line);
    const Placement to_board(hatch.origin, angle);
    Ring turned = corners(box);
    to_board.inverse().apply(turned);
    const Box span = inflated(box_around({&turned, 1}), pitch);
    const double first = std::floor(span.min.y / pitch);
    const auto count = static_cast<std::uint64_t>(std::ceil(span.max.y / pitch) - first);
    charge(count * 16 * sizeof(Point));
    Paths bands;
    for (std::uint64_t i = 0; i < count; ++i) {
        const double top = (first + static_cast<double>(i)) * pitch + half_line;
        const double bottom = top + pitch - 2 * half_line;
        Ring band{{span.min.x, top}, {span.max.x, top}, {span.max.x, bottom}, {span.min.x, bottom}};
        to_board.apply(band);
        bands.push_back(to_path(band));
    }
    return bands;
}

} // namespace

std::vector<Ring> hatched(const std::vector<Ring>& area, const Hatch& hatch, const Charge& charge) {
    std::vector<Ring> rings;
    for (const Ring& ring : area) {
        rings.push_back(ring);
        rings.emplace_back(ring.rbegin(), ring.rend());
    }
    for (const double angle : hatch.angles) {
        const Paths lines = subtracted(
            to_paths(area), bands_between(box_around(area), hatch, angle, charge), charge);
        std::ranges::move(to_rings(lines), std::back_inserter(rings));
    }
    return rings;
}

} // namespace pcbx::pours
