#include "differences.h"

#include "connections.h"
#include "matching.h"
#include "quantity/quantity.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/part_text.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <map>
#include <string_view>
#include <utility>

namespace pcbx::compare {
namespace {

/// A field that is blank is as good as none.
std::vector<Alteration> altered_fields(const Part& before, const Part& now) {
    if (before.fields == now.fields) {
        return {};
    }
    std::map<std::string_view, std::array<std::string_view, 2>> values;
    const std::array both{&before, &now};
    for (std::size_t side = 0; side < both.size(); ++side) {
        for (const Field& field : both[side]->fields) {
            if (std::string_view& value = values[field.name][side];
                value.empty() && !is_blank(field.value)) {
                value = trimmed(field.value);
            }
        }
    }
    std::vector<Alteration> altered;
    for (const auto& [name, value] : values) {
        if (value[0] != value[1]) {
            altered.push_back({std::string(name), std::string(value[0]), std::string(value[1])});
        }
    }
    return altered;
}

/// One that is only filled in or dropped does not say that the part is another.
bool is_other_part_number(const Alteration& field) {
    return !field.before.empty() && !field.after.empty() && names_part_number(field.name);
}

/// One part in both revisions.
class PartComparison {
public:
    PartComparison(const Revisions& boards, Match match, const std::vector<PadMatch>& pads)
        : boards_(&boards), before_(&boards.before.parts[match.before]),
          now_(&boards.now.parts[match.now]), pads_(&pads) {}

    /// `change` has its fields and pads.
    void classify(ChangedPart& change) const {
        const Part& before = *before_;
        const Part& now = *now_;
        const auto note = [&](ChangeKind kind, bool differs, bool is_physical) {
            if (differs) {
                change.kinds.push_back(kind);
                change.rework = change.rework || is_physical;
            }
        };
        const bool flipped = before.side != now.side;
        const bool other_package = !same_footprint_name();
        note(ChangeKind::renumbered, before.reference != now.reference, false);
        note(ChangeKind::value, before.value != now.value,
             before.value != now.value && !same_value(before.value, now.value));
        const bool other_pads = !same_pads();
        note(ChangeKind::footprint, other_package || other_pads, other_package && other_pads);
        note(ChangeKind::fitting,
             before.fitted != now.fitted || before.in_bom != now.in_bom ||
                 before.in_placement != now.in_placement,
             before.fitted != now.fitted);
        note(ChangeKind::flipped, flipped, true);
        note(ChangeKind::moved,
             !boards_->near(boards_->place_of(before), boards_->place_of(now)) &&
                 (boards_->same_format() || !boards_->near(before.position, now.position)),
             !pads_stay());
        // No angle on one side is the same as an angle on the other.
        note(ChangeKind::turned, !flipped && is_turned(), !pads_stay());
        note(ChangeKind::connections, !change.pads.empty(), true);
        note(ChangeKind::fields, !change.fields.empty(),
             std::ranges::any_of(change.fields, is_other_part_number));
    }

private:
    [[nodiscard]] bool same_footprint_name() const {
        return before_->footprint == now_->footprint ||
               (!boards_->same_format() &&
                (before_->footprint.empty() || now_->footprint.empty() ||
                 bare_name(before_->footprint) == bare_name(now_->footprint)));
    }

    /// Either way round, as a pad may be turned instead of having its sides swapped.
    [[nodiscard]] bool same_size(Size a, Size b) const {
        return boards_->near({a.width, a.height}, {b.width, b.height}) ||
               boards_->near({a.width, a.height}, {b.height, b.width});
    }

    [[nodiscard]] bool same_shape(const Pad& a, const Pad& b) const {
        const auto has_land_like = [&](const Pad& pad) {
            return [&](const Land& land) {
                return std::ranges::any_of(
                    pad.lands, [&](const Land& other) { return same_size(land.size, other.size); });
            };
        };
        constexpr std::size_t most_lands = 3;
        return a.hole.has_value() == b.hole.has_value() &&
               (!a.hole || same_size(a.hole->size, b.hole->size)) &&
               (a.lands.size() > most_lands || b.lands.size() > most_lands ||
                (std::ranges::all_of(a.lands, has_land_like(b)) &&
                 std::ranges::all_of(b.lands, has_land_like(a))));
    }

    /// Whether the part's copper is as many pads, which lie as far apart, however it is turned.
    [[nodiscard]] bool same_spread() const {
        const auto distances = [&](const Part& part) {
            const Point middle = boards_->place_of(part);
            std::vector<double> found;
            for (const Pad& pad : part.pads) {
                if (has_copper(pad)) {
                    found.push_back(distance(pad.position, middle));
                }
            }
            std::ranges::sort(found);
            return found;
        };
        return std::ranges::equal(distances(*before_), distances(*now_), [&](double a, double b) {
            return std::abs(a - b) <= 2 * boards_->tolerance();
        });
    }

