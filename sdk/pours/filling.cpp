#include "filling.h"

#include "clipping/tiles.h"
#include "islands.h"
#include "reliefs.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace pcbx::pours {
namespace {

/// All that the middle of the pen keeps out of.
Paths gaps_of(std::size_t pour, const Job& job, const Surroundings& surroundings) {
    Paths gaps = to_paths(surroundings.avoided);
    const auto add = [&](const std::vector<Ring>& rings) {
        std::ranges::move(to_paths(rings), std::back_inserter(gaps));
    };
    for (const Relief& relief : surroundings.reliefs) {
        add(relief.gap);
    }
    const Zone& zone = job.zone_of(pour);
    const double pen = job.pen_of(pour);
    const auto keep_within = [&](std::vector<Ring> area, double inset) {
        Box box = box_around(zone.area.rings);
        extend(box, box_around(area));
        Polygon outside{std::move(area)};
        for (Ring& ring : outside.rings) {
            std::ranges::reverse(ring);
        }
        add_outline(outside, corners(inflated(box, 1)));
        add(grown({std::move(outside.rings)}, inset, job.charge));
    };
    if (pen > zone.width) {
        keep_within(untangled(zone.area, job.charge), (pen - zone.width) / 2);
    }
    if (!job.body.empty()) {
        keep_within(job.body, pen / 2);
    }
    return gaps;
}

/// Of the copper, pen included.
double area_of(const Island& island, double pen) {
    double area = 0;
    for (const Ring& ring : island.rings) {
        area += signed_area(ring);
        for (std::size_t i = 0; i < ring.size(); ++i) {
            area += distance(ring[i], ring[(i + 1) % ring.size()]) * pen / 2;
        }
    }
    return area;
}

/// By ring, whether the island that it is the outline of remains.
std::vector<bool> kept_islands(KeptIslands rule, const std::vector<Ring>& rings, Islands& islands,
                               const std::vector<Figure>& joined, const std::vector<Spoke>& spokes,
                               double pen) {
    std::vector<bool> kept(rings.size(), rule == KeptIslands::all);
    if (rule == KeptIslands::connected) {
        for (const Spoke& spoke : spokes) {
            kept[spoke.island] = true;
        }
        for (const Figure& figure : joined) {
            islands.mark_near(figure, pen / 2, kept);
        }
    } else if (rule == KeptIslands::largest && !rings.empty()) {
        std::vector<double> areas;
        std::ranges::transform(rings, std::back_inserter(areas),
                               [](const Ring& ring) { return signed_area(ring); });
        kept[std::ranges::max_element(areas) - areas.begin()] = true;
    }
    return kept;
}

} // namespace

Fill fill_of(std::size_t pour, const Job& job, Neighbourhood& neighbourhood, unsigned threads) {
    const Pour& rules = job.rules.pours[pour];
    const double pen = job.pen_of(pour);
    Paths boundary = to_paths(job.zone_of(pour).area.rings);
    const Surroundings surroundings = surroundings_of(pour, job, neighbourhood);
    std::vector<Ring> rings = to_rings(
        subtracted(std::move(boundary), gaps_of(pour, job, surroundings), job.charge, threads));

    Islands islands(rings, job.charge);
    std::vector<Spoke> spokes;
    if (!surroundings.reliefs.empty()) {
        EdgeIndex avoided(surroundings.avoided, job.charge);
        for (const Relief& relief : surroundings.reliefs) {
            add_spokes(relief, pen, islands, avoided, job.charge, spokes);
        }
    }
    const std::vector<bool> kept =
        kept_islands(rules.kept, rings, islands, surroundings.joined, spokes, pen);

    Fill fill(rings.size());
    for (std::size_t i = 0; i < rings.size(); ++i) {
        if (const auto island = islands.of_ring(i); island && kept[*island]) {
            std::vector<Ring>& own = fill[*island].rings;
            own.push_back(std::move(rings[i]));
            if (*island == i) {
                std::swap(own.front(), own.back());
            }
        }
    }
    for (Spoke& spoke : spokes) {
        fill[spoke.island].spokes.push_back(std::move(spoke.ring));
    }
    std::erase_if(fill, [&](const Island& island) {
        return island.rings.empty() ||
               (rules.least_island_area > 0 && area_of(island, pen) < rules.least_island_area);
    });
    return fill;
}

} // namespace pcbx::pours
