#include "track_chains.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <utility>

namespace pcbx::html {
namespace {

/// In points. A view passes over a chain only if all of it is out of sight.
constexpr std::size_t longest_chain = 32;

// Segment n has the ends 2n and 2n + 1.
constexpr std::size_t loose_end = std::numeric_limits<std::size_t>::max();

Point position_of(std::span<const Track* const> segments, std::size_t end) {
    const auto& segment = std::get<Segment>(segments[end / 2]->path);
    return end % 2 == 0 ? segment.start : segment.end;
}

/// For each end, another of the same place, net and width, or `loose_end`.
std::vector<std::size_t> paired_ends(std::span<const Track* const> segments) {
    // Bits, unlike numbers, always have an order.
    const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value); };
    std::vector<std::pair<std::array<std::uint64_t, 4>, std::size_t>> ends;
    ends.reserve(2 * segments.size());
    for (std::size_t end = 0; end < 2 * segments.size(); ++end) {
        const Track& track = *segments[end / 2];
        const Point place = position_of(segments, end);
        ends.push_back({{bits(place.x), bits(place.y), track.net, bits(track.width)}, end});
    }
    std::ranges::sort(ends);
    std::vector<std::size_t> partners(ends.size(), loose_end);
    for (std::size_t i = 1; i < ends.size(); ++i) {
        if (ends[i].first == ends[i - 1].first && partners[ends[i - 1].second] == loose_end) {
            partners[ends[i].second] = ends[i - 1].second;
            partners[ends[i - 1].second] = ends[i].second;
        }
    }
    return partners;
}

} // namespace

std::vector<TrackChain> chain_segments(std::span<const Track* const> tracks) {
    std::vector<const Track*> segments(tracks.begin(), tracks.end());
    std::erase_if(segments,
                  [](const Track* t) { return !std::holds_alternative<Segment>(t->path); });
    const std::vector<std::size_t> partners = paired_ends(segments);

    std::vector<TrackChain> chains;
    std::vector<bool> taken(segments.size());
    const auto follow = [&](std::size_t first) {
        for (std::size_t end = first; end != loose_end && !taken[end / 2];
             end = partners[end ^ 1U]) {
            if (end == first || chains.back().line.points.size() == longest_chain) {
                const Track& track = *segments[end / 2];
                chains.push_back({track.net, track.width, {{position_of(segments, end)}}});
            }
            chains.back().line.points.push_back(position_of(segments, end ^ 1U));
            taken[end / 2] = true;
        }
    };
    for (std::size_t end = 0; end < partners.size(); ++end) {
        if (partners[end] == loose_end) {
            follow(end);
        }
    }
    // What is left are closed loops.
    for (std::size_t end = 0; end < partners.size(); end += 2) {
        follow(end);
    }
    return chains;
}

} // namespace pcbx::html
