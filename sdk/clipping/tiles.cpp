#include "tiles.h"

#include "seams.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/parallel.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <utility>

namespace pcbx {
namespace {

using ClipperLib::cInt;

constexpr std::size_t corners_per_tile = 1000;
constexpr cInt least_tile_side = 500'000;
/// Rings are cropped this far outside a tile, so that the edges this makes leave no trace in it.
constexpr cInt tile_margin = 1'000;

struct Tile {
    ClipperLib::IntRect box;
    Paths area;
    Paths gaps;
};

std::size_t corners_of(const Tile& tile) {
    std::size_t count = 0;
    for (const Paths* rings : {&tile.area, &tile.gaps}) {
        for (const Path& ring : *rings) {
            count += ring.size();
        }
    }
    return count;
}

Paths clipped_whole(Tile tile, const Charge& charge) {
    // A frame hides what lies in the margin.
    const auto [left, top, right, bottom] = tile.box;
    constexpr cInt far = 2 * tile_margin;
    tile.gaps.push_back({{left - far, top - far},
                         {right + far, top - far},
                         {right + far, bottom + far},
                         {left - far, bottom + far}});
    tile.gaps.push_back({{left, top}, {left, bottom}, {right, bottom}, {right, top}});
    charge_clipping(tile.area, tile.gaps, charge);
    ClipperLib::Clipper clipper;
    clipper.AddPaths(tile.area, ClipperLib::ptSubject, true);
    clipper.AddPaths(tile.gaps, ClipperLib::ptClip, true);
    Paths result;
    if (!clipper.Execute(ClipperLib::ctDifference, result, ClipperLib::pftNonZero,
                         ClipperLib::pftNonZero)) {
        throw Error("a shape is too tangled to be clipped");
    }
    return result;
}

/// Across the longer side, with about as many corners before it as after.
Seam seam_for(const Tile& tile, std::size_t corners) {
    const auto [left, top, right, bottom] = tile.box;
    Seam seam{.upright = right - left >= bottom - top};
    double sum = 0;
    for (const Paths* rings : {&tile.area, &tile.gaps}) {
        for (const Path& ring : *rings) {
            for (const ClipperLib::IntPoint point : ring) {
                sum += static_cast<double>(seam.across(point));
            }
        }
    }
    const cInt low = seam.upright ? left : top;
    const cInt high = seam.upright ? right : bottom;
    const cInt quarter = (high - low) / 4;
    // Designs are drawn on round numbers, so an odd one seldom runs along an edge.
    seam.at = std::clamp(static_cast<cInt>(sum / static_cast<double>(corners)), low + quarter,
                         high - quarter) |
              1;
    return seam;
}

std::array<Tile, 2> halves_of(Tile tile, Seam seam) {
    std::array<Paths, 2> area = divided(std::move(tile.area), seam, tile_margin);
    std::array<Paths, 2> gaps = divided(std::move(tile.gaps), seam, tile_margin);
    std::array halves{Tile{tile.box, std::move(area[0]), std::move(gaps[0])},
                      Tile{tile.box, std::move(area[1]), std::move(gaps[1])}};
    (seam.upright ? halves[0].box.right : halves[0].box.bottom) = seam.at;
    (seam.upright ? halves[1].box.left : halves[1].box.top) = seam.at;
    return halves;
}

Paths clipped_in_tiles(Tile tile, const Charge& charge, unsigned threads) {
    if (tile.area.empty()) {
        return {};
    }
    const std::size_t corners = corners_of(tile);
    const cInt side = std::max(tile.box.right - tile.box.left, tile.box.bottom - tile.box.top);
    if (corners <= corners_per_tile || side <= least_tile_side) {
        return clipped_whole(std::move(tile), charge);
    }
    const Seam seam = seam_for(tile, corners);
    std::array<Tile, 2> halves = halves_of(std::move(tile), seam);
    const std::size_t after = corners_of(halves[0]) + corners_of(halves[1]);
    charge(corners + (after - std::min(after, corners)) * sizeof(ClipperLib::IntPoint));
    std::array<Paths, 2> results;
    run_in_parallel(halves.size(), threads, [&](std::size_t i) {
        const unsigned share = i == 0 ? threads / 2 : threads - threads / 2;
        results[i] = clipped_in_tiles(std::move(halves[i]), charge, std::max(share, 1U));
    });
    return sewn(std::move(results[0]), std::move(results[1]), seam);
}

} // namespace

Paths subtracted(Paths area, Paths gaps, const Charge& charge, unsigned threads) {
    std::erase_if(area, [](const Path& ring) { return ring.size() < 3; });
    if (area.empty()) {
        return {};
    }
    constexpr cInt most = std::numeric_limits<cInt>::max();
    ClipperLib::IntRect box{most, most, -most, -most};
    for (const Path& ring : area) {
        for (const ClipperLib::IntPoint point : ring) {
            box = {std::min(box.left, point.X - 1), std::min(box.top, point.Y - 1),
                   std::max(box.right, point.X + 1), std::max(box.bottom, point.Y + 1)};
        }
    }
    gaps = cropped(std::move(gaps), {true, box.left - tile_margin}, 1);
    gaps = cropped(std::move(gaps), {true, box.right + tile_margin}, -1);
    gaps = cropped(std::move(gaps), {false, box.top - tile_margin}, 1);
    gaps = cropped(std::move(gaps), {false, box.bottom + tile_margin}, -1);
    return clipped_in_tiles({box, std::move(area), std::move(gaps)}, charge, threads);
}

} // namespace pcbx
