// Joins holes and copper into pads and vias.
#include "exchange/finishing.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/pads.h>

#include <utility>

namespace pcbx::exchange {
namespace {

/// A plated hole of no part is a via up to this size, unless the file says what it is.
constexpr double largest_unmarked_via = 0.65;

Point position_of(const Drill& drill) { return drill.placed.position; }

/// Of holes at one place through the same layers, only the largest is left.
void drop_repeats(std::vector<Drill>& drills) {
    const PointIndex index(drills, position_of);
    const auto rank = [&](std::size_t i) {
        const Size size = drills[i].placed.hole.size;
        return std::pair(-size.width * size.height, i);
    };
    std::vector<Drill> kept;
    for (std::size_t i = 0; i < drills.size(); ++i) {
        if (std::ranges::none_of(index.at(position_of(drills[i])), [&](std::size_t other) {
                return rank(other) < rank(i) &&
                       drills[other].first_layer == drills[i].first_layer &&
                       drills[other].last_layer == drills[i].last_layer;
            })) {
            kept.push_back(drills[i]);
        }
    }
    drills = std::move(kept);
}

Pad drilled(const PadStack& stack, const Drill& drill, Context& context) {
    Pad pad = stack.to_pad(position_of(drill), context);
    pad.hole = drill.placed.hole;
    pad.hole->angle = pad.hole->form == HoleForm::round ? 0 : pad.hole->angle - pad.angle;
    pad.net = drill.owner.net;
    return pad;
}

class PadMaker {
public:
    PadMaker(Layout& layout, std::vector<PadStack> stacks, Context& context)
        : layout_(layout), board_(layout.board), stacks_(std::move(stacks)), context_(context) {
        for (const Side side : {Side::front, Side::back}) {
            std::vector<Point> points;
            for (LayerId id = 0; id < layout.sheets.size(); ++id) {
                if (board_.layers[id].role == LayerRole::mask && board_.layers[id].side == side) {
                    for (const Flash& flash : layout.sheets[id].flashes) {
                        points.push_back(flash.pose.position);
                    }
                }
            }
            openings_.emplace_back(points, [](Point point) { return point; });
        }
        const auto front = find_layer(board_, LayerRole::copper, Side::front);
        const auto back = find_layer(board_, LayerRole::copper, Side::back);
        for (Drill& drill : layout.drills) {
            drill.first_layer = drill.first_layer ? drill.first_layer : front;
            drill.last_layer = drill.last_layer ? drill.last_layer : back ? back : front;
            if (drill.first_layer && drill.last_layer < drill.first_layer) {
                std::swap(drill.first_layer, drill.last_layer);
            }
        }
        drop_repeats(layout.drills);
    }

    void run() {
        find_pins_of_holes();
        add_pins();
        add_other_holes();
        add_loose_pads();
        drop_openings();
    }

private:
    [[nodiscard]] bool is_open(Side side, Point point) const {
        return side != Side::inner && !openings_[side == Side::back ? 1 : 0].at(point).empty();
    }

    [[nodiscard]] bool goes_through(std::size_t pin) const {
        return stacks_[pin].reaches(Side::front) && stacks_[pin].reaches(Side::back);
    }

    /// A hole is the pin's at whose place it is, or else the one's whose copper is around it.
    void find_pins_of_holes() {
        std::vector<std::uint32_t> placed;
        for (std::uint32_t i = 0; i < layout_.pins.size(); ++i) {
            if (layout_.pins[i].position) {
                placed.push_back(i);
            }
        }
        const PointIndex index(placed, [&](std::uint32_t i) { return *layout_.pins[i].position; });
        std::vector<bool> has_hole(layout_.pins.size());
        std::vector<Drill*> left;
        for (Drill& drill : layout_.drills) {
            if (!drill.owner.pin && drill.owner.use != PadUse::via) {
                for (const std::size_t i : index.at(position_of(drill))) {
                    if (!drill.owner.pin || goes_through(placed[i])) {
                        drill.owner.pin = placed[i];
                    }
                }
                left.push_back(&drill);
            }
            if (drill.owner.pin) {
                has_hole[*drill.owner.pin] = true;
            }
        }
        std::erase_if(left, [](const Drill* drill) { return drill->owner.pin.has_value(); });
        for (const std::uint32_t pin : placed) {
            if (has_hole[pin] || left.empty() || !goes_through(pin)) {
                continue;
            }
            context_.charge_geometry(left.size());
            const Box box = bounds_of(stacks_[pin].to_pad(*layout_.pins[pin].position, context_));
            const auto inside = std::ranges::find_if(left, [&](const Drill* drill) {
                const Point at = position_of(*drill);
                return at.x > box.min.x && at.x < box.max.x && at.y > box.min.y && at.y < box.max.y;
            });
            if (inside != left.end()) {
                (*inside)->owner.pin = pin;
                left.erase(inside);
            }
        }
    }

    void add_pad(std::optional<PartId> part, Pad pad) {
        covered_.push_back(pad.position);
        if (part) {
            board_.parts[*part].pads.push_back(std::move(pad));
            return;
        }
        const bool on_back = !pad.lands.empty() && std::ranges::none_of(pad.lands, &Land::front);
        Part& loose = board_.parts.emplace_back(Part{.side = on_back ? Side::back : Side::front,
                                                     .position = pad.position,
                                                     .in_bom = false,
                                                     .in_placement = false});
        loose.pads.push_back(std::move(pad));
        loose.bounds = fitted_bounds(loose);
    }

