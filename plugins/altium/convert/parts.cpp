#include "convert/parts.h"

#include "convert/special_strings.h"
#include "convert/values.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>

#include <algorithm>
#include <map>
#include <optional>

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

/// A parameter may be a formula of others, such as =Resistance.
void evaluate_fields(Part& part, const Variables& project, Context& context) {
    std::optional<Variables> own;
    for (Field& field : part.fields) {
        if (field.value.starts_with('=')) {
            if (!own) {
                own = part_variables(part);
            }
            field.value = expanded(field.value, *own, project, context);
        }
    }
}

void settle_comment(Part& part, const Variables& project, Context& context) {
    if (may_be_special(part.value)) {
        part.value = expanded(part.value, part_variables(part), project, context);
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

void name_components(Document& document, const Variables& project, Context& context) {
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
        evaluate_fields(part, project, context);
        settle_comment(part, project, context);
        component.comment = part.value;
        name_supplier_numbers(part.fields);
    }
    if (!document.is_library) {
        settle_values(document.components);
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
