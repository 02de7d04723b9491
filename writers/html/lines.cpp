#include "lines.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <utility>

namespace pcbx::html {
namespace {

/// In points. A view passes over a chain only if all of it is out of sight.
constexpr std::size_t longest_chain = 32;
/// In lines. A canvas is quickest with paths of modest size.
constexpr std::size_t largest_bundle = 32;

// Segment n has the ends 2n and 2n + 1.
constexpr std::size_t loose_end = std::numeric_limits<std::size_t>::max();

Point position_of(std::span<const Track* const> segments, std::size_t end) {
    const auto& segment = std::get<Segment>(segments[end / 2]->path);
    return end % 2 == 0 ? segment.start : segment.end;
}

std::size_t hash_of(Point point) {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15U;
    const auto mixed = [](std::uint64_t bits) { return (bits ^ bits >> 32U) * golden_ratio; };
    const std::uint64_t x = mixed(std::bit_cast<std::uint64_t>(point.x));
    return mixed(x ^ std::bit_cast<std::uint64_t>(point.y)) >> 32U;
}

/// For each end, another of the same place, net and width, or `loose_end`.
std::vector<std::size_t> paired_ends(std::span<const Track* const> segments) {
    // An end waits in the slot that its place hashes to. If another takes the slot first, the two
    // tracks are merely not joined.
    const std::size_t count = 2 * segments.size();
    std::vector<std::size_t> waiting(std::bit_ceil(4 * count), loose_end);
    std::vector<std::size_t> partners(count, loose_end);
    const auto meet = [&](std::size_t a, std::size_t b) {
        return position_of(segments, a) == position_of(segments, b) &&
               segments[a / 2]->net == segments[b / 2]->net &&
               segments[a / 2]->width == segments[b / 2]->width;
    };
    for (std::size_t end = 0; end < count; ++end) {
        std::size_t& slot = waiting[hash_of(position_of(segments, end)) & (waiting.size() - 1)];
        if (slot != loose_end && meet(slot, end)) {
            partners[end] = std::exchange(slot, loose_end);
            partners[partners[end]] = end;
        } else {
            slot = end;
        }
    }
    return partners;
}

} // namespace

std::vector<Line> chain_segments(std::span<const Track* const> tracks) {
    std::vector<const Track*> segments(tracks.begin(), tracks.end());
    std::erase_if(segments,
                  [](const Track* t) { return !std::holds_alternative<Segment>(t->path); });
    const std::vector<std::size_t> partners = paired_ends(segments);

    std::vector<Line> chains;
    std::vector<bool> taken(segments.size());
    const auto follow = [&](std::size_t first) {
        for (std::size_t end = first; end != loose_end && !taken[end / 2];
             end = partners[end ^ 1U]) {
            if (end == first || chains.back().points.size() == longest_chain) {
                const Track& track = *segments[end / 2];
                chains.push_back({track.net, track.width, {position_of(segments, end)}});
            }
            chains.back().points.push_back(position_of(segments, end ^ 1U));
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

std::vector<Bundle> bundled(std::vector<Line> lines, const NumberStream& stream) {
    std::ranges::stable_sort(lines, {}, &Line::width);
    std::vector<Bundle> bundles;
    bool is_open = false;
    for (Line& line : lines) {
        const bool fits =
            stream.in_range({line.width, 0}) &&
            std::ranges::all_of(line.points, [&](Point point) { return stream.in_range(point); });
        if (!fits || !is_open || bundles.back().front().width != line.width) {
            bundles.emplace_back();
        }
        bundles.back().push_back(std::move(line));
        is_open = fits && bundles.back().size() < largest_bundle;
    }
    return bundles;
}

} // namespace pcbx::html