    void add_pins() {
        std::vector<std::vector<const Drill*>> holes(layout_.pins.size());
        for (const Drill& drill : layout_.drills) {
            if (drill.owner.pin) {
                holes[*drill.owner.pin].push_back(&drill);
            }
        }
        for (std::size_t i = 0; i < layout_.pins.size(); ++i) {
            const Pin& pin = layout_.pins[i];
            const auto add = [&](Pad pad) {
                pad.number = pin.number;
                pad.net = pin.net != no_net ? pin.net : pad.net;
                add_pad(pin.part, std::move(pad));
            };
            if (holes[i].empty() && !stacks_[i].empty()) {
                add(stacks_[i].to_pad(pin.position.value_or(Point{}), context_));
            }
            for (const Drill* drill : holes[i]) {
                add(drilled(std::exchange(stacks_[i], {}), *drill, context_));
            }
            if (pin.position) {
                covered_.push_back(*pin.position);
            }
        }
    }

    void add_other_holes() {
        std::erase_if(layout_.drills, [](const Drill& d) { return d.owner.pin.has_value(); });
        const PointIndex index(layout_.drills, position_of);
        std::vector<PadStack> stacks(layout_.drills.size());
        for (LayerId layer = 0; layer < layout_.sheets.size(); ++layer) {
            if (board_.layers[layer].role != LayerRole::copper) {
                continue;
            }
            std::erase_if(layout_.sheets[layer].flashes, [&](const Flash& flash) {
                bool taken = false;
                for (const std::size_t i : index.at(flash.pose.position)) {
                    Drill& drill = layout_.drills[i];
                    if (drill.first_layer <= layer && layer <= drill.last_layer) {
                        stacks[i].add(layer, board_.layers[layer].side,
                                      flash.stamp->as_pad(flash.pose.placement(), context_));
                        Owner& owner = drill.owner;
                        owner.net = owner.net != no_net ? owner.net : flash.owner.net;
                        owner.use = owner.use != PadUse::unknown ? owner.use : flash.owner.use;
                        taken = true;
                    }
                }
                return taken;
            });
        }
        for (std::size_t i = 0; i < stacks.size(); ++i) {
            add_other_hole(layout_.drills[i], drilled(stacks[i], layout_.drills[i], context_));
        }
    }

    void add_other_hole(const Drill& drill, Pad pad) {
        const Hole& hole = drill.placed.hole;
        const Land* land = pad.lands.empty() ? nullptr : &pad.lands.front();
        const bool is_via =
            drill.owner.use == PadUse::via || (drill.owner.use == PadUse::unknown && !drill.part &&
                                               hole.size.width <= largest_unmarked_via);
        const bool has_plain_copper = std::ranges::all_of(pad.lands, [](const Land& its) {
            return its.form == LandForm::circle ||
                   (its.form == LandForm::rectangle && its.size.width == its.size.height);
        });
        if (is_via && hole.plated && hole.form == HoleForm::round && has_plain_copper &&
            drill.first_layer) {
            covered_.push_back(pad.position);
            board_.vias.push_back({.position = pad.position,
                                   .diameter = (land != nullptr ? land->size : hole.size).width,
                                   .drill = hole.size.width,
                                   .first_layer = *drill.first_layer,
                                   .last_layer = *drill.last_layer,
                                   .net = pad.net,
                                   .tented_front = !is_open(Side::front, pad.position),
                                   .tented_back = !is_open(Side::back, pad.position),
                                   .form = land != nullptr ? land->form : LandForm::circle,
                                   .angle = pad.angle});
        } else if (drill.part || hole.plated ||
                   (land != nullptr && land->size.width > hole.size.width)) {
            add_pad(drill.part, std::move(pad));
        } else {
            covered_.push_back(pad.position);
            const Placement placement(pad.position, hole.angle);
            for (Drawing& edge : Stamp(land_like(hole)).as_drawings(placement, context_)) {
                board_.drawings.push_back({std::move(edge.shape), 0, false, layout_.outline_layer});
            }
        }
    }

    void add_loose_pads() {
        for (LayerId id = 0; id < layout_.sheets.size(); ++id) {
            const Side side = board_.layers[id].side;
            if (board_.layers[id].role != LayerRole::copper || side == Side::inner) {
                continue;
            }
            std::erase_if(layout_.sheets[id].flashes, [&](const Flash& flash) {
                if (flash.owner.use != PadUse::pad && !is_open(side, flash.pose.position)) {
                    return false;
                }
                PadStack stack;
                stack.add(id, side, flash.stamp->as_pad(flash.pose.placement(), context_));
                if (!stack.empty()) {
                    Pad pad = stack.to_pad(flash.pose.position, context_);
                    pad.net = flash.owner.net;
                    add_pad(std::nullopt, std::move(pad));
                }
                return true;
            });
        }
    }

    /// The model takes a pad's own mask and paste for granted.
    void drop_openings() {
        const PointIndex index(covered_, [](Point point) { return point; });
        for (LayerId id = 0; id < layout_.sheets.size(); ++id) {
            if (board_.layers[id].role != LayerRole::copper) {
                std::erase_if(layout_.sheets[id].flashes, [&](const Flash& flash) {
                    return !index.at(flash.pose.position).empty();
                });
            }
        }
    }

    Layout& layout_;
    Board& board_;
    std::vector<PadStack> stacks_;
    Context& context_;
    std::vector<PointIndex> openings_; ///< In the mask of the front and of the back.
    std::vector<Point> covered_;
};

} // namespace

void add_pads_and_vias(Layout& layout, std::vector<PadStack> stacks, Context& context) {
    PadMaker(layout, std::move(stacks), context).run();
}

} // namespace pcbx::exchange
