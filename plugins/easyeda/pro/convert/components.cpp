#include "pro/convert/components.h"

#include "common/lcsc_number.h"
#include "pro/convert/pads.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>

namespace pcbx::easyeda {
namespace {

constexpr Slot attribute_key{7, "key"};
constexpr Slot attribute_value{8, "value"};

/// The component's own attributes over its device's.
class Attributes {
public:
    Attributes(const ProComponent& component, const ProProject& project, Context& context)
        : context_(context) {
        add(component.record->find({7, "attrs"}));
        for (const ProRecord* attribute : component.attributes) {
            // An attribute that is only there to be printed may leave its value to the others.
            if (const auto value = attribute->find(attribute_value)) {
                values_[attribute->word(attribute_key)] = text_of(*value);
            }
        }
        if (const auto device = project.devices.find(raw("Device"));
            device != project.devices.end()) {
            add(device->second.attributes);
            values_["Device"] = device->second.title;
        }
    }

    [[nodiscard]] std::string_view raw(std::string_view name) const {
        const auto found = values_.find(name);
        return found == values_.end() ? std::string_view() : found->second;
    }

    /// After an equals sign, {Name} stands for another attribute.
    [[nodiscard]] std::string expanded(std::string_view name, int depth = 0) const {
        constexpr int deepest_reference = 3;
        std::string_view rest = raw(name);
        context_.charge_geometry(sizeof(std::string_view) + rest.size());
        if (!rest.starts_with('=') || rest.find('{') == std::string_view::npos) {
            return std::string(rest);
        }
        std::string text;
        rest.remove_prefix(1);
        while (depth < deepest_reference) {
            const std::size_t open = rest.find('{');
            const std::size_t close = rest.find('}', open);
            text += rest.substr(0, close == std::string_view::npos ? close : open);
            if (close == std::string_view::npos) {
                break;
            }
            text += expanded(rest.substr(open + 1, close - open - 1), depth + 1);
            rest.remove_prefix(close + 1);
        }
        return text;
    }

    [[nodiscard]] const std::map<std::string_view, std::string>& all() const { return values_; }
    void set(std::string_view name, std::string value) { values_[name] = std::move(value); }

private:
    void add(const std::optional<JsonNode>& object) {
        if (!object || !object->is_object()) {
            return;
        }
        for (const auto& [name, value] : object->members()) {
            if (!value.is_null()) {
                const std::string& kept = values_.try_emplace(name, text_of(value)).first->second;
                context_.charge_geometry(sizeof(std::string) + name.size() + kept.size());
            }
        }
    }

    Context& context_;
    std::map<std::string_view, std::string> values_;
};

/// Whether the attribute is bookkeeping, or has its own member in a Part.
bool is_internal_attribute(std::string_view name) {
    constexpr auto names = std::to_array<std::string_view>(
        {"Designator", "Name", "Value", "Footprint", "Symbol", "Add into BOM", "Convert to PCB",
         "Unique ID", "Channel ID", "Group ID", "Reuse Block", "CBB Title"});
    return std::ranges::find(names, name) != names.end() || name.starts_with("3D Model");
}

void describe_part(Part& part, const Attributes& attributes) {
    part.reference = attributes.expanded("Designator");
    part.id = attributes.raw("Unique ID");
    part.in_bom = attributes.raw("Add into BOM") != "no";
    for (const char* name : {"Name", "Value", "Device"}) {
        part.value = part.value.empty() ? attributes.expanded(name) : part.value;
    }
    for (const auto& [name, value] : attributes.all()) {
        if (!value.empty() && !is_internal_attribute(name)) {
            part.fields.push_back({std::string(name), attributes.expanded(name)});
        }
    }
    if (std::string nominal = attributes.expanded("Value");
        !nominal.empty() && nominal != part.value) {
        part.fields.push_back({"Nominal Value", std::move(nominal)});
    }
    add_lcsc_number(part);
}

/// Newer files name the pad's id as well as its number, which several pads may share.
class PadNets {
public:
    PadNets(const ProComponent& component, BoardBuilder& builder) {
        for (const ProRecord* record : component.pad_nets) {
            const NetId net = builder.net(record->text({3, "padNet"}));
            const std::string number = record->text({2});
            nets_[{number, record->word({record->key ? 3U : 4U})}] = net;
            nets_.try_emplace({number, ""}, net);
        }
    }

