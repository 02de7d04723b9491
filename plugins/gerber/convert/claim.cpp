#include "convert/claim.h"

#include "convert/pad_field.h"
#include "syntax/words.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>

namespace pcbx::gerber {
namespace {

/// By Symmetry: how far from its position a part's first pad may be.
constexpr std::array<double, 4> first_reaches{40, 20, 10, 2.5};
constexpr std::array<double, 4> symmetry_weights{1, 1.8, 3, 5};
/// From one row of pins to the next.
constexpr double drilled_leap = 16;
constexpr double surface_leap = 8;

double reach_when_balanced(const Offer& offer, const Claim& claim) {
    const bool is_pair = claim.pads.size() == 2 && claim.is_one_row();
    const bool other_type = offer.drilled ? !claim.has_drilled : !claim.has_surface;
    if (offer.symmetry == Symmetry::none) {
        return offer.in_row() ? 0.5 : 0;
    }
    if (offer.symmetry != Symmetry::about_centre) {
        return offer.drilled && !is_pair ? 3 : 1;
    }
    if (claim.pads.size() == 1 || (offer.company >= 2 * crowd && !other_type && !is_pair)) {
        return surface_leap;
    }
    if (offer.in_row()) {
        return offer.pitch();
    }
    return is_pair && !offer.familiar
               ? 1
               : std::max(2.5, distance(claim.copper.min, claim.copper.max) / 2);
}

double reach_when_lopsided(const Offer& offer, const Claim& claim) {
    Box grown = claim.copper;
    extend(grown, offer.copper);
    const bool evens = distance(centre_of(grown), {}) < claim.imbalance() - 0.1;
    const bool begins_row = offer.familiar && claim.is_one_row();
    if (offer.symmetry != Symmetry::none && claim.leaps == 0 && (evens || begins_row)) {
        return offer.drilled ? drilled_leap : surface_leap;
    }
    if (offer.in_row() || (offer.symmetry != Symmetry::none && (evens || offer.familiar))) {
        return offer.pitch();
    }
    return evens || offer.symmetry != Symmetry::none ? 2 : 1;
}

} // namespace

PartKind kind_by_reference(std::string_view reference) {
    reference = reference.substr(0, reference.find_last_not_of("0123456789") + 1);
    const std::string letters = upper_case(reference.substr(reference.find_last_of("_-") + 1));
    return is_among(letters, "R C L FB F")     ? PartKind::two_pads
           : is_among(letters, "TP FID FD MH") ? PartKind::one_pad
                                               : PartKind::any;
}

double Claim::imbalance() const {
    return std::min(distance(centre_of(copper), {}), distance(centre_of(centres), {}));
}

bool Claim::balanced() const {
    return settled || ((has_twins || pads.size() == 1) &&
                       imbalance() < 0.1 + 0.02 * distance(copper.min, copper.max));
}

bool Claim::is_one_row() const {
    const Point size = centres.max - centres.min;
    return std::min(size.x, size.y) < PadField::tolerance &&
           holds(inflated(centres, PadField::tolerance), {});
}

bool Claim::complete() const {
    return kind != PartKind::any && pads.size() >= (kind == PartKind::one_pad ? 1U : 2U) &&
           is_one_row();
}

double reach_for(const Offer& offer, const Claim& claim) {
    if (claim.pads.empty()) {
        return first_reaches.at(static_cast<std::size_t>(offer.symmetry));
    }
    if (claim.complete()) {
        return 0;
    }
    // Other parts may lie under a module or a socket.
    if (!offer.drilled && !claim.has_surface && offer.symmetry == Symmetry::none) {
        return -1;
    }
    // A part with one pad at its position may have its anchor on its first pin.
    const bool may_be_anchored = claim.pads.size() == 1 && offer.familiar;
    return claim.balanced() && !may_be_anchored ? reach_when_balanced(offer, claim)
                                                : reach_when_lopsided(offer, claim);
}

double longest_reach_of(const Claim& claim) {
    if (claim.pads.empty()) {
        return first_reaches.front();
    }
    if (claim.complete()) {
        return 0;
    }
    const double half = distance(claim.copper.min, claim.copper.max) / 2;
    if (claim.pads.size() == 1 || !claim.balanced()) {
        return drilled_leap;
    }
    return std::max(
        claim.pads.size() == 2 ? Offer{.drilled = claim.has_drilled}.pitch() : surface_leap, half);
}

double weight_of(const Offer& offer, const Claim& claim) {
    double weight = symmetry_weights.at(static_cast<std::size_t>(offer.symmetry));
    if (offer.in_row() && offer.gap <= offer.pitch()) {
        weight = std::min(weight, 2.0);
    }
    if (claim.pads.size() > 1 && !offer.familiar && claim.balanced()) {
        return weight * 1.5;
    }
    // Else a large chip would lose its pads to the small parts that are nearer to them.
    if (offer.company >= crowd && claim.pads.size() <= 1) {
        weight = std::max(least_weight, 2 / static_cast<double>(offer.company));
    }
    return weight;
}

} // namespace pcbx::gerber
