#include "convert/parts.h"

#include <pcbx/support/building.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <utility>

namespace pcbx::ipc2581 {
namespace {

/// Of an Outline, or of a SilkScreen's or an AssemblyDrawing's children.
void add_markings(Element element, std::vector<Drawing>& drawings, Shapes& shapes,
                  Context& context) {
    if (element.name() == "Outline") {
        std::vector<Imprint> imprints;
        shapes.draw(element, imprints);
        for (Imprint& imprint : imprints) {
            drawings.emplace_back(std::move(imprint.drawing)).filled = false;
        }
    } else if (element.name() == "Marking") {
        if (const exchange::Stamp* stamp = shapes.stamp_in(element)) {
            for (Drawing& drawing : stamp->as_drawings(shapes.pose(element).placement(), context)) {
                drawings.push_back(std::move(drawing));
            }
        }
    }
}

/// Allegro's device often names the part where it has no value, but may be the package again.
std::string value_of(Part& part, std::string_view device, bool from_kicad) {
    if (std::string value = exchange::take_value(part); !value.empty()) {
        return value;
    }
    const bool tells_more = !is_blank(device) && !equal_ignoring_case(device, part.footprint);
    return tells_more && !from_kicad ? std::string(device) : "";
}

} // namespace

void Parts::add_package(Element record, Context& context) {
    exchange::Package package{.name = std::string(shown_name(record.text("name")))};
    for (const Element child : record) {
        if (child.name() == "Pin") {
            const exchange::Pose pose = shapes_.pose(child);
            package.pins.push_back({std::string(shown_name(child.text("number"))), pose.position,
                                    shapes_.stamp_in(child), pose, child.text("type") == "THRU"});
        } else if (child.name() == "SilkScreen" || child.name() == "AssemblyDrawing") {
            for (const Element marking : child) {
                add_markings(marking,
                             child.name() == "SilkScreen" ? package.silkscreen : package.assembly,
                             shapes_, context);
            }
        } else {
            add_markings(child, package.outline, shapes_, context);
        }
    }
    packages_.emplace(record.text("name"), std::move(package));
}

void Parts::add_component(Element record, const LayerTable& layers) {
    const exchange::Pose pose = shapes_.pose(record);
    const LayerEntry* layer = entry_of(layers.entries, record.text("layerRef"));
    // On a rigid-flex board a part may sit on an inner layer.
    const Side side = layer != nullptr && layer->side != Side::none ? layer->side
                      : pose.mirrored                               ? Side::back
                                                                    : Side::front;
    const std::string_view mount = record.text("mountType");
    Part part{.reference = std::string(shown_name(record.text("refDes"))),
              .side = side,
              .position = pose.position,
              .angle = pose.angle,
              .mounting = mount == "SMT"                           ? Mounting::surface
                          : mount == "THMT" || mount == "PRESSFIT" ? Mounting::through_hole
                                                                   : Mounting::unspecified};
    for (const Element child : record) {
        if (child.name() == "NonstandardAttribute" && !is_blank(child.text("value"))) {
            part.fields.push_back(
                {std::string(child.text("name")), std::string(child.text("value"))});
        }
    }
    const double height = shapes_.length(record, "height", 0);
    by_reference_[part.reference].push_back(static_cast<PartId>(listings_.size()));
    listings_.push_back(
        {std::string(record.text("packageRef")), std::string(shown_name(record.text("part")))});
    layout_.components.push_back({.height = height > 0 ? std::optional(height) : std::nullopt});
    layout_.board.parts.push_back(std::move(part));
}

std::uint32_t Parts::pin_at(Element reference, std::optional<Point> position) {
    const std::string_view component = shown_name(reference.text("componentRef"));
    const std::string_view number = shown_name(reference.text("pin"));
    std::string key = std::string(component) + '\0' + std::string(number) + '\0';
    if (position) {
        key.append(reinterpret_cast<const char*>(&*position), sizeof(Point));
    }
    const auto [entry, is_new] =
        pins_.try_emplace(std::move(key), static_cast<std::uint32_t>(layout_.pins.size()));
    if (is_new) {
        layout_.pins.push_back({.number = std::string(number), .position = position});
        pin_references_.emplace_back(component);
    }
    return entry->second;
}

void Parts::claim_drill(std::string_view reference) {
    drill_references_.emplace_back(layout_.drills.size() - 1, shown_name(reference));
}

/// References may repeat.
std::optional<PartId> Parts::part_at(std::string_view reference, Point point) const {
    const std::vector<PartId>* parts = entry_of(by_reference_, reference);
    if (parts == nullptr) {
        return std::nullopt;
    }
    constexpr std::size_t most_compared = 256;
    return std::ranges::min(
        std::span(*parts).first(std::min(parts->size(), most_compared)), {},
        [&](PartId id) { return distance(layout_.board.parts[id].position, point); });
}

void Parts::finish(const BillOfMaterials& bom, bool from_kicad, Context& context) {
    for (std::size_t i = 0; i < layout_.pins.size(); ++i) {
        exchange::Pin& pin = layout_.pins[i];
        pin.part = part_at(pin_references_[i], pin.position.value_or(Point{}));
    }
    for (const auto& [index, reference] : drill_references_) {
        layout_.drills[index].part = part_at(reference, layout_.drills[index].placed.position);
    }
    for (PartId id = 0; id < listings_.size(); ++id) {
        Part& part = layout_.board.parts[id];
        exchange::Component& component = layout_.components[id];
        component.package = entry_of(packages_, listings_[id].package);
        component.back_rule = from_kicad ? exchange::BackRule::mirrored_package_supplement
                                         : exchange::BackRule::turn_then_mirror;
        part.footprint = shown_name(listings_[id].package);
        if (const BomEntry* entry = entry_of(bom.entries, part.reference)) {
            part.fitted = entry->fitted;
            part.in_bom = bom.items[entry->item].is_bought;
            // KiCad numbers the copies of a footprint, except here.
            part.footprint = entry->footprint.empty() ? part.footprint : entry->footprint;
            std::vector<Field> own =
                std::exchange(part.fields, bom.fields_of(bom.items[entry->item]));
            context.charge_geometry(geometry_bytes(part) + own.size() * part.fields.size());
            for (Field& field : own) {
                set_field(part.fields, field.name, std::move(field.value));
            }
        } else if (listings_[id].device.empty()) { // Allegro's symbols that are only artwork.
            part.in_bom = part.in_placement = false;
        }
        part.value = value_of(part, listings_[id].device, from_kicad);
    }
}

} // namespace pcbx::ipc2581
