#include "filling.h"
#include "hatching.h"
#include "neighbours.h"
#include "surroundings.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/parallel.h>
#include <pcbx/support/pours.h>
#include <pcbx/support/tally.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <iterator>
#include <map>
#include <string>
#include <utility>

namespace pcbx {
namespace pours {
namespace {

constexpr const char* unfilled_pour = "unfilled-pour";

/// The work on a board's pours is counted apart from its other geometry, against the same limit, so
/// that passing it need not end the conversion.
struct TooMuchWork : std::exception {};

struct Outcome {
    std::optional<std::vector<Zone>> copper;
    std::string failure;
};

/// The pours of each layer that is to be filled, by rank.
std::vector<std::vector<std::size_t>> queues_of(const Job& job, Content needed) {
    std::map<LayerId, std::vector<std::size_t>> by_layer;
    for (std::size_t pour = 0; pour < job.rules.pours.size(); ++pour) {
        const LayerId layer = job.board.zones.at(job.rules.pours[pour].zone).layer;
        const bool inner = job.board.layers.at(layer).side == Side::inner;
        if (job.rules.every_layer ||
            includes(needed, inner ? Content::inner_copper : Content::outer_copper)) {
            by_layer[layer].push_back(pour);
        }
    }
    std::vector<std::vector<std::size_t>> queues;
    for (auto& [layer, queue] : by_layer) {
        std::ranges::stable_sort(queue, {},
                                 [&](std::size_t pour) { return job.rules.pours[pour].rank; });
        queues.push_back(std::move(queue));
    }
    return queues;
}

std::vector<Zone> zones_of(const Fill& fill, std::size_t pour, const Job& job) {
    const Zone& boundary = job.zone_of(pour);
    const std::optional<Hatch>& hatch = job.rules.pours[pour].hatch;
    const double pen = job.pen_of(pour);
    std::vector<Zone> zones;
    for (const Island& island : fill) {
        if (zones.empty() || boundary.net == no_net) {
            zones.push_back({.width = pen, .layer = boundary.layer, .net = boundary.net});
        }
        std::vector<Ring>& rings = zones.back().area.rings;
        if (hatch && pen > 0 && hatch->pitch > pen) {
            std::ranges::move(hatched(island.rings, *hatch, job.charge), std::back_inserter(rings));
        } else {
            rings.insert(rings.end(), island.rings.begin(), island.rings.end());
        }
        rings.insert(rings.end(), island.spokes.begin(), island.spokes.end());
    }
    return zones;
}

void fill_layer(const std::vector<std::size_t>& queue, Job& job, unsigned threads,
                std::vector<Outcome>& by_zone) {
    Neighbourhood neighbourhood(job.board, job.rules, job.zone_of(queue.front()).layer, job.charge);
    for (const std::size_t pour : queue) {
        Outcome& outcome = by_zone[job.rules.pours[pour].zone];
        try {
            job.fills[pour] = fill_of(pour, job, neighbourhood, threads);
            outcome.copper = zones_of(*job.fills[pour], pour, job);
        } catch (const Error& error) {
            outcome.failure = error.what();
        }
    }
}

/// By zone.
std::vector<Outcome> outcomes_of(const Board& board, const PourRules& rules, Context& context) {
    const std::uint64_t limit = context.limits().max_geometry_bytes;
    std::atomic<std::uint64_t> spent = 0;
    Job job{board, rules, [&](std::uint64_t bytes) {
                if (bytes > limit ||
                    spent.fetch_add(bytes, std::memory_order_relaxed) > limit - bytes) {
                    throw TooMuchWork();
                }
            }};
    job.fills.resize(rules.pours.size());
    const auto queues = queues_of(job, context.needed());
    std::vector<Outcome> by_zone(board.zones.size());
    if (queues.empty()) {
        return by_zone;
    }
    try {
        if (rules.within_board && !outline_bounds(board).empty()) {
            job.body =
                untangled(polygon_from_even_odd(board_body(board, context), context), job.charge);
        }
        const unsigned threads = context.threads();
        const auto each = static_cast<unsigned>(std::max<std::size_t>(threads / queues.size(), 1));
        run_in_parallel(queues.size(), threads,
                        [&](std::size_t i) { fill_layer(queues[i], job, each, by_zone); });
    } catch (const TooMuchWork&) {
        // Which pours were done by then depends on the threads, so none is used.
        context.warn_as(unfilled_pour,
                        "the pours are shown as their boundaries, since computing them takes more "
                        "than " +
                            std::to_string(limit) +
                            " bytes of geometry; --max-geometry-bytes raises the limit");
        return std::vector<Outcome>(board.zones.size());
    }
    return by_zone;
}

} // namespace
} // namespace pours

bool fills_pours(const Context& context) {
    return includes(context.needed(), Content::outer_copper | Content::inner_copper) &&
           context.options().flag(fill_pours_option.name);
}

std::vector<std::size_t> fill_pours(Board& board, const PourRules& rules, Context& context) {
    std::vector<pours::Outcome> outcomes = fills_pours(context)
                                               ? pours::outcomes_of(board, rules, context)
                                               : std::vector<pours::Outcome>(board.zones.size());
    Tally failures(pours::unfilled_pour);
    std::vector<Zone> zones;
    std::vector<std::size_t> origins;
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        auto& [copper, failure] = outcomes[i];
        if (!failure.empty()) {
            failures.add("a pour on " + board.layers[board.zones[i].layer].name +
                         " is shown as its boundary, since " + failure);
        }
        if (copper) {
            std::ranges::move(*copper, std::back_inserter(zones));
        } else {
            zones.push_back(std::move(board.zones[i]));
        }
        origins.resize(zones.size(), i);
    }
    board.zones = std::move(zones);
    failures.report(context);
    return origins;
}

} // namespace pcbx
