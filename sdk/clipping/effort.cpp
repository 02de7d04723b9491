#include "effort.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <span>
#include <vector>

namespace pcbx {
namespace {

// The work is priced in bytes of geometry. Clipper sweeps downwards, and at each corner visits all
// the edges at that height.
constexpr std::uint64_t level_pairs_per_byte = 2;
// Real shapes have about a hundred pairs for each edge. With many more, the cache is too small.
constexpr std::uint64_t crowded_from = 2000;
constexpr std::uint64_t bytes_per_crowded_pair = 8;
constexpr std::uint64_t bytes_per_contact = 128;
constexpr std::uint64_t neighbours = 2;

/// It runs downwards.
struct SweptEdge : Segment {
    double left = 0;
    double right = 0;
};

void add_edges(const ClipperLib::Paths& rings, std::vector<SweptEdge>& edges) {
    const auto as_point = [](const ClipperLib::IntPoint& point) {
        return Point{static_cast<double>(point.X), static_cast<double>(point.Y)};
    };
    for (const ClipperLib::Path& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point a = as_point(ring[i]);
            const Point b = as_point(ring[(i + 1) % ring.size()]);
            edges.push_back({a.y <= b.y ? Segment{a, b} : Segment{b, a}, std::min(a.x, b.x),
                             std::max(a.x, b.x)});
        }
    }
}

bool reaches_line_of(const Segment& edge, const Segment& other) {
    const Point along = other.end - other.start;
    return cross(along, edge.start - other.start) * cross(along, edge.end - other.start) <= 0;
}

bool in_contact(const SweptEdge& a, const SweptEdge& b) {
    // One comparison, which nearly always fails, is far easier to predict than two.
    return std::max(a.left, b.left) <= std::min(a.right, b.right) && reaches_line_of(a, b) &&
           reaches_line_of(b, a);
}

} // namespace

void charge_clipping(const ClipperLib::Paths& subject, const ClipperLib::Paths& clip,
                     const Charge& charge) {
    std::vector<SweptEdge> edges;
    add_edges(subject, edges);
    add_edges(clip, edges);
    std::ranges::sort(edges, {}, [](const Segment& edge) { return edge.start.y; });
    const auto level_with = [&](auto edge) {
        return std::span(edge + 1,
                         std::partition_point(edge + 1, edges.end(), [&](const Segment& other) {
                             return other.start.y <= edge->end.y;
                         }));
    };
    std::uint64_t pairs = 0;
    for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
        pairs += level_with(edge).size();
    }
    const std::uint64_t crowded = pairs - std::min(pairs, crowded_from * edges.size());
    charge(pairs / level_pairs_per_byte + crowded * bytes_per_crowded_pair);
    for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
        const std::uint64_t contacts = std::ranges::count_if(
            level_with(edge), [&](const SweptEdge& other) { return in_contact(*edge, other); });
        if (contacts > neighbours) {
            charge((contacts - neighbours) * bytes_per_contact);
        }
    }
}

void charge_clipping(const ClipperLib::Paths& subject, const ClipperLib::Paths& clip,
                     Context& context) {
    charge_clipping(subject, clip, [&](std::uint64_t bytes) { context.charge_geometry(bytes); });
}

} // namespace pcbx
