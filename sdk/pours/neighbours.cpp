#include "neighbours.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>

#include <algorithm>
#include <cstdint>
#include <variant>

namespace pcbx::pours {
namespace {

using Kind = Neighbour::Kind;

const Land* land_on(const Pad& pad, Side side) {
    const auto found = std::ranges::find_if(pad.lands, [&](const Land& land) {
        return side == Side::front ? land.front : side == Side::back ? land.back : land.inner;
    });
    return found == pad.lands.end() ? nullptr : &*found;
}

Box box_of(const Zone& zone) { return inflated(box_around(zone.area.rings), zone.width / 2); }

struct Gatherer {
    const Board& board;
    LayerId layer;
    std::vector<Neighbour>& neighbours;
    std::vector<Box> boxes;

    void add(const Neighbour& neighbour, const Box& box) {
        if (!box.empty()) {
            neighbours.push_back(neighbour);
            boxes.push_back(box);
        }
    }

    void add_drawings(const std::vector<Drawing>& drawings, const Part* part) {
        for (std::size_t i = 0; i < drawings.size(); ++i) {
            const Drawing& drawing = drawings[i];
            const bool outline = board.layers[drawing.layer].role == LayerRole::outline &&
                                 !std::holds_alternative<Text>(drawing.shape);
            if (outline || drawing.layer == layer) {
                add({.kind = outline ? Kind::outline : Kind::drawing,
                     .net = drawing.net,
                     .index = i,
                     .part = part,
                     .drawing = &drawing},
                    bounds_of(drawing));
            }
        }
    }

    void add_pads(const Part& part) {
        for (std::size_t i = 0; i < part.pads.size(); ++i) {
            const Pad& pad = part.pads[i];
            const Land* const land = land_on(pad, board.layers[layer].side);
            if (land != nullptr) {
                add({Kind::pad, pad.net, i, &part, &pad, land}, bounds_of(pad));
            }
            if (pad.hole && (land == nullptr || !pad.hole->plated)) {
                add({Kind::hole, pad.net, i, &part, &pad}, bounds_of(pad));
            }
        }
    }

    void add_routing() {
        for (std::size_t i = 0; i < board.tracks.size(); ++i) {
            if (const Track& track = board.tracks[i]; track.layer == layer) {
                const Shape shape = std::visit([](auto path) { return Shape(path); }, track.path);
                add({Kind::track, track.net, i}, bounds_of(Drawing{shape, track.width}));
            }
        }
        for (std::size_t i = 0; i < board.vias.size(); ++i) {
            if (const Via& via = board.vias[i];
                via.first_layer <= layer && layer <= via.last_layer) {
                add({Kind::via, via.net, i},
                    inflated({via.position, via.position}, std::max(via.diameter, via.drill)));
            }
        }
        for (std::size_t i = 0; i < board.zones.size(); ++i) {
            if (const Zone& zone = board.zones[i]; zone.layer == layer && zone.filled) {
                add({Kind::zone, zone.net, i}, box_of(zone));
            }
        }
    }
};

} // namespace

Neighbourhood::Neighbourhood(const Board& board, const PourRules& rules, LayerId layer,
                             const Charge& charge)
    : charge_(&charge), reach_(rules.reach), tree_(gather(board, rules, layer)) {}

std::vector<Box> Neighbourhood::gather(const Board& board, const PourRules& rules, LayerId layer) {
    Gatherer gatherer{board, layer, neighbours_};
    gatherer.add_routing();
    gatherer.add_drawings(board.drawings, nullptr);
    std::uint64_t seen = board.tracks.size() + board.vias.size() + board.drawings.size();
    for (const Part& part : board.parts) {
        gatherer.add_pads(part);
        gatherer.add_drawings(part.drawings, &part);
        seen += part.pads.size() + part.drawings.size();
    }
    for (std::size_t i = 0; i < rules.keepouts.size(); ++i) {
        if (const Drawing& keepout = rules.keepouts[i]; keepout.layer == layer) {
            gatherer.add(
                {.kind = Kind::keepout, .net = keepout.net, .index = i, .drawing = &keepout},
                bounds_of(keepout));
        }
    }
    for (std::size_t i = 0; i < rules.pours.size(); ++i) {
        if (const Zone& zone = board.zones[rules.pours[i].zone]; zone.layer == layer) {
            gatherer.add({Kind::pour, zone.net, i}, box_of(zone));
        }
    }
    (*charge_)(seen + neighbours_.size() * sizeof(Neighbour));
    return std::move(gatherer.boxes);
}

std::vector<const Neighbour*> Neighbourhood::near(const Box& box) {
    std::vector<const Neighbour*> found;
    std::uint64_t steps = 0;
    tree_.search(inflated(box, reach_), steps, [&](std::size_t index) {
        found.push_back(&neighbours_[index]);
        return false;
    });
    (*charge_)(steps + found.size() * sizeof(void*));
    std::ranges::sort(found);
    return found;
}

Pad pad_like(const Via& via) {
    return {.position = via.position,
            .angle = via.angle,
            .lands = {{.form = via.form, .size = {via.diameter, via.diameter}}},
            .hole = Hole{.size = {via.drill, via.drill}}};
}

Figure figure_of(const Pad& pad, const Land* land, const Treatment& treatment,
                 const Charge& charge) {
    if (land != nullptr && !(pad.hole && treatment.around_hole)) {
        return figure_of(*land, pad.position, pad.angle, charge);
    }
    Figure figure =
        figure_of(land_like(*pad.hole), pad.position, pad.angle + pad.hole->angle, charge);
    figure.radius += treatment.around_hole.value_or(0);
    return figure;
}

} // namespace pcbx::pours
