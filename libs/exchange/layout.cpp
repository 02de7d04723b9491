#include "exchange/layout.h"

#include "exchange/finishing.h"

#include <pcbx/support/building.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <initializer_list>
#include <utility>

namespace pcbx::exchange {

Layout::Layout(std::vector<Layer> layers, Context& context) : context_(&context) {
    board.layers = std::move(layers);
    outline_layer = add_layer(board, "Profile", LayerRole::outline, Side::none);
    context.charge_geometry(board.layers.size() * (sizeof(Layer) + sizeof(Sheet)));
    sheets.resize(board.layers.size());
}

bool Layout::wants(LayerId layer) const {
    const Layer& its = board.layers[layer];
    // The mask tells a pad from a covered piece of copper.
    return wants_artwork(layer) || its.role == LayerRole::mask ||
           (its.role == LayerRole::copper && its.side != Side::inner);
}

bool Layout::wants_artwork(LayerId layer) const {
    const Layer& its = board.layers[layer];
    if (its.role != LayerRole::copper) {
        return needs_drawings_on(its, context_->needed()) || may_hold_outline(its);
    }
    return includes(context_->needed(),
                    its.side == Side::inner ? Content::inner_copper : Content::outer_copper);
}

void Layout::draw(Drawing drawing, bool clear, Owner owner) {
    Sheet& sheet = sheets[drawing.layer];
    drawing.net = owner.net;
    const bool is_copper = board.layers[drawing.layer].role == LayerRole::copper;
    if (owner.pin && is_copper && !clear && !sheet.negative) {
        pins[*owner.pin].copper.push_back(std::move(drawing));
    } else if (wants_artwork(drawing.layer)) {
        sheet.marks.push_back({std::move(drawing), clear != sheet.negative});
    }
}

void Layout::flash(LayerId layer, const Stamp& stamp, const Pose& pose, bool clear, Owner owner) {
    Sheet& sheet = sheets[layer];
    const LayerRole role = board.layers[layer].role;
    if (!clear && !sheet.negative &&
        (role == LayerRole::copper || role == LayerRole::mask || role == LayerRole::paste)) {
        sheet.flashes.push_back({&stamp, pose, owner, sheet.marks.size()});
    } else {
        paint(layer, stamp, pose, clear, owner.net);
    }
}

void Layout::paint(LayerId layer, const Stamp& stamp, const Pose& pose, bool clear, NetId net) {
    if (wants_artwork(layer)) {
        for (Drawing& drawing : stamp.as_drawings(pose.placement(), *context_)) {
            drawing.layer = layer;
            draw(std::move(drawing), clear, {net});
        }
    }
}

void Layout::cut(const Ring& ring, bool plated, Drill drill) {
    if (const std::optional<PlacedHole> placed = hole_like(ring)) {
        drill.placed = *placed;
        drill.placed.hole.plated = plated;
        drills.push_back(drill);
    } else {
        board.drawings.push_back({.shape = Polygon{{ring}}, .layer = outline_layer});
    }
}

Board Layout::finish() && {
    add_pads_and_vias(*this, gather_pins(*this, *context_), *context_);
    place_packages(*this, *context_);
    for (LayerId layer = 0; layer < sheets.size(); ++layer) {
        if (!wants_artwork(layer)) {
            sheets[layer] = {};
        }
    }
    add_artwork(*this, *context_);
    return std::move(board);
}

std::optional<LayerId> find_layer(const Board& board, LayerRole role, Side side) {
    for (LayerId id = 0; id < board.layers.size(); ++id) {
        if (board.layers[id].role == role && board.layers[id].side == side) {
            return id;
        }
    }
    return std::nullopt;
}

Layer document_layer(std::string name, Side side) {
    const std::string bare = bare_name(name);
    const auto has = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(
            words, [&](std::string_view word) { return bare.find(word) != std::string::npos; });
    };
    const auto is = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::find(words, bare) != words.end();
    };
    if (side != Side::front && side != Side::back) {
        side = has({"top"}) || is({"ast", "assemt", "ffab", "fcourtyard"})   ? Side::front
               : has({"bot"}) || is({"asb", "assemb", "bfab", "bcourtyard"}) ? Side::back
                                                                             : Side::none;
    }
    LayerRole role = LayerRole::other;
    if (side != Side::none) {
        role = has({"courtyard"})                                    ? LayerRole::courtyard
               : has({"silk"}) || is({"sstop", "ssbot", "ssbottom"}) ? LayerRole::silkscreen
               : has({"assem", "assy", "asm"}) || is({"ast", "asb", "ffab", "bfab"})
                   ? LayerRole::fabrication
                   : LayerRole::other;
    }
    return {std::move(name), role, side};
}

bool may_hold_outline(const Layer& layer) {
    const std::string bare = bare_name(layer.name);
    return layer.role == LayerRole::other &&
           (bare == "keepoutlayer" || bare == "mechanical1" || bare == "edgecuts" ||
            bare == "outline" || bare.find("boardoutline") != std::string::npos);
}

std::string take_value(Part& part) {
    for (const std::string_view name : {"Value", "COMP_VALUE", "Comment"}) {
        const auto found = std::ranges::find_if(part.fields, [&](const Field& field) {
            // Xpedition's COMMENT is a remark. Altium leaves a reference such as =Value as it is.
            return (name == "Comment" ? field.name == name
                                      : equal_ignoring_case(field.name, name)) &&
                   !field.value.starts_with('=');
        });
        if (found != part.fields.end()) {
            std::string value = std::move(found->value);
            part.fields.erase(found);
            return value;
        }
    }
    return {};
}

} // namespace pcbx::exchange