    /// Between formats neither pads' numbers nor their shapes can be relied on.
    [[nodiscard]] bool same_pads() const {
        if (!boards_->same_format()) {
            return same_footprint_name() || same_spread();
        }
        const auto into = [](const Part& part) {
            return Placement(part.position, part.angle, part.side == Side::back).inverse();
        };
        const Placement into_before = into(*before_);
        const Placement into_now = into(*now_);
        return pads_->size() == before_->pads.size() && pads_->size() == now_->pads.size() &&
               std::ranges::all_of(*pads_, [&](PadMatch pad) {
                   return boards_->near(into_before(pad.before->position),
                                        into_now(pad.now->position)) &&
                          same_shape(*pad.before, *pad.now);
               });
    }

    [[nodiscard]] bool pads_stay() const {
        return pads_->size() > 1 && std::ranges::all_of(*pads_, [&](PadMatch pad) {
                   return boards_->near(pad.before->position, pad.now->position);
               });
    }

    [[nodiscard]] bool is_turned() const {
        if (boards_->same_format()) {
            return !same_angle(before_->angle, now_->angle);
        }
        // The pads show it, by the one that lies furthest from their middle.
        const Point middle_before = boards_->place_of(*before_);
        const Point middle_now = boards_->place_of(*now_);
        const auto outermost = std::ranges::max_element(
            *pads_, {}, [&](PadMatch pad) { return distance(pad.now->position, middle_now); });
        if (outermost == pads_->end()) {
            return false;
        }
        const Point from = outermost->before->position - middle_before;
        const Point to = outermost->now->position - middle_now;
        return distance(from, to) > 2 * boards_->tolerance() &&
               !same_angle(angle_of(from), angle_of(to));
    }

    const Revisions* boards_;
    const Part* before_;
    const Part* now_;
    const std::vector<PadMatch>* pads_;
};

/// Not a logo, a mounting hole or a part that is left off.
bool is_soldered(const Part& part) {
    return part.fitted && (part.in_bom || part.in_placement) && !is_unfitted_by_text(part) &&
           std::ranges::any_of(part.pads, [](const Pad& pad) { return !pad.lands.empty(); });
}

void add_single_parts(const Revisions& boards, const std::vector<Match>& matches,
                      std::vector<ChangedPart>& changed) {
    std::vector<bool> stays(boards.before.parts.size());
    std::vector<bool> is_old(boards.now.parts.size());
    for (const Match match : matches) {
        stays[match.before] = is_old[match.now] = true;
    }
    // Formats differ in which loose copper they make a nameless part of.
    const auto counts = [&](const Part& part) {
        return boards.same_format() || !part.reference.empty();
    };
    for (PartId id = 0; id < stays.size(); ++id) {
        if (!stays[id] && counts(boards.before.parts[id])) {
            changed.push_back({.before = id,
                               .kinds = {ChangeKind::removed},
                               .rework = is_soldered(boards.before.parts[id])});
        }
    }
    for (PartId id = 0; id < is_old.size(); ++id) {
        if (!is_old[id] && counts(boards.now.parts[id])) {
            changed.push_back({.now = id,
                               .kinds = {ChangeKind::added},
                               .rework = is_soldered(boards.now.parts[id])});
        }
    }
}

} // namespace

void compare_parts(const Revisions& boards, bool with_connections, Changes& changes) {
    const std::vector<Match> matches = match_parts(boards);
    std::vector<std::vector<PadMatch>> pads;
    pads.reserve(matches.size());
    for (const Match match : matches) {
        pads.push_back(match_pads(boards, match));
    }
    const NetMapping nets(boards, pads);
    changes.renamed_nets = nets.renamed();

    add_single_parts(boards, matches, changes.parts);
    for (std::size_t index = 0; index < matches.size(); ++index) {
        const Match match = matches[index];
        const Part& before = boards.before.parts[match.before];
        const Part& now = boards.now.parts[match.now];
        ChangedPart change{.now = match.now, .before = match.before};
        change.fields = altered_fields(before, now);
        if (with_connections) {
            change.pads = nets.reconnected(pads[index]);
        }
        PartComparison(boards, match, pads[index]).classify(change);
        if (!change.kinds.empty()) {
            // A field may be all that says that it is left off.
            const bool refitted = is_unfitted_by_text(before) != is_unfitted_by_text(now);
            change.rework =
                (change.rework || refitted) && (is_soldered(before) || is_soldered(now));
            changes.parts.push_back(std::move(change));
        }
    }
    std::ranges::stable_sort(
        changes.parts, natural_less, [&](const ChangedPart& change) -> std::string_view {
            return change.now ? boards.now.parts[*change.now].reference
                              : boards.before.parts[change.before.value_or(0)].reference;
        });
}

} // namespace pcbx::compare
