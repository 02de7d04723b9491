#include "convert/elements.h"

#include "convert/text.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace pcbx::eagle {
namespace {

/// Sorted by name. Eagle keeps the names in upper case.
std::vector<Field> read_fields(Node element) {
    std::vector<Field> fields;
    for (const Node attribute : element.children("attribute")) {
        const std::string_view name = attribute.word("name");
        if (name != "NAME" && name != "VALUE" && attribute.has("value")) {
            fields.push_back({attribute.text("name"), attribute.text("value")});
        }
    }
    // An attribute that is shown in two places is listed twice.
    std::ranges::sort(fields, {}, &Field::name);
    fields.erase(std::ranges::unique(fields, {}, &Field::name).begin(), fields.end());
    return fields;
}

/// Puts what the placeholder stands for into the label. False if nothing has that name.
bool fill_in(Label& label, const Part& part, const Conversion& conversion) {
    Text& text = std::get<Text>(label.drawing.shape);
    const auto field = std::ranges::lower_bound(part.fields, label.placeholder, {}, &Field::name);
    if (label.placeholder == "NAME") {
        text.content = part.reference;
        text.role = TextRole::reference;
    } else if (label.placeholder == "VALUE") {
        text.content = part.value;
        text.role = TextRole::value;
    } else if (field != part.fields.end() && field->name == label.placeholder) {
        text.content = field->value;
    } else if (const std::string* variable = variable_for(label, conversion)) {
        text.content = *variable;
    } else {
        return false;
    }
    conversion.context.charge_geometry(text.content.size()); // Even if it is not shown.
    return true;
}

/// Adds the attributes that have a place of their own, and returns their names, sorted.
std::vector<std::string> add_attribute_labels(Node element, Part& part, Conversion& conversion) {
    std::vector<std::string> shown;
    for (const Node attribute : element.children("attribute")) {
        const std::string_view display = attribute.word("display");
        if (display == "off" || !attribute.has("x") || !attribute.has("size") ||
            !attribute.has("layer")) {
            continue;
        }
        shown.push_back(upper_case(attribute.text("name")));
        const LayerId layer = conversion.layers.id_for_text(attribute.integer("layer"));
        if (!conversion.wants_drawings_on(layer)) {
            continue;
        }
        Label label = read_label(attribute, layer);
        label.placeholder = shown.back();
        std::string& content = std::get<Text>(label.drawing.shape).content;
        if (!fill_in(label, part, conversion)) {
            content = attribute.text("value");
        }
        if (display == "name" || display == "both") {
            content = attribute.text("name") + (display == "both" ? " = " + content : "");
        }
        add_label(std::move(label), conversion, part.drawings);
    }
    std::ranges::sort(shown);
    return shown;
}

void place_package(const Package& package, Node element, Part& part, Conversion& conversion) {
    conversion.context.charge_geometry(package.bytes);
    const Placement placement(part.position, part.angle, part.side == Side::back);
    part.bounds = package.part.bounds;
    part.mounting = package.part.mounting;
    part.in_placement = package.part.in_placement;
    part.pads = package.part.pads;
    for (Pad& pad : part.pads) {
        placement.apply(pad);
    }
    part.drawings.reserve(package.part.drawings.size() + package.labels.size());
    for (const Drawing& drawing : package.part.drawings) {
        placement.apply(part.drawings.emplace_back(drawing));
    }
    for (const Drawing& cutout : package.cutouts) {
        placement.apply(conversion.cutouts.emplace_back(cutout));
    }

    // Smashing turns a package's placeholders into attributes, which can be moved or deleted.
    const bool smashed = element.word("smashed") == "yes";
    const bool spin = element.rotation().spin;
    const std::vector<std::string> shown = add_attribute_labels(element, part, conversion);
    for (Label label : package.labels) {
        if (!label.placeholder.empty() && (std::ranges::binary_search(shown, label.placeholder) ||
                                           (fill_in(label, part, conversion) && smashed))) {
            continue;
        }
        placement.apply(label.drawing);
        label.spin = label.spin || spin;
        add_label(std::move(label), conversion, part.drawings);
    }
}

Part read_element(Node element) {
    const Rotation rotation = element.rotation();
    // Eagle turns and then negates X; the model negates Y and then turns.
    return {.reference = element.text("name"),
            .value = element.text("value"),
            .footprint = element.text("package"),
            .library = element.text("library"),
            .id = element.text("logical_identifier"),
            .side = rotation.mirrored ? Side::back : Side::front,
            .position = element.point(),
            .angle = normalised_angle(rotation.mirrored ? 180 - rotation.angle : rotation.angle),
            .bounds = {{}, {}},
            .fitted = element.word("populate") != "no",
            .fields = read_fields(element)};
}

} // namespace

Elements::Elements(Node board, Conversion& conversion)
    : conversion_(&conversion), packages_(board.child("libraries"), conversion) {
    std::vector<Part>& parts = conversion.board.parts;
    const Node elements = board.child("elements");
    parts.reserve(elements.breadth());
    ids_.reserve(parts.capacity());
    for (const Node element : elements.children("element")) {
        ids_.emplace(element.word("name"), static_cast<PartId>(parts.size()));
        Part& part = parts.emplace_back(read_element(element));
        const Package* const package = packages_.find(element, part.side == Side::back);
        package_of_.push_back(package);
        if (package != nullptr) {
            element.blame_for([&] { place_package(*package, element, part, conversion); });
        } else {
            conversion.warn(
                fmt::format("library '{}' has no package '{}', so its parts have no pads",
                            part.library, part.footprint),
                element);
        }
    }
}

std::optional<PartId> Elements::find(std::string_view name) const {
    const auto found = ids_.find(name);
    return found == ids_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::size_t> Elements::pad_extended_by(PartId part, std::size_t drawing) const {
    const auto& extensions = package_of_[part]->pad_extensions;
    const auto found = std::ranges::lower_bound(extensions, std::pair(drawing, std::size_t{0}));
    return found != extensions.end() && found->first == drawing ? std::optional(found->second)
                                                                : std::nullopt;
}

void Elements::connect(Node contact, NetId net) {
    if (const std::optional<PartId> id = find(contact.word("element"))) {
        const Package* const package = package_of_[*id];
        if (package == nullptr) {
            return;
        }
        const std::string_view name = contact.word("pad");
        const auto pad =
            std::ranges::lower_bound(package->pads_by_name, std::pair(name, std::size_t{0}));
        if (pad != package->pads_by_name.end() && pad->first == name) {
            conversion_->board.parts[*id].pads[pad->second].net = net;
            return;
        }
    }
    conversion_->warn("a signal names a pad that is not on the board", contact);
}

void Elements::spread_nets() {
    for (std::size_t id = 0; id < package_of_.size(); ++id) {
        if (package_of_[id] != nullptr) {
            Part& part = conversion_->board.parts[id];
            for (const auto& [drawing, pad] : package_of_[id]->pad_extensions) {
                part.drawings[drawing].net = part.pads[pad].net;
            }
        }
    }
}

} // namespace pcbx::eagle
