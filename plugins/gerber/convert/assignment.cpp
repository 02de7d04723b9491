#include "convert/assignment.h"

#include "convert/claim.h"
#include "convert/pad_field.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

namespace pcbx::gerber {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

double gap_between(const Box& a, const Box& b) {
    return distance({std::max({0.0, a.min.x - b.max.x, b.min.x - a.max.x}),
                     std::max({0.0, a.min.y - b.max.y, b.min.y - a.max.y})},
                    {});
}

class Assigner {
public:
    Assigner(std::span<const PlacedPart> parts, std::span<const LoosePad> pads, Context& context)
        : context_(context), field_(pads, context), sites_(field_.sites()), owned_(pads.size()),
          free_(reaches_of_sites(), context), positions_(positions_of(parts), context),
          parts_(parts) {
        for (const PlacedPart& placed : parts) {
            const Part& part = placed.part;
            const Placement frame(part.position, part.angle);
            claims_.push_back(
                {part.side, frame, frame.inverse(), part.angle, kind_by_reference(part.reference)});
        }
    }

    std::vector<std::vector<std::size_t>> run() {
        for (std::size_t i = 0; i < claims_.size(); ++i) {
            for (const Pin& pin : parts_[i].pins) {
                take_at(pin.position, claims_[i], claims_[i].side);
            }
        }
        for (Claim& claim : claims_) {
            take_twin_of_first_pin(claim);
        }
        constexpr double first_limit = 0.1;
        constexpr int rounds = 32;
        for (int round = 0; round < rounds; ++round) {
            grow_all(first_limit * std::pow(1.25, round));
        }
        std::vector<std::vector<std::size_t>> result;
        for (Claim& claim : claims_) {
            take_other_face(claim);
            result.push_back(std::move(claim.pads));
        }
        return result;
    }

private:
    [[nodiscard]] std::vector<Box> reaches_of_sites() const {
        std::vector<Box> boxes;
        boxes.reserve(sites_.size());
        for (const Site& site : sites_) {
            boxes.push_back(box_at(site.position, std::max(site.size.width, site.size.height) / 2));
        }
        return boxes;
    }

    static std::vector<Box> positions_of(std::span<const PlacedPart> parts) {
        std::vector<Box> boxes;
        for (const PlacedPart& placed : parts) {
            boxes.push_back(box_at(placed.part.position));
        }
        return boxes;
    }

    static Box on_board(const Box& box, const Claim& claim) {
        Ring ring = corners(box);
        claim.frame.apply(ring);
        return box_around({&ring, 1});
    }

    [[nodiscard]] Box copper_of(std::size_t pad, const Claim& claim) const {
        const Site& site = sites_[pad];
        const Point axis = direction(site.angle - claim.angle);
        const Point size{site.size.width / 2, site.size.height / 2};
        const Point half{dot(size, {std::abs(axis.x), std::abs(axis.y)}),
                         dot(size, {std::abs(axis.y), std::abs(axis.x)})};
        const Point centre = claim.into_frame(site.position);
        return {centre - half, centre + half};
    }

    [[nodiscard]] bool is_familiar(std::size_t pad, const Claim& claim) const {
        return std::ranges::any_of(
            claim.kinds, [&](std::size_t kind) { return sites_[kind].is_like(sites_[pad]); });
    }

    void take(std::size_t pad, Claim& claim) {
        constexpr std::size_t most_kinds = 16;
        owned_[pad] = &claim;
        claim.pads.push_back(pad);
        (sites_[pad].drilled ? claim.has_drilled : claim.has_surface) = true;
        if (claim.kinds.size() < most_kinds && !is_familiar(pad, claim)) {
            claim.kinds.push_back(pad);
        }
        extend(claim.copper, copper_of(pad, claim));
        extend(claim.centres, claim.into_frame(sites_[pad].position));
    }

    void take_at(Point point, Claim& claim, Side side) {
        for (const std::size_t pad : field_.at(point, side)) {
            if (owned_[pad] == nullptr) {
                take(pad, claim);
                return;
            }
        }
    }

