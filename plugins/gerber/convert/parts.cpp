#include "convert/parts.h"

#include "convert/assignment.h"
#include "convert/pad_field.h"
#include "convert/plan.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace pcbx::gerber {
namespace {

/// The pads that attributes give to one part.
struct Named {
    std::vector<LoosePad*> pads;
    Box box;
    bool placed = false;

    void add(LoosePad* loose) {
        pads.push_back(loose);
        extend(box, loose->pad.position);
    }
    [[nodiscard]] double distance_to(Point point) const {
        return distance(point, {std::clamp(point.x, box.min.x, box.max.x),
                                std::clamp(point.y, box.min.y, box.max.y)});
    }
};

Named& nearest_to(Point point, std::vector<Named>& namesakes, Context& context) {
    context.charge_geometry(namesakes.size());
    return *std::ranges::min_element(namesakes, {}, [&](const Named& named) {
        return std::pair(named.placed, named.distance_to(point));
    });
}

/// A reference may stand for several parts, as in a panel. The face that shows more of them counts.
std::vector<Named> namesakes_among(const std::vector<LoosePad*>& pads, Context& context) {
    std::map<std::uint32_t, Named> front;
    std::map<std::uint32_t, Named> back;
    for (LoosePad* loose : pads) {
        (loose->side == Side::front ? front : back)[loose->group].add(loose);
    }
    if (back.size() > front.size()) {
        std::swap(front, back);
    }
    std::vector<Named> namesakes;
    namesakes.reserve(front.size());
    for (auto& [group, named] : front) {
        namesakes.push_back(std::move(named));
    }
    for (const auto& [group, named] : back) {
        Named& owner = nearest_to(centre_of(named.box), namesakes, context);
        for (LoosePad* loose : named.pads) {
            owner.add(loose);
        }
    }
    return namesakes;
}

class PartMaker {
public:
    PartMaker(Board& board, Context& context) : board_(board), context_(context) {}

    /// Moves the pads that no attribute names to `unnamed_`.
    void sort_pads(std::vector<LoosePad>& pads) {
        std::map<std::string_view, std::vector<LoosePad*>> by_reference;
        for (LoosePad& loose : pads) {
            if (loose.labels->reference().empty()) {
                unnamed_.push_back(std::move(loose));
            } else {
                by_reference[loose.labels->reference()].push_back(&loose);
            }
        }
        for (const auto& [reference, own] : by_reference) {
            named_[reference] = namesakes_among(own, context_);
        }
        taken_.resize(unnamed_.size());
    }

    void add_placed(std::vector<PlacedPart> placed, const Place& origin) {
        std::vector<PlacedPart> by_geometry;
        std::vector<std::string> strays;
        for (PlacedPart& entry : placed) {
            const auto namesakes = find_by_reference(named_, entry.part.reference);
            Named* const named =
                namesakes == named_.end()
                    ? nullptr
                    : &nearest_to(entry.part.position, namesakes->second, context_);
            if (named == nullptr || named->placed) {
                by_geometry.push_back(std::move(entry));
                continue;
            }
            named->placed = true;
            if (entry.pins.empty() && named->distance_to(entry.part.position) >
                                          std::max(5.0, distance(named->box.min, named->box.max))) {
                strays.push_back(entry.part.reference);
            }
            add_named(std::move(entry.part), *named).height = entry.height;
        }
        const auto owned = assign_pads(by_geometry, unnamed_, context_);
        for (std::size_t i = 0; i < by_geometry.size(); ++i) {
            if (owned[i].empty() && by_geometry[i].part.in_bom) {
                strays.push_back(by_geometry[i].part.reference);
            }
            add_by_geometry(std::move(by_geometry[i]), owned[i]);
        }
        if (!strays.empty()) {
            context_.warn_as("stale-placement",
                             fmt::format("{} part(s) do not lie on pads of their own, so the file "
                                         "may be stale: {}",
                                         strays.size(), listed(strays)),
                             origin);
        }
    }

    /// Their angles are not known, so they must not be in a placement file.
    void add_unplaced(const PrintedSides& printed) {
        for (const auto& [reference, namesakes] : named_) {
            for (const Named& named : namesakes) {
                if (!named.placed) {
                    const auto side = printed.find(reference);
                    add_named(
                        {.reference = std::string(reference),
                         .side = side_of(named, side == printed.end() ? Side::front : side->second),
                         .position = centre_of(named.box),
                         .angle = std::fmod(named.pads.front()->pad.angle, 90),
                         .in_placement = false},
                        named);
                }
            }
        }
    }

    void add_loose_pads() {
        for (std::size_t i = 0; i < unnamed_.size(); ++i) {
            if (!taken_[i]) {
                Pad& pad = unnamed_[i].pad;
                Part part{.side = unnamed_[i].side,
                          .position = pad.position,
                          .angle = pad.angle,
                          .in_bom = false,
                          .in_placement = false};
                part.pads.push_back(std::move(pad));
                board_.parts.push_back(std::move(part));
            }
        }
    }

    std::vector<PartDetails> details;

private:
    static Side side_of(const Named& named, Side printed) {
        std::ptrdiff_t balance = 0;
        for (const LoosePad* loose : named.pads) {
            balance += loose->pad.hole ? 0 : loose->side == Side::front ? 1 : -1;
        }
        return balance == 0 ? printed : balance > 0 ? Side::front : Side::back;
    }

    PartDetails& finish(Part part, const std::map<std::string, std::string>& functions) {
        if (std::ranges::any_of(part.pads, [](const Pad& pad) { return !pad.number.empty(); })) {
            mark_first_pin(part);
        }
        board_.parts.push_back(std::move(part));
        PartDetails& own = details.emplace_back();
        for (const auto& [number, function] : functions) {
            if (!number.empty() && !function.empty()) {
                own.pad_functions.push_back({number, function});
            }
        }
        return own;
    }

    PartDetails& add_named(Part part, const Named& named) {
        std::map<std::string, std::string> functions;
        for (LoosePad* loose : named.pads) {
            functions.try_emplace(loose->pad.number, loose->labels->pin_function);
            part.pads.push_back(loose->pad);
        }
        return finish(std::move(part), functions);
    }

    void add_by_geometry(PlacedPart placed, const std::vector<std::size_t>& owned) {
        std::map<std::string, std::string> functions;
        std::vector<Pad>& pads = placed.part.pads;
        for (const std::size_t index : owned) {
            taken_[index] = true;
            pads.push_back(std::move(unnamed_[index].pad));
        }
        auto pad = pads.begin();
        for (const Pin& pin : placed.pins) {
            if (pad != pads.end() &&
                holds(box_at(pin.position, 2 * PadField::tolerance), pad->position)) {
                (pad++)->number = pin.number;
                functions.try_emplace(pin.number, pin.function);
            }
        }
        finish(std::move(placed.part), functions).height = placed.height;
    }

    Board& board_;
    Context& context_;
    std::map<std::string_view, std::vector<Named>> named_;
    std::vector<LoosePad> unnamed_;
    std::vector<bool> taken_; ///< Of those.
};

} // namespace

std::vector<PartDetails> add_parts(std::vector<LoosePad> pads, std::vector<PlacedPart> placed,
                                   const Place& origin, const PrintedSides& printed, Board& board,
                                   Context& context) {
    PartMaker maker(board, context);
    maker.sort_pads(pads);
    maker.add_placed(std::move(placed), origin);
    maker.add_unplaced(printed);
    maker.add_loose_pads();
    return std::move(maker.details);
}

} // namespace pcbx::gerber