    [[nodiscard]] NetId of(const std::string& number, std::string_view id) const {
        auto found = nets_.find({number, id});
        found = found == nets_.end() ? nets_.find({number, ""}) : found;
        return found == nets_.end() ? no_net : found->second;
    }

private:
    std::map<std::pair<std::string, std::string_view>, NetId> nets_;
};

void draw_footprint(const ProComponent& component, const ProDocument& footprint, ProShapes& shapes,
                    BoardBuilder& builder) {
    const PadNets nets(component, builder);
    std::map<std::string_view, NetId> shape_nets;
    for (const ProRecord* record : component.shape_nets) {
        shape_nets[record->word({2})] = builder.net(record->text({3, "net"}));
    }
    const auto draw = [&](const ProRecord& record, std::string_view id) {
        if (record.kind != "PAD") {
            const auto given = shape_nets.find(id);
            shapes.read(record, given == shape_nets.end() ? no_net : given->second);
            return;
        }
        Pad pad = pro_pad(record, builder);
        pad.net = nets.of(pad.number, id);

        builder.add(std::move(pad));
    };
    std::set<std::string_view> replaced_ids;
    for (const ProRecord* record : component.own_shapes) {
        const std::string_view id = record->id.substr(component.record->id.size());
        replaced_ids.insert(id);
        draw(*record, id);
    }
    // Even the records that draw nothing take time.
    builder.context().charge_geometry(footprint.records.size() * sizeof(Point));
    builder.use_library_frame(true);
    for (const ProRecord& record : footprint.records) {
        if (!replaced_ids.contains(record.id)) {
            draw(record, record.id);
        }
    }
    builder.use_library_frame(false);
}

void draw_attribute(const ProRecord& record, const Attributes& attributes, ProShapes& shapes) {
    const bool shows_key = record.flag({9, "keyVisible"});
    const bool shows_value = record.flag({10, "valueVisible"});
    if (!shows_key && !shows_value) {
        return;
    }
    const std::string_view key = record.word(attribute_key);
    std::string content(shows_key ? key : "");
    content += shows_key && shows_value ? ":" : "";
    content += shows_value ? attributes.expanded(key) : "";
    const TextRole role = key == "Designator"               ? TextRole::reference
                          : key == "Name" || key == "Value" ? TextRole::value
                                                            : TextRole::plain;
    shapes.lettering().draw(record, std::move(content), role);
}

} // namespace

void place_component(const ProComponent& component, const ProProject& project, ProShapes& shapes,
                     BoardBuilder& builder) {
    const ProRecord& record = *component.record;
    Attributes attributes(component, project, builder.context());
    Part part{.side = record.number({3, "layerId"}) == 2 ? Side::back : Side::front,
              .position = record.point({4, "x"}, {5, "y"}),
              .angle = normalised_angle(record.number_or({6, "angle"}, 0))};
    const auto footprint = project.footprints.find(attributes.raw("Footprint"));
    const bool has_footprint = footprint != project.footprints.end();
    part.footprint = has_footprint ? footprint->second.title : "";
    builder.context().charge_geometry(part.footprint.size());
    attributes.set("Footprint", part.footprint);
    describe_part(part, attributes);

    builder.begin_part(std::move(part));
    if (has_footprint) {
        draw_footprint(component, footprint->second, shapes, builder);
    } else {
        builder.report("part(s) have no pads, as the project lacks their footprints");
    }
    for (const ProRecord* attribute : component.attributes) {
        draw_attribute(*attribute, attributes, shapes);
    }
    builder.end_part();
}

} // namespace pcbx::easyeda
