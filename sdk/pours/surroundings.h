// What the rules make of one pour's neighbours.
#pragma once

#include "figures.h"
#include "neighbours.h"
#include "reliefs.h"

#include <pcbx/support/pours.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace pcbx::pours {

/// A piece of a pour, as the area in which the middle of its pen moves.
struct Island {
    std::vector<Ring> rings;
    std::vector<Ring> spokes;
};
using Fill = std::vector<Island>;

/// What all pours of a board share.
struct Job {
    const Board& board;
    const PourRules& rules;
    Charge charge;
    /// The bare board, if the rules keep pours within it.
    std::vector<Ring> body;
    /// By pour. Nothing until it is computed. Only the thread that has a layer uses its entries.
    std::vector<std::optional<Fill>> fills;

    [[nodiscard]] const Zone& zone_of(std::size_t pour) const {
        return board.zones[rules.pours[pour].zone];
    }
    [[nodiscard]] double pen_of(std::size_t pour) const {
        return std::max(rules.pours[pour].pen, zone_of(pour).width);
    }
};

struct Surroundings {
    std::vector<Ring> avoided; ///< By the middle of the pen.
    std::vector<Figure> joined;
    std::vector<Relief> reliefs;
};

[[nodiscard]] Surroundings surroundings_of(std::size_t pour, const Job& job,
                                           Neighbourhood& neighbourhood);

} // namespace pcbx::pours
