#include "seams.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace pcbx {
namespace {

using ClipperLib::IntPoint;

IntPoint crossing(IntPoint from, IntPoint to, Seam seam) {
    const double share = static_cast<double>(seam.at - seam.across(from)) /
                         static_cast<double>(seam.across(to) - seam.across(from));
    const ClipperLib::cInt along =
        seam.along(from) +
        std::llround(share * static_cast<double>(seam.along(to) - seam.along(from)));
    return seam.upright ? IntPoint(seam.at, along) : IntPoint(along, seam.at);
}

bool is_within(IntPoint point, Seam seam, int side) {
    return (seam.across(point) - seam.at) * side >= 0;
}

bool is_within(const Path& ring, Seam seam, int side) {
    return std::ranges::all_of(ring, [&](IntPoint point) { return is_within(point, seam, side); });
}

Path part_within(const Path& ring, Seam seam, int side) {
    Path part;
    IntPoint before = ring.back();
    for (const IntPoint point : ring) {
        const bool stays = is_within(point, seam, side);
        if (stays != is_within(before, seam, side)) {
            part.push_back(crossing(before, point, seam));
        }
        if (stays) {
            part.push_back(point);
        }
        before = point;
    }
    return part;
}

/// Adds the stretches between the ring's edges on the seam. False if it has no such edge.
bool add_stretches(const Path& ring, Seam seam, Paths& stretches) {
    const auto leaves_along_seam = [&](std::size_t i) {
        return seam.across(ring[i]) == seam.at &&
               seam.across(ring[(i + 1) % ring.size()]) == seam.at;
    };
    std::size_t first = 0;
    while (first < ring.size() && !leaves_along_seam(first)) {
        ++first;
    }
    if (first == ring.size()) {
        return false;
    }
    Path stretch;
    for (std::size_t step = 1; step <= ring.size(); ++step) {
        const std::size_t i = (first + step) % ring.size();
        stretch.push_back(ring[i]);
        if (leaves_along_seam(i)) {
            if (stretch.size() > 1) {
                stretches.push_back(std::move(stretch));
            }
            stretch = {};
        }
    }
    return true;
}

/// Whether rounding alone keeps the point off the line between the other two.
bool lies_between(IntPoint from, IntPoint point, IntPoint to) {
    constexpr double rounding = 4;
    const auto dx = static_cast<double>(to.X - from.X);
    const auto dy = static_cast<double>(to.Y - from.Y);
    const double aside =
        dx * static_cast<double>(point.Y - from.Y) - dy * static_cast<double>(point.X - from.X);
    return aside * aside < rounding * rounding * (dx * dx + dy * dy);
}

/// Leaves out the corners that cutting an edge in two has made.
void append_stretch(Path& ring, const Path& stretch) {
    const bool straight = ring.size() > 1 &&
                          lies_between(ring[ring.size() - 2], ring.back(), stretch[1]) &&
                          lies_between(ring[ring.size() - 2], stretch[0], stretch[1]);
    if (straight) {
        ring.pop_back();
    }
    const bool skips = straight || (!ring.empty() && ring.back() == stretch[0]);
    ring.insert(ring.end(), stretch.begin() + (skips ? 1 : 0), stretch.end());
}

} // namespace

Paths cropped(Paths rings, Seam seam, int side) {
    for (Path& ring : rings) {
        if (!is_within(ring, seam, side)) {
            ring = part_within(ring, seam, side);
        }
    }
    std::erase_if(rings, [](const Path& ring) { return ring.empty(); });
    return rings;
}

std::array<Paths, 2> divided(Paths rings, Seam seam, ClipperLib::cInt margin) {
    const Seam before{seam.upright, seam.at - margin};
    const Seam after{seam.upright, seam.at + margin};
    std::array<Paths, 2> sides;
    for (Path& ring : rings) {
        if (is_within(ring, before, -1)) {
            sides[0].push_back(std::move(ring));
        } else if (is_within(ring, after, 1)) {
            sides[1].push_back(std::move(ring));
        } else {
            sides[0].push_back(part_within(ring, after, -1));
            sides[1].push_back(part_within(ring, before, 1));
        }
    }
    return sides;
}

Paths sewn(Paths first, Paths second, Seam seam) {
    std::ranges::move(second, std::back_inserter(first));
    Paths rings;
    Paths stretches;
    for (Path& ring : first) {
        if (!add_stretches(ring, seam, stretches)) {
            rings.push_back(std::move(ring));
        }
    }
    // However ends are tied to starts along the seam, every point off it is wound round as before.
    // Tying them in order leaves no edge that is run both ways.
    std::vector<std::size_t> starts(stretches.size());
    std::iota(starts.begin(), starts.end(), 0);
    std::vector<std::size_t> ends = starts;
    std::ranges::sort(
        starts, {}, [&](std::size_t i) { return std::pair(seam.along(stretches[i].front()), i); });
    std::ranges::sort(ends, {},
                      [&](std::size_t i) { return std::pair(seam.along(stretches[i].back()), i); });
    std::vector<std::size_t> next(stretches.size());
    for (std::size_t i = 0; i < next.size(); ++i) {
        next[ends[i]] = starts[i];
    }
    for (std::size_t start = 0; start < stretches.size(); ++start) {
        Path ring;
        for (std::size_t i = start; !stretches[i].empty(); i = next[i]) {
            append_stretch(ring, std::exchange(stretches[i], {}));
        }
        if (!ring.empty() && ring.front() == ring.back()) {
            ring.pop_back();
        }
        if (ring.size() > 2) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

} // namespace pcbx
