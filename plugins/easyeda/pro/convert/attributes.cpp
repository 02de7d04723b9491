#include "pro/convert/attributes.h"

#include "common/choice.h"
#include "common/lcsc_number.h"
#include "pro/records/documents.h"

#include <pcbx/support/building.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

namespace pcbx::easyeda {
namespace {

/// Whether the attribute is bookkeeping, or has its own member in a Part.
bool is_internal_attribute(std::string_view name) {
    constexpr auto names = std::to_array<std::string_view>(
        {"Designator", "Name", "Value", "Footprint", "Symbol", "Add into BOM", "Convert to PCB",
         "Unique ID", "Channel ID", "Group ID", "Reuse Block", "CBB Title"});
    return std::ranges::find(names, name) != names.end() || name.starts_with("3D Model");
}

/// The library puts a dash where it has no value to give.
bool is_blank_value(std::string_view value) { return value.empty() || value == "-"; }

PartChange change_between(const Part& base, Part varied, PartId id) {
    PartChange change{.part = id};
    // A variant that takes a part out of the BOM is a build without that part.
    if (varied.in_bom != base.in_bom) {
        change.fitted = change.in_bom = varied.in_bom;
    }
    if (varied.value != base.value) {
        change.value = std::move(varied.value);
    }
    std::map<std::string, std::string> before;
    for (const Field& field : base.fields) {
        before[field.name] = field.value;
    }
    for (Field& field : varied.fields) {
        if (const auto old = before.extract(field.name); !old || old.mapped() != field.value) {
            change.fields.push_back(std::move(field));
        }
    }
    for (const auto& [name, value] : before) {
        change.fields.push_back({name, ""});
    }
    return change;
}

} // namespace

Attributes::Attributes(const ProComponent& component, const ProProject& project, Context& context,
                       std::span<const Field> of_variant)
    : context_(context) {
    add_unless_set(attributes_in(component.record->find({7, "attrs"})));
    for (const ProRecord* attribute : component.attributes) {
        // An attribute that is only there to be printed may leave its value to the others.
        if (const auto value = attribute->find(attribute_value)) {
            std::string& kept = values_[std::string(attribute->word(attribute_key))];
            kept = text_of(*value);
            context_.charge_geometry(of_variant.empty() ? 0 : sizeof(Field) + kept.size());
        }
    }
    for (const Field& attribute : of_variant) {
        values_[attribute.name] = attribute.value;
    }
    if (const auto device = project.devices.find(raw("Device")); device != project.devices.end()) {
        add_unless_set(device->second.attributes);
        values_["Device"] = device->second.title;
    }
    const auto found = project.footprints.find(raw("Footprint"));
    footprint_ = found != project.footprints.end() ? &found->second : nullptr;
    values_["Footprint"] = footprint_ != nullptr ? footprint_->title : "";
    context_.charge_geometry(raw("Footprint").size());
}

void Attributes::add_unless_set(std::span<const Field> attributes) {
    for (const auto& [name, value] : attributes) {
        const std::string& kept = values_.try_emplace(name, value).first->second;
        context_.charge_geometry(sizeof(std::string) + name.size() + kept.size());
    }
}

std::string_view Attributes::raw(std::string_view name) const {
    const auto found = values_.find(name);
    return found == values_.end() ? std::string_view() : found->second;
}

std::string Attributes::expanded(std::string_view name, int depth) const {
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

void Attributes::describe(Part& part) const {
    part.reference = expanded("Designator");
    part.footprint = raw("Footprint");
    part.id = raw("Unique ID");
    part.in_bom = raw("Add into BOM") != "no";
    for (const char* name : {"Name", "Value", "Device"}) {
        part.value = is_blank_value(part.value) ? expanded(name) : part.value;
    }
    for (const auto& [name, value] : values_) {
        if (!value.empty() && !is_internal_attribute(name)) {
            part.fields.push_back({name, expanded(name)});
        }
    }
    if (std::string nominal = expanded("Value");
        !is_blank_value(nominal) && nominal != part.value) {
        part.fields.push_back({"Nominal Value", std::move(nominal)});
    }
    add_lcsc_number(part);
}

void add_variants(std::span<const ProComponent> components, std::span<const PartId> parts,
                  const ProProject& project, Board& board, Context& context) {
    std::unordered_map<std::string_view, std::size_t> by_id;
    for (std::size_t i = 0; !project.variants.empty() && i < parts.size(); ++i) {
        by_id.emplace(board.parts[parts[i]].id, i);
    }
    const std::string chosen = context.options().text(variant_option.name);
    for (const ProVariant& stated : project.variants) {
        Variant& variant = board.variants.emplace_back(Variant{stated.name, stated.description});
        for (const auto& [id, attributes] : stated.attributes) {
            if (const auto found = by_id.find(id); found != by_id.end()) {
                Part varied;
                Attributes(components[found->second], project, context, attributes)
                    .describe(varied);
                const PartId part = parts[found->second];
                variant.changes.push_back(
                    change_between(board.parts[part], std::move(varied), part));
            }
        }
        std::ranges::sort(variant.changes, {}, &PartChange::part);
        if (!stated.complete && equal_ignoring_case(stated.name, chosen)) {
            context.warn_as("incomplete-variant",
                            "some changes of the variant '" + stated.name +
                                "' cannot be traced to a part and are left out; compare the BOM "
                                "with EasyEDA's own");
        }
    }
}

} // namespace pcbx::easyeda
