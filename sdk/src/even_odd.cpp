#include <pcbx/support/geometry.h>

#include <algorithm>
#include <utility>

namespace pcbx {
namespace {

/// A point of a ring, from which a ray runs to the right.
struct Probe {
    Point point;
    std::size_t ring = 0;
    bool inside = false; ///< Of an odd number of other rings.
};

/// The majority decides, since a hole may touch the ring around it.
constexpr std::size_t probes_per_ring = 3;

/// From the top down.
std::vector<Probe> probes_on(const std::vector<Ring>& rings) {
    std::vector<Probe> probes;
    for (std::size_t index = 0; index < rings.size(); ++index) {
        const Ring& ring = rings[index];
        for (std::size_t probe = 0; probe < probes_per_ring; ++probe) {
            const std::size_t i = probe * ring.size() / probes_per_ring;
            // A NaN would upset the sorting.
            if (const Point point = midpoint(ring[i], ring[(i + 1) % ring.size()]);
                !std::isnan(point.y)) {
                probes.push_back({point, index});
            }
        }
    }
    std::ranges::sort(probes, {}, [](const Probe& probe) { return probe.point.y; });
    return probes;
}

/// Calls `visit` with the index of each ring, the ends of each of its edges, and the probes at
/// that edge's height.
template <typename Visit>
void for_each_edge(const std::vector<Ring>& rings, std::vector<Probe>& probes, Visit visit) {
    const auto first_from = [&](Point corner) {
        return std::ranges::partition_point(
            probes, [&](const Probe& probe) { return probe.point.y < corner.y; });
    };
    for (std::size_t index = 0; index < rings.size(); ++index) {
        Point a = rings[index].back();
        auto at_a = first_from(a);
        for (const Point b : rings[index]) {
            const auto at_b = first_from(b);
            visit(index, a, b, std::span(std::min(at_a, at_b), std::max(at_a, at_b)));
            a = b;
            at_a = at_b;
        }
    }
}

/// For each ring, how many of its probes are in a hole's place.
std::vector<std::size_t> votes_for_hole(const std::vector<Ring>& rings, Context& context) {
    std::vector<Probe> probes = probes_on(rings);
    std::uint64_t steps = 0;
    for_each_edge(rings, probes,
                  [&](std::size_t, Point, Point, auto level) { steps += level.size(); });
    constexpr std::uint64_t bytes_per_step = 2;
    context.charge_geometry(steps * bytes_per_step);
    std::vector<Box> boxes(rings.size());
    for (std::size_t index = 0; index < rings.size(); ++index) {
        for (const Point point : rings[index]) {
            extend(boxes[index], point);
        }
    }
    // Glyphs may overlap, and of two equal rings only the first is around the other.
    const auto may_be_around = [&](std::size_t outer, std::size_t inner) {
        const Box& a = boxes[outer];
        const Box& b = boxes[inner];
        return a.min.x <= b.min.x && a.max.x >= b.max.x && a.min.y <= b.min.y &&
               a.max.y >= b.max.y && (outer < inner || a.min != b.min || a.max != b.max);
    };
    for_each_edge(rings, probes, [&](std::size_t ring, Point a, Point b, std::span<Probe> level) {
        for (Probe& probe : level) {
            if (may_be_around(ring, probe.ring) &&
                probe.point.x < a.x + (b.x - a.x) * (probe.point.y - a.y) / (b.y - a.y)) {
                probe.inside = !probe.inside;
            }
        }
    });
    std::vector<std::size_t> votes(rings.size());
    for (const Probe& probe : probes) {
        votes[probe.ring] += probe.inside ? 1 : 0;
    }
    return votes;
}

} // namespace

Polygon polygon_from_even_odd(std::vector<Ring> rings, Context& context) {
    std::erase_if(rings, [](const Ring& ring) { return ring.empty(); });
    const std::vector<std::size_t> votes =
        rings.size() > 1 ? votes_for_hole(rings, context) : std::vector<std::size_t>(rings.size());
    Polygon polygon;
    for (std::size_t i = 0; i < rings.size(); ++i) {
        (2 * votes[i] > probes_per_ring ? add_hole : add_outline)(polygon, std::move(rings[i]));
    }
    return polygon;
}

} // namespace pcbx
