// Gathers each pin's copper into the lands of a pad.
#include "exchange/finishing.h"

#include <pcbx/support/clipping.h>
#include <pcbx/support/pads.h>

#include <utility>

namespace pcbx::exchange {
namespace {

bool same_shape(const Land& a, const Land& b) {
    return a.form == b.form && a.size == b.size && distance(a.offset, b.offset) < 1e-6 &&
           a.corner_radius == b.corner_radius && a.chamfer == b.chamfer &&
           a.chamfered == b.chamfered && a.outline.rings == b.outline.rings;
}

Polygon outline_on_board(const Pad& piece) {
    Polygon outline = outline_of(piece.lands.front());
    Placement(piece.position, piece.angle).apply(outline);
    return outline;
}

/// The piece's land, in the frame of `pad`.
Land land_in(const Pad& pad, const Pad& piece) {
    Land land = piece.lands.front();
    if (land.form != LandForm::circle && std::abs(piece.angle - pad.angle) > 1e-6) {
        return custom_land(outline_on_board(piece), pad.position, pad.angle);
    }
    const Point centre = Placement(piece.position, piece.angle)(land.offset);
    constexpr double rounding = 0.001;
    land.offset = distance(centre, pad.position) > rounding
                      ? Placement(pad.position, pad.angle).inverse()(centre)
                      : Point{};
    return land;
}

/// Older jobs do not say which flash is a pin's. It is the one at the pin's place.
void claim_flashes(Layout& layout) {
    std::vector<bool> has_copper(layout.pins.size());
    for (const Sheet& sheet : layout.sheets) {
        for (const Flash& flash : sheet.flashes) {
            if (flash.owner.pin) {
                has_copper[*flash.owner.pin] = true;
            }
        }
    }
    std::vector<std::uint32_t> bare;
    for (std::uint32_t i = 0; i < layout.pins.size(); ++i) {
        const Pin& pin = layout.pins[i];
        if (!has_copper[i] && pin.copper.empty() && pin.position && pin.part) {
            bare.push_back(i);
        }
    }
    const PointIndex pins(bare, [&](std::uint32_t i) { return *layout.pins[i].position; });
    const PointIndex drills(layout.drills, [](const Drill& d) { return d.placed.position; });
    for (LayerId layer = 0; layer < layout.sheets.size() && !bare.empty(); ++layer) {
        for (Flash& flash : layout.sheets[layer].flashes) {
            if (flash.owner.pin || flash.owner.use == PadUse::via) {
                continue;
            }
            for (const std::size_t i : pins.at(flash.pose.position)) {
                const Side side = layout.board.parts[*layout.pins[bare[i]].part].side;
                if (side == layout.board.layers[layer].side ||
                    !drills.at(flash.pose.position).empty()) {
                    flash.owner.pin = bare[i];
                    break;
                }
            }
        }
    }
}

} // namespace

void PadStack::add(LayerId layer, Side side, Pad piece) {
    const bool is_further_inner =
        side == Side::inner && std::ranges::any_of(pieces_, [&](const Piece& other) {
            return other.side == Side::inner && other.layer != layer;
        });
    if (!piece.lands.empty() && !is_further_inner) {
        pieces_.push_back({layer, side, std::move(piece)});
    }
}

bool PadStack::reaches(Side side) const {
    return std::ranges::find(pieces_, side, &Piece::side) != pieces_.end();
}

Pad PadStack::to_pad(Point position, Context& context) const {
    Pad pad{.position = position, .angle = pieces_.empty() ? 0 : pieces_.front().pad.angle};
    for (const Side side : {Side::front, Side::inner, Side::back}) {
        std::vector<const Pad*> own;
        for (const Piece& piece : pieces_) {
            if (piece.side == side) {
                own.push_back(&piece.pad);
            }
        }
        if (own.empty()) {
            continue;
        }
        Land land = land_in(pad, *own.front());
        if (!std::ranges::all_of(
                own, [&](const Pad* piece) { return same_shape(land_in(pad, *piece), land); })) {
            std::vector<Drawing> shapes;
            shapes.reserve(own.size());
            for (const Pad* piece : own) {
                shapes.push_back({.shape = outline_on_board(*piece), .filled = true});
            }
            land = custom_land(covered_area(shapes, context), pad.position, pad.angle);
        }
        const auto like = std::ranges::find_if(
            pad.lands, [&](const Land& other) { return same_shape(land, other); });
        Land& kept = like != pad.lands.end() ? *like : pad.lands.emplace_back(std::move(land));
        (side == Side::front ? kept.front : side == Side::back ? kept.back : kept.inner) = true;
    }
    return pad;
}

std::vector<PadStack> gather_pins(Layout& layout, Context& context) {
    claim_flashes(layout);
    std::vector<PadStack> stacks(layout.pins.size());
    for (LayerId layer = 0; layer < layout.sheets.size(); ++layer) {
        if (layout.board.layers[layer].role != LayerRole::copper) {
            continue;
        }
        std::erase_if(layout.sheets[layer].flashes, [&](const Flash& flash) {
            if (const auto pin = flash.owner.pin) {
                stacks[*pin].add(layer, layout.board.layers[layer].side,
                                 flash.stamp->as_pad(flash.pose.placement(), context));
                NetId& net = layout.pins[*pin].net;
                net = net != no_net ? net : flash.owner.net;
            }
            return flash.owner.pin.has_value();
        });
    }
    for (std::size_t i = 0; i < layout.pins.size(); ++i) {
        for (const Drawing& drawing : std::exchange(layout.pins[i].copper, {})) {
            const Point position = layout.pins[i].position.value_or(Point{});
            stacks[i].add(
                drawing.layer, layout.board.layers[drawing.layer].side,
                {.position = position,
                 .lands = {custom_land(covered_area({&drawing, 1}, context), position, 0)}});
        }
    }
    return stacks;
}

} // namespace pcbx::exchange