    /// Until it has that pad a part is lopsided, and would take whatever evens it.
    void take_twin_of_first_pin(Claim& claim) {
        if (claim.pads.size() != 1) {
            return;
        }
        const Offer own = offer_of(claim.pads.front(), claim);
        if (own.symmetry == Symmetry::about_centre && own.twin) {
            take(*own.twin, claim);
            claim.has_twins = true;
        }
    }

    /// An edge connector has a finger behind each of its fingers.
    void take_other_face(Claim& claim) {
        constexpr std::size_t fewest_fingers = 3;
        const Side other = claim.side == Side::front ? Side::back : Side::front;
        for (const std::size_t pad : claim.pads.size() >= fewest_fingers
                                         ? std::vector(claim.pads)
                                         : std::vector<std::size_t>()) {
            take_at(sites_[pad].position, claim, other);
        }
    }

    Offer offer_of(std::size_t pad, const Claim& claim) {
        const Site& site = sites_[pad];
        const Point local = claim.into_frame(site.position);
        Offer offer{.pad = pad,
                    .copper = copper_of(pad, claim),
                    .drilled = site.drilled,
                    .familiar = is_familiar(pad, claim)};
        offer.gap = gap_between(claim.copper, offer.copper);
        offer.inside = holds(claim.copper, local);
        const Box within = inflated(claim.centres, PadField::tolerance);
        offer.in_line = (local.x >= within.min.x && local.x <= within.max.x) ||
                        (local.y >= within.min.y && local.y <= within.max.y);
        for (const Point flip : {Point{-1, -1}, Point{1, -1}, Point{-1, 1}}) {
            const Point mirror = claim.frame({local.x * flip.x, local.y * flip.y});
            const Symmetry symmetry =
                flip.x == flip.y ? Symmetry::about_centre : Symmetry::mirrored;
            if (distance(mirror, site.position) < PadField::tolerance) {
                offer.symmetry =
                    std::min(offer.symmetry, flip.x == flip.y ? symmetry : Symmetry::on_axis);
                continue;
            }
            for (const std::size_t other : field_.at(mirror, claim.side)) {
                if (symmetry < offer.symmetry && sites_[other].is_like(site) &&
                    (owned_[other] == nullptr || owned_[other] == &claim)) {
                    offer.symmetry = symmetry;
                    offer.twin = owned_[other] == nullptr ? std::optional(other) : std::nullopt;
                }
            }
            if (offer.symmetry == Symmetry::about_centre) {
                break;
            }
        }
        if (offer.twin) {
            extend(offer.copper, copper_of(*offer.twin, claim));
        }
        return offer;
    }

    /// Whether taking the offer would put another part between the part's pads.
    bool would_enclose(const Offer& offer, const Claim& claim) {
        Box grown = claim.copper;
        extend(grown, offer.copper);
        return positions_.any(on_board(grown, claim), [&](std::size_t index) {
            const Point local = claim.into_frame(parts_[index].part.position);
            return claims_[index].side == claim.side && holds(grown, local) &&
                   !holds(claim.copper, local);
        });
    }

    /// Whether a part that has no pads yet sees the pad as one of a pair, at least as evenly.
    bool is_wanted_elsewhere(const Offer& offer, const Claim& claim) {
        constexpr double reach = 12;
        const Site& site = sites_[offer.pad];
        return positions_.any(box_at(site.position, reach), [&](std::size_t index) {
            const Claim& other = claims_[index];
            if (!other.pads.empty() || &other == &claim || !site.serves(other.side)) {
                return false;
            }
            const Offer theirs = offer_of(offer.pad, other);
            return theirs.twin && (theirs.symmetry < offer.symmetry ||
                                   (theirs.symmetry == offer.symmetry && claim.settled));
        });
    }

