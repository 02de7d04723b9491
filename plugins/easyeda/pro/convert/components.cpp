#include "pro/convert/components.h"

#include "common/heights.h"
#include "pro/convert/attributes.h"
#include "pro/convert/pads.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>

namespace pcbx::easyeda {
namespace {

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

void replace_layers(const ProRecord& component, BoardBuilder& builder) {
    const auto layers =
        component.node.is_object() ? component.node.find("layerIdReplacements") : std::nullopt;
    if (layers && layers->is_object()) {
        for (const auto& [from, to] : layers->members()) {
            if (const auto number = parse_number(from); number && to.is_number()) {
                builder.replace_layer(pro_layer(*number), pro_layer(to.number()));
            }
        }
    }
}

void set_details(PartDetails& details, const Attributes& attributes, const ProProject& project,
                 Context& context) {
    if (const auto pins = project.pin_names.find(attributes.raw("Symbol"));
        pins != project.pin_names.end()) {
        for (const Field& pin : pins->second) {
            context.charge_geometry(sizeof(Field) + pin.name.size() + pin.value.size());
        }
        details.pad_functions = pins->second;
    }
    details.height = height_in_name(attributes.raw("3D Model Title"));
}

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
        add_pro_pad(record, nets.of(record.text({5, "num"}), id), builder);
    };
    std::set<std::string_view> replaced_ids;
    for (const ProRecord* record : component.own_shapes) {
        const std::string_view id = record->id.substr(component.record->id.size());
        replaced_ids.insert(id);
        draw(*record, id);
    }
    // Even the records that draw nothing take time.
    builder.context().charge_geometry(footprint.records.size() * sizeof(Point));
    replace_layers(*component.record, builder);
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
    const Attributes attributes(component, project, builder.context());
    Part part{.side = record.number({3, "layerId"}) == 2 ? Side::back : Side::front,
              .position = record.point({4, "x"}, {5, "y"}),
              .angle = normalised_angle(record.number_or({6, "angle"}, 0))};
    attributes.describe(part);

    builder.begin_part(std::move(part));
    if (PartDetails* details = builder.details()) {
        set_details(*details, attributes, project, builder.context());
    }
    if (const ProDocument* footprint = attributes.footprint()) {
        draw_footprint(component, *footprint, shapes, builder);
    } else {
        builder.report("part(s) have no pads, as the project lacks their footprints");
    }
    for (const ProRecord* attribute : component.attributes) {
        draw_attribute(*attribute, attributes, shapes);
    }
    builder.end_part();
}

} // namespace pcbx::easyeda
