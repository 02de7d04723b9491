#include "convert/parts.h"

#include "convert/special_strings.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>

#include <algorithm>
#include <map>

namespace pcbx::altium {
namespace {

/// Of fields with one name, the last that has a value counts.
void merge_repeated_fields(std::vector<Field>& fields) {
    std::map<std::string, std::size_t> places;
    std::vector<Field> merged;
    for (Field& field : fields) {
        if (const auto [place, is_new] = places.emplace(field.name, merged.size()); is_new) {
            merged.push_back(std::move(field));
        } else if (!field.value.empty()) {
            merged[place->second].value = std::move(field.value);
        }
    }
    fields = std::move(merged);
}

void settle_value(Part& part, Context& context) {
    if (may_be_special(part.value)) {
        part.value = expanded(part.value, part_variables(part), {}, context);
    }
    // Managed components may have no comment. Left blank, unlike parts would share a BOM row.
    for (const std::string_view name : {"Comment", "Value", "LibRef", "Description"}) {
        if (const std::string* value =
                part.value.empty() ? find_field(part.fields, name) : nullptr) {
            part.value = *value;
        }
    }
}

} // namespace

void name_components(Document& document, Context& context) {
    // The schematic's designator is not the board's in a repeated channel or after renumbering.
    for (const TextRecord& text : document.texts) {
        if (text.header.component != no_index && text.role != TextRole::plain) {
            Part& part = document.components[text.header.component].part;
            (text.role == TextRole::reference ? part.reference : part.value) = text.content;
        }
    }
    for (Component& component : document.components) {
        Part& part = component.part;
        if (document.is_library) {
            part.reference = part.value = part.footprint;
        }
        merge_repeated_fields(part.fields);
        settle_value(part, context);
    }
}

void finish_part(Part& part, const std::vector<Layer>& layers) {
    mark_first_pin(part);
    part.mounting = mounting_from_pads(part);

    // Notes and keep-outs on other layers may lie far from the part, so they count only if it has
    // nothing else.
    const auto notes = std::ranges::stable_partition(part.drawings, [&](const Drawing& drawing) {
        return layers[drawing.layer].role != LayerRole::other &&
               !std::holds_alternative<Text>(drawing.shape);
    });
    std::vector<Drawing> aside;
    if (!part.pads.empty() || notes.size() < part.drawings.size()) {
        std::ranges::move(notes, std::back_inserter(aside));
        part.drawings.erase(notes.begin(), notes.end());
    }
    part.bounds = fitted_bounds(part);
    std::ranges::move(aside, std::back_inserter(part.drawings));
}

} // namespace pcbx::altium
