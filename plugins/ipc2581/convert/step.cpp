#include "convert/step.h"

#include <pcbx/support/encoding.h>

#include <utility>

namespace pcbx::ipc2581 {

using exchange::Owner;
using exchange::PadUse;

StepBuilder::StepBuilder(Element step, const LayerTable& layers, Shapes& shapes, Context& context)
    : header{.name = std::string(shown_name(step.text("name")))}, layers_(layers), shapes_(shapes),
      context_(context), layout_(layers.layers, context), nets_(layout_.board.nets),
      parts_(layout_, shapes) {
    for (const auto& [name, entry] : layers.entries) {
        if (entry.id && layers.layers[*entry.id].role == LayerRole::copper) {
            layout_.sheets[*entry.id].negative = entry.negative;
        }
    }
}

bool StepBuilder::begin_layer(Element feature) {
    layer_name_ = feature.text("layerRef");
    layer_ = entry_of(layers_.entries, layer_name_);
    if (layer_ == nullptr) {
        shapes_.leave_out("the layer '" + to_utf8(layer_name_.substr(0, 60)) +
                              "' is not declared, so its artwork was left out",
                          feature);
        return false;
    }
    return layer_->drills || (layer_->id && layout_.wants(*layer_->id));
}

void StepBuilder::take(Element record) {
    const std::string_view name = record.name();
    if (name == "Set") {
        add_set(record);
    } else if (name == "PadStack") {
        add_placed_stack(record);
    } else if (name == "PadStackDef") {
        add_definition(record);
    } else if (name == "Package") {
        parts_.add_package(record, context_);
    } else if (name == "Component") {
        parts_.add_component(record, layers_);
        header.has_components = true;
    } else if (name == "LogicalNet") {
        add_net(record);
    } else if (name == "StepRepeat") {
        add_repeat(record);
    } else if (name == "Datum") {
        layout_.board.drill_origin = header.datum = shapes_.point(record);
    } else if (name == "Profile") {
        for (const Element polygon : record) {
            layout_.profile.push_back(shapes_.contour(polygon));
        }
    }
}

Board StepBuilder::finish(const BillOfMaterials& bom, bool from_kicad) {
    if (layout_.drills.empty()) {
        layout_.drills = std::move(implied_drills_);
    }
    parts_.finish(bom, from_kicad, context_);
    return std::move(layout_).finish();
}

NetId StepBuilder::net_of(std::string_view name) {
    return name.empty() || name == "No Net" ? no_net : nets_.id_of(shown_name(name));
}

exchange::Drill StepBuilder::drill_of(Element hole, Owner owner) const {
    const std::string_view plating = hole.text("platingStatus");
    const double diameter = std::abs(shapes_.length(hole, "diameter", 0));
    const auto span = hole.child("Span");
    const bool on_layer = hole.name() != "LayerHole" && hole.name() != "PadstackHoleDef";
    owner.use = plating.starts_with("VIA") ? PadUse::via : owner.use;
    return {.placed = {shapes_.pose(hole).position,
                       {.plated = plating != "NONPLATED", .size = {diameter, diameter}}},
            .owner = owner,
            .first_layer = layers_.copper_named(span       ? span->text("fromLayer")
                                                : on_layer ? std::string_view(layer_->from)
                                                           : ""),
            .last_layer = layers_.copper_named(span       ? span->text("toLayer")
                                               : on_layer ? std::string_view(layer_->to)
                                                          : "")};
}

void StepBuilder::add_definition(Element record) {
    PadStackDefinition& definition = definitions_[std::string(record.text("name"))];
    for (const Element child : record) {
        if (child.name() == "PadstackHoleDef") {
            definition.drill = drill_of(child, {});
        } else if (child.name() == "PadstackPadDef" && child.text("padUse") == "REGULAR") {
            definition.stamps.emplace(child.text("layerRef"), shapes_.stamp_in(child));
        }
    }
}

/// Altium, and revision A, place a pad on all its layers at once.
void StepBuilder::add_placed_stack(Element record) {
    Owner owner{net_of(record.text("net")), PadUse::pad};
    for (const Element child : record) {
        if (child.name() == "LayerHole") {
            layout_.drills.push_back(drill_of(child, owner));
            owner.use = layout_.drills.back().owner.use;
            stacks_have_holes_ = true;
        } else if (child.name() == "LayerPad") {
            add_pad(child, child.text("layerRef"), false, owner);
        }
    }
}

void StepBuilder::add_net(Element record) {
    const NetId net = net_of(record.text("name"));
    for (const Element child : record) {
        if (child.name() == "PinRef" || child.name() == "LogicalNetPin") {
            layout_.pins[parts_.pin_at(child, std::nullopt)].net = net;
        }
    }
}

void StepBuilder::add_repeat(Element record) {
    header.repeats.push_back(
        {.step = std::string(shown_name(record.text("stepRef"))),
         .pose = {shapes_.point(record), record.number("angle", 0), record.flag("mirror")},
         .pitch = {shapes_.length(record, "dx", 0), -shapes_.length(record, "dy", 0)},
         .columns = record.number("nx", 1),
         .rows = record.number("ny", 1),
         .place = {.offset = record.offset()}});
}

void StepBuilder::add_set(Element set) {
    if (layer_ == nullptr) {
        return;
    }
    const std::string_view usage = set.text("padUsage");
    const Owner owner{net_of(set.text("net")),
                      usage == "VIA" ? PadUse::via
                      : usage.empty() || usage == "NONE" || usage == "THIEVING" || usage == "PLANE"
                          ? PadUse::unknown
                          : PadUse::pad};
    const bool clear = set.text("polarity") == "NEGATIVE";
    for (const Element child : set) {
        const std::size_t drills = layout_.drills.size();
        if (child.name() == "Pad") {
            add_pad(child, layer_name_, clear, owner);
        } else if (child.name() == "Features" || child.name().ends_with("Fiducial")) {
            add_features(child, clear,
                         {owner.net, child.name() == "Features" ? PadUse::unknown : PadUse::pad});
        } else if (child.name() == "Hole" && !stacks_have_holes_) {
            layout_.drills.push_back(drill_of(child, owner));
        } else if (child.name() == "SlotCavity" || child.name() == "Slot") {
            add_slot(child, drill_of(child, owner));
        }
        if (layout_.drills.size() > drills && !set.text("componentRef").empty()) {
            parts_.claim_drill(set.text("componentRef"));
        }
    }
}

void StepBuilder::add_pad(Element pad, std::string_view layer_name, bool clear, Owner owner) {
    const LayerEntry* layer = entry_of(layers_.entries, layer_name);
    if (layer == nullptr || !layer->id || !layout_.wants(*layer->id)) {
        return;
    }
    const exchange::Pose pose = shapes_.pose(pad);
    const bool on_copper = layers_.layers[*layer->id].role == LayerRole::copper;
    if (const auto reference = pad.child("PinRef"); reference && on_copper) {
        const auto location = pad.child("Location");
        owner.pin = parts_.pin_at(*reference, location ? shapes_.point(*location) : pose.position);
    }
    const exchange::Stamp* stamp = shapes_.stamp_in(pad);
    if (const auto* definition = entry_of(definitions_, pad.text("padstackDefRef"))) {
        const auto* const* own =
            stamp == nullptr ? entry_of(definition->stamps, layer_name) : nullptr;
        stamp = own != nullptr ? *own : stamp;
        if (definition->drill && on_copper && layer->side != Side::none) {
            exchange::Drill& drill = implied_drills_.emplace_back(*definition->drill);
            drill.placed.position = pose.placement()(drill.placed.position);
        }
    }
    if (stamp != nullptr) {
        layout_.flash(*layer->id, *stamp, pose, clear, owner);
    }
}

void StepBuilder::add_features(Element features, bool clear, Owner owner) {
    if (!layer_->id) {
        return;
    }
    std::vector<exchange::Pose> poses;
    std::vector<const exchange::Stamp*> stamps;
    std::vector<Imprint> imprints;
    for (const Element child : features) {
        if (child.name() == "Location") {
            poses.push_back({shapes_.point(child)});
        } else if (const exchange::Stamp* stamp = shapes_.stamp(child)) {
            stamps.push_back(stamp);
        } else {
            shapes_.draw(child, imprints);
        }
    }
    poses.resize(std::max<std::size_t>(poses.size(), 1));
    const exchange::Pose form = shapes_.pose(features, {});
    for (exchange::Pose& pose : poses) {
        pose = {pose.position + form.position, form.angle, form.mirrored, form.scale};
        context_.charge_geometry(stamps.size() * sizeof(exchange::Flash));
        for (const exchange::Stamp* stamp : stamps) {
            layout_.flash(*layer_->id, *stamp, pose, clear, owner);
        }
        const Placement placement = pose.placement();
        for (Imprint imprint : imprints) {
            if (poses.size() > 1) {
                context_.charge_geometry(geometry_bytes(imprint.drawing));
            }
            placement.apply(imprint.drawing);
            imprint.drawing.layer = *layer_->id;
            layout_.draw(std::move(imprint.drawing), clear != imprint.clear, owner);
        }
    }
}

void StepBuilder::add_slot(Element slot, exchange::Drill drill) {
    const Placement placement = shapes_.pose(slot).placement();
    const exchange::Stamp* stamp = shapes_.stamp_in(slot);
    const bool plated = drill.placed.hole.plated;
    for (Drawing& drawing :
         stamp != nullptr ? stamp->as_drawings(placement, context_) : std::vector<Drawing>()) {
        if (const auto* polygon = std::get_if<Polygon>(&drawing.shape)) {
            for (const Ring& ring : polygon->rings) {
                layout_.cut(ring, plated, drill);
            }
        } else if (const auto* circle = std::get_if<Circle>(&drawing.shape)) {
            layout_.cut(flatten(*circle), plated, drill);
        } else if (const auto* line = std::get_if<Segment>(&drawing.shape);
                   line != nullptr && drawing.width > 0) {
            drill.placed = exchange::slot_between(line->start, line->end, drawing.width);
            drill.placed.hole.plated = plated;
            layout_.drills.push_back(drill);
        } else {
            layout_.board.drawings.emplace_back(std::move(drawing)).layer = layout_.outline_layer;
        }
    }
}

} // namespace pcbx::ipc2581
