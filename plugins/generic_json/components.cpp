#include "components.h"

#include <pcbx/support/generic_json.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::generic_json {
namespace {

/// A field may hold any JSON. Nothing if it is an array or an object.
std::optional<std::string> field_text(JsonNode value) {
    if (value.is_text()) {
        return std::string(value.text());
    }
    if (value.is_number()) {
        return fmt::format("{}", value.number());
    }
    if (value.is_boolean()) { // Any text at all marks a part in a DNP field.
        return value.boolean() ? "true" : "";
    }
    return value.is_null() ? std::optional<std::string>("") : std::nullopt;
}

void read_extra_fields(JsonNode fields, Part& part, Reading& reading) {
    for (const auto& [name, value] : fields.members()) {
        std::optional<std::string> text = field_text(value);
        if (!text) {
            reading.skip("field(s) holding a list or an object", name);
        } else if (name == unfitted_field) {
            part.fitted = text->empty();
        } else if (name == placement_field) {
            part.in_placement = *text == "yes";
        } else if (name == mounting_field) {
            part.mounting = *text == "smd" ? Mounting::surface : Mounting::through_hole;
        } else {
            part.fields.push_back({std::string(name), std::move(*text)});
        }
    }
}

/// `place` is where the index stands in the file.
Part& part_at(std::optional<double> index, JsonNode place, std::vector<Part>& parts) {
    if (!index || *index < 0 || *index >= static_cast<double>(parts.size()) ||
        *index != std::floor(*index)) {
        place.fail(fmt::format("expected the index of one of the {} footprints", parts.size()));
    }
    return parts[static_cast<std::size_t>(*index)];
}

/// The names of the columns are in the page's settings and not in pcbdata. The first two are
/// value and footprint unless the user chose others.
void read_cells(JsonNode cells, Part& part) {
    part.fields.clear();
    for (std::size_t column = 0; column < cells.size(); ++column) {
        std::string text = field_text(cells[column]).value_or("");
        if (column < 2) {
            (column == 0 ? part.value : part.footprint) = std::move(text);
        } else {
            part.fields.push_back({fmt::format("Field {}", column + 1), std::move(text)});
        }
    }
}

/// Before `fields`, each row was [quantity, value, footprint, [[reference, index], ...], ...].
void read_early_rows(JsonNode rows, Reading& reading) {
    for (const JsonNode row : rows) {
        for (const JsonNode entry : row[3]) {
            Part& part = part_at(entry[1].number(), entry, reading.board().parts);
            part.value = row[1].text();
            part.footprint = row[2].text();
            reading.context().charge_geometry(part.value.size() + part.footprint.size());
        }
    }
}

} // namespace

void read_components(JsonNode components, Reading& reading) {
    std::vector<Part>& parts = reading.board().parts;
    if (components.size() != parts.size()) {
        components.fail(fmt::format("there are {} components for {} footprints; each needs one",
                                    components.size(), parts.size()));
    }
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const JsonNode component = components[i];
        Part& part = parts[i];
        part.reference = component["ref"].text();
        part.value = field_text(component["val"]).value_or("");
        part.footprint = component["footprint"].text();
        part.in_bom = part.in_placement = component.text_or("attr", "") != virtual_attribute;
        if (const auto fields = component.find("extra_fields")) {
            read_extra_fields(*fields, part, reading);
        }
    }
}

void read_bom(JsonNode bom, Reading& reading) {
    std::vector<Part>& parts = reading.board().parts;
    if (const auto fields = bom.find("fields")) {
        for (const auto& [index, cells] : fields->members()) {
            read_cells(cells, part_at(parse_number(index), cells, parts));
        }
    } else {
        read_early_rows(bom["both"], reading);
    }
    if (const auto skipped = bom.find("skipped")) {
        for (const JsonNode index : *skipped) {
            Part& part = part_at(index.number(), index, parts);
            part.in_bom = part.in_placement = false;
        }
    }
}

} // namespace pcbx::generic_json