    /// It is exact only up to the limit.
    double cost_of(const Offer& offer, const Claim& claim, double limit) {
        const double reach = reach_for(offer, claim);
        if (offer.gap > reach || (reach == 0 && !offer.inside)) {
            return never;
        }
        double cost = weight_of(offer, claim) * (offer.gap + 0.1);
        if (cost > limit) {
            return cost;
        }
        if (!offer.in_row() && !offer.inside && would_enclose(offer, claim)) {
            if (claim.pads.size() > 1 && !offer.drilled && claim.balanced()) {
                return never;
            }
            cost *= claim.pads.size() > 1 || offer.company < crowd ? 3 : 1;
        }
        if (offer.symmetry != Symmetry::about_centre && !claim.pads.empty() && cost <= limit &&
            is_wanted_elsewhere(offer, claim)) {
            constexpr double delay = 8;
            cost += delay;
        }
        return cost;
    }

    /// Of the free pads that may cost no more than the limit, the nearest first.
    std::vector<Offer> offers_to(const Claim& claim, double limit) {
        constexpr std::uint64_t bytes_per_offer = 4;
        const double reach = std::min(limit / least_weight, longest_reach_of(claim));
        std::vector<Offer> offers;
        free_.search(on_board(inflated(claim.copper, reach), claim), [&](std::size_t pad) {
            if (owned_[pad] == nullptr && sites_[pad].serves(claim.side)) {
                offers.push_back(offer_of(pad, claim));
            }
            return owned_[pad] != nullptr;
        });
        context_.charge_geometry(offers.size() * bytes_per_offer);
        std::ranges::sort(offers, {},
                          [](const Offer& offer) { return std::pair(offer.gap, offer.pad); });
        // Only the nearest that lie about the centre are counted as company.
        const auto is_about = [](const Offer& offer) {
            return offer.symmetry == Symmetry::about_centre && offer.twin;
        };
        if (const auto first = std::ranges::find_if(offers, is_about); first != offers.end()) {
            const auto belongs = [&, nearest = *first](const Offer& offer) {
                return is_about(offer) && offer.gap <= 1.2 * nearest.gap + 0.5 &&
                       sites_[offer.pad].is_like(sites_[nearest.pad]);
            };
            const auto company = static_cast<std::size_t>(std::ranges::count_if(offers, belongs));
            for (Offer& offer : offers) {
                offer.company = belongs(offer) ? company : 0;
            }
        }
        return offers;
    }

    /// Returns whether the part took any pad.
    bool grow(Claim& claim, double limit) {
        std::vector<std::pair<double, Offer>> affordable;
        for (const Offer& offer : offers_to(claim, limit)) {
            if (const double cost = cost_of(offer, claim, limit); cost <= limit) {
                affordable.emplace_back(cost, offer);
            }
        }
        std::ranges::stable_sort(affordable, {}, &std::pair<double, Offer>::first);
        for (const auto& [first_cost, earlier] : affordable) {
            if (owned_[earlier.pad] != nullptr) {
                continue;
            }
            Offer offer = offer_of(earlier.pad, claim);
            offer.company = earlier.company;
            if (cost_of(offer, claim, limit) <= limit) {
                claim.leaps += !claim.pads.empty() && offer.gap > offer.pitch() ? 1 : 0;
                take(offer.pad, claim);
                if (offer.twin) {
                    take(*offer.twin, claim);
                }
                claim.has_twins = claim.has_twins || offer.twin;
                claim.settled = claim.settled || (claim.pads.size() > 2 && claim.balanced());
            }
        }
        return !affordable.empty();
    }

    /// The parts take turns, so that none runs ahead along a row of pads.
    void grow_all(double limit) {
        std::vector<Claim*> growing;
        growing.reserve(claims_.size());
        for (Claim& claim : claims_) {
            growing.push_back(&claim);
        }
        while (!growing.empty()) {
            std::erase_if(growing, [&](Claim* claim) { return !grow(*claim, limit); });
        }
    }

    Context& context_;
    PadField field_;
    const std::vector<Site>& sites_;
    std::vector<const Claim*> owned_; ///< By pad.
    Nearby free_;
    Nearby positions_;
    std::span<const PlacedPart> parts_;
    std::vector<Claim> claims_;
};

} // namespace

std::vector<std::vector<std::size_t>>
assign_pads(std::span<const PlacedPart> parts, std::span<const LoosePad> pads, Context& context) {
    return Assigner(parts, pads, context).run();
}

} // namespace pcbx::gerber
