#include "convert/pads.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

namespace pcbx::gerber {
namespace {

/// Drill files are often coarser than plots.
constexpr double concentric = 0.04;
/// Where nothing says what a hole is for, a smaller one in a round land is a via.
constexpr double smallest_pin_hole = 0.56;
constexpr double smallest_pin_land = 1.05;

bool is_same_size(Size a, Size b) {
    constexpr double rounding = 0.005;
    return std::abs(a.width - b.width) < rounding && std::abs(a.height - b.height) < rounding;
}

bool is_same_shape(const Spot& a, const Spot& b) {
    return distance(a.box.min, b.box.min) + distance(a.box.max, b.box.max) < 0.012 &&
           a.figure.land.form == b.figure.land.form &&
           std::abs(a.figure.land.corner_radius - b.figure.land.corner_radius) < 0.01;
}

double narrowest(const Spot& spot) {
    return std::min(spot.figure.land.size.width, spot.figure.land.size.height);
}

/// In the frame of a pad that has its position and angle.
Land land_in(const Pad& pad, const Spot& spot, bool drilled) {
    Land land = drilled && spot.figure.solid ? *spot.figure.solid : spot.figure.land;
    const double turn = std::abs(std::remainder(spot.figure.angle - pad.angle, 180));
    const bool across = std::abs(turn - 90) < 0.01;
    if (land.form == LandForm::custom ||
        (land.form != LandForm::circle && turn > 0.01 && !across)) {
        return custom_land(outline_at(land, spot.position, spot.figure.angle), pad.position,
                           pad.angle);
    }
    if (across) {
        std::swap(land.size.width, land.size.height);
    }
    if (distance(spot.position, pad.position) > concentric) {
        land.offset = Placement(pad.position, pad.angle).inverse()(spot.position);
    }
    return land;
}

class Joiner {
public:
    Joiner(CopperSorter& sorter, Stack& stack, Board& board, Context& context)
        : sorter_(sorter), spots_(sorter.spots), stack_(stack), board_(board),
          nearby_(boxes_of_spots(), context) {}

    Pads join(Holes holes) {
        drop_repeats();
        if (!holes.known) {
            holes.drills = implied_holes();
        }
        std::vector<std::vector<Spot*>> lands;
        lands.reserve(holes.drills.size());
        for (const Drill& drill : holes.drills) {
            lands.push_back(take_lands(drill, true));
        }
        tents_vias_ = are_mostly_covered(holes.drills, lands);
        for (std::size_t i = 0; i < lands.size(); ++i) {
            const Drill& drill = holes.drills[i];
            const bool may_be_off_centre = lands[i].empty() && drill.use != Use::via;
            add_hole(drill, may_be_off_centre ? take_lands(drill, false) : lands[i]);
        }
        for (Drawing& route : holes.routes) {
            route.layer = stack_.outline;
            board_.drawings.push_back(std::move(route));
        }
        for (const Spot& spot : spots_) {
            if (!spot.taken) {
                add_surface_spot(spot);
            }
        }
        return std::move(result_);
    }

private:
    [[nodiscard]] std::vector<Box> boxes_of_spots() const {
        std::vector<Box> boxes(spots_.size());
        std::ranges::transform(spots_, boxes.begin(), &Spot::box);
        return boxes;
    }

    [[nodiscard]] Side side_of(const Spot& spot) const { return board_.layers[spot.layer].side; }
    Face& face_of(const Spot& spot) {
        return side_of(spot) == Side::front ? stack_.front_face : stack_.back_face;
    }
    bool is_covered(const Spot& spot) {
        return face_of(spot).mask.known() && !face_of(spot).mask.expose(spot.box);
    }

    /// Some tools plot a pad again after a pour.
    void drop_repeats() {
        for (Spot& spot : spots_) {
            if (spot.taken || spot.is_named()) {
                continue;
            }
            nearby_.search(box_at(centre_of(spot.box)), [&](std::size_t index) {
                Spot& other = spots_[index];
                other.taken = other.taken || (&other > &spot && other.layer == spot.layer &&
                                              !other.is_named() && is_same_shape(spot, other));
                return other.taken;
            });
        }
    }

    /// Without a drill file, like spots on both faces show where the plated holes are.
    std::vector<Drill> implied_holes() {
        const auto may_be_drilled = [&](const Spot& spot, Side side) {
            if (spot.taken || side_of(spot) != side || spot.use == Use::surface_pad) {
                return false;
            }
            const Land& land = spot.figure.land;
            const bool oblong = land.form == LandForm::rectangle && land.corner_radius == 0 &&
                                !is_same_size(land.size, {land.size.height, land.size.width});
            return spot.use != Use::unknown || (!oblong && (narrowest(spot) < smallest_pin_land ||
                                                            !face_of(spot).paste.frame(spot.box)));
        };
        std::vector<Drill> drills;
        for (const Spot& spot : spots_) {
            if (may_be_drilled(spot, Side::front) &&
                nearby_.any(box_at(spot.position), [&](std::size_t index) {
                    return is_same_shape(spot, spots_[index]) &&
                           may_be_drilled(spots_[index], Side::back);
                })) {
                drills.push_back({.path = {spot.position, spot.position}, .plated = true});
            }
        }
        return drills;
    }

    /// On each layer, the spot that suits the hole best. They are in stack order.
    std::vector<Spot*> take_lands(const Drill& drill, bool centred) {
        const Point centre = midpoint(drill.path.start, drill.path.end);
        const auto unsuitedness = [&](const Spot* spot) {
            const bool other_use = drill.use != Use::unknown && spot->use != drill.use;
            return std::tuple(other_use, narrowest(*spot) < drill.diameter - concentric,
                              distance(spot->box.min, spot->box.max), spot);
        };
        std::map<LayerId, Spot*> best;
        nearby_.search(box_at(centre), [&](std::size_t index) {
            Spot& spot = spots_[index];
            const bool in_span =
                drill.span.first == 0 || drill.span.second > stack_.back + 1 ||
                (spot.layer + 1 >= drill.span.first && spot.layer < drill.span.second);
            const bool fits =
                centred ? std::min(distance(spot.position, centre),
                                   distance(centre_of(spot.box), centre)) < concentric
                        : narrowest(spot) > drill.diameter && drill.diameter >= smallest_pin_hole;
            if (!spot.taken && fits && in_span && spot.use != Use::surface_pad &&
                (drill.use != Use::via || !spot.is_named())) {
                Spot*& kept = best[spot.layer];
                kept = kept == nullptr || unsuitedness(&spot) < unsuitedness(kept) ? &spot : kept;
            }
            return spot.taken;
        });
        std::vector<Spot*> lands;
        for (const auto& [layer, spot] : best) {
            spot->taken = true;
            lands.push_back(spot);
        }
        return lands;
    }

    /// Of the small holes. If so, one that has an opening of its own is a pin's or a test point.
    bool are_mostly_covered(const std::vector<Drill>& drills,
                            const std::vector<std::vector<Spot*>>& lands) {
        std::ptrdiff_t balance = 0;
        for (std::size_t i = 0; i < drills.size(); ++i) {
            if (drills[i].diameter < smallest_pin_hole && !lands[i].empty() &&
                side_of(*lands[i].front()) != Side::inner) {
                balance += is_covered(*lands[i].front()) ? 1 : -2;
            }
        }
        return balance > 0;
    }

    bool is_via(const Drill& drill, const std::vector<Spot*>& outer) {
        const auto all = [&](auto test) { return std::ranges::all_of(outer, test); };
        if (drill.plated == false || drill.path.start != drill.path.end ||
            !all([](const Spot* spot) { return !spot->is_named() && spot->use != Use::pad; })) {
            return false;
        }
        if (drill.use != Use::unknown) {
            return drill.use == Use::via;
        }
        if (outer.empty()) {
            return drill.diameter < smallest_pin_hole;
        }
        return all([&](const Spot* spot) {
            const Size size = spot->figure.land.size;
            const bool round = spot->figure.land.form == LandForm::circle ||
                               (spot->figure.solid && spot->figure.solid->form == LandForm::circle);
            const bool small = size.width < smallest_pin_land ||
                               (drill.diameter > 0 && drill.diameter < smallest_pin_hole);
            return spot->use == Use::via ||
                   (is_same_size(size, {size.height, size.width}) &&
                    ((small && round && !(tents_vias_ && face_of(*spot).mask.frame(spot->box))) ||
                     is_covered(*spot)));
        });
    }

    void add_hole(const Drill& drill, const std::vector<Spot*>& lands) {
        std::vector<Spot*> outer;
        for (Spot* spot : lands) {
            if (side_of(*spot) != Side::inner) {
                outer.push_back(spot);
            } else if (spot->figure.land.form == LandForm::custom) {
                sorter_.add_as_copper(*spot); // It may be a thermal.
            } else {
                result_.inner_lands.push_back(*spot);
            }
        }
        const bool has_ring = std::ranges::any_of(lands, [&](const Spot* spot) {
            return spot->is_named() || narrowest(*spot) > drill.diameter + concentric;
        });
        if (is_via(drill, outer) && (!lands.empty() || drill.plated == true)) {
            add_via(drill, lands, outer);
        } else if (has_ring || (drill.plated == true && drill.use == Use::pad)) {
            add_drilled_pad(drill, outer, outer.size() < lands.size());
        } else {
            add_bare_hole(drill);
        }
    }

    void add_bare_hole(const Drill& drill) {
        const auto [start, end] = drill.path;
        const double radius = drill.diameter / 2;
        if (start == end) {
            board_.drawings.push_back({.shape = Circle{start, radius}, .layer = stack_.outline});
            return;
        }
        const double angle = angle_of(end - start);
        const Point aside = direction(angle + 90) * radius;
        for (const Shape& shape :
             {Shape(Segment{start + aside, end + aside}), Shape(Arc{end, radius, angle + 90, -180}),
              Shape(Segment{end - aside, start - aside}),
              Shape(Arc{start, radius, angle - 90, -180})}) {
            board_.drawings.push_back({.shape = shape, .layer = stack_.outline});
        }
    }

    void add_via(const Drill& drill, const std::vector<Spot*>& lands,
                 const std::vector<Spot*>& outer) {
        Via via{drill.path.start, drill.diameter, drill.diameter, 0, stack_.back};
        if (drill.span.first != 0 && drill.span.second <= stack_.back + 1) {
            via.first_layer = static_cast<LayerId>(drill.span.first - 1);
            via.last_layer = static_cast<LayerId>(drill.span.second - 1);
        } else if (lands.size() > 1) {
            via.first_layer = lands.front()->layer;
            via.last_layer = lands.back()->layer;
        }
        const std::vector<Spot*>& shown = outer.empty() ? lands : outer;
        if (!shown.empty()) {
            const Spot& smallest = **std::ranges::min_element(
                shown, {}, [](const Spot* spot) { return narrowest(*spot); });
            via.position = smallest.position;
            via.diameter = narrowest(smallest);
            via.net = smallest.net;
            if (smallest.figure.land.form == LandForm::rectangle) {
                via.form = LandForm::rectangle;
                via.angle = smallest.figure.angle;
            }
        }
        for (const Spot* spot : outer) {
            (side_of(*spot) == Side::front ? via.tented_front : via.tented_back) =
                is_covered(*spot);
            if (narrowest(*spot) > via.diameter + concentric) {
                sorter_.add_as_copper(*spot);
            }
        }
        board_.vias.push_back(via);
    }

    LoosePad& add_pad(const Spot& spot) {
        return result_.pads.emplace_back(LoosePad{{.number = spot.labels->pin,
                                                   .position = spot.position,
                                                   .angle = spot.figure.angle,
                                                   .net = spot.net},
                                                  spot.labels,
                                                  spot.group,
                                                  side_of(spot)});
    }

    void add_drilled_pad(const Drill& drill, const std::vector<Spot*>& outer, bool inner) {
        static const Labels none;
        const auto [start, end] = drill.path;
        const Point centre = midpoint(start, end);
        Pad& pad = (outer.empty() ? result_.pads.emplace_back(LoosePad{{.position = centre}, &none})
                                  : add_pad(*outer.front()))
                       .pad;
        if (distance(pad.position, centre) > concentric) {
            pad.position = centre;
        }
        pad.hole = {.form = start == end ? HoleForm::round : HoleForm::slot,
                    .plated = drill.plated.value_or(true),
                    .size = {distance(start, end) + drill.diameter, drill.diameter}};
        if (start != end) {
            const double turn = std::remainder(angle_of(end - start) - pad.angle, 180);
            const double square = 90 * std::round(turn / 90);
            pad.hole->angle = std::abs(turn - square) < 0.5 ? square : turn;
        }
        const bool alike = outer.size() == 2 && is_same_shape(*outer[0], *outer[1]);
        for (std::size_t i = 0; i < (alike ? 1 : outer.size()); ++i) {
            Land& land = pad.lands.emplace_back(land_in(pad, *outer[i], true));
            land.front = side_of(*outer[i]) == Side::front;
            land.back = alike || !land.front;
            land.inner = inner && i == 0;
        }
    }

    void add_surface_spot(const Spot& spot) {
        const bool is_pad = side_of(spot) != Side::inner &&
                            (spot.use != Use::via || face_of(spot).paste.frame(spot.box)) &&
                            (spot.is_named() || spot.use != Use::unknown || !is_covered(spot));
        if (!is_pad) {
            sorter_.add_as_copper(spot);
            return;
        }
        Land& land = add_pad(spot).pad.lands.emplace_back(spot.figure.land);
        land.front = side_of(spot) == Side::front;
        land.back = !land.front;
    }

    CopperSorter& sorter_;
    std::vector<Spot>& spots_;
    Stack& stack_;
    Board& board_;
    Nearby nearby_;
    bool tents_vias_ = false;
    Pads result_;
};

} // namespace

Pads join_pads(CopperSorter& sorter, Holes holes, Stack& stack, Board& board, Context& context) {
    return Joiner(sorter, stack, board, context).join(std::move(holes));
}

} // namespace pcbx::gerber
