// Converts one Standard document: its head, its layers and its parts.
#include "common/board_builder.h"
#include "common/lcsc_number.h"
#include "standard/convert/shapes.h"
#include "standard/standard.h"
#include "standard/syntax/record.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/details.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <string>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

void set_attribute(Part& part, std::string_view name, std::string_view value) {
    if (name == "package") {
        part.footprint = value;
    } else if (!name.empty()) {
        part.fields.push_back({std::string(name), std::string(value)});
    }
}

/// Names and values, with a backtick after each.
void set_attributes(Part& part, std::string_view text) {
    const std::vector<std::string_view> words = split(text, '`');
    part.fields.reserve(words.size() / 2 + 1);
    for (std::size_t i = 0; i + 1 < words.size(); i += 2) {
        set_attribute(part, words[i], words[i + 1]);
    }
}

/// Old files do not state the side, but the designator is printed on it.
bool has_designator_on_back(std::string_view members) {
    while (!members.empty()) {
        if (const StandardRecord record(take_member(members));
            record[0] == "TEXT" && record[1] == "P") {
            return side_of(standard_layer(record.number(7))) == Side::back;
        }
    }
    return false;
}

/// Fields: x, y, attributes, angle, import flag, id, layer, uuid, time, locked, spare, in BOM.
/// Its members are already in board coordinates and on their final layers.
void read_lib(std::string_view shape, BoardBuilder& builder, StandardShapes& shapes) {
    const StandardRecord record(take_member(shape));
    record.require(4);
    const bool on_back = record[7] == "2" || (record.size() <= 8 && has_designator_on_back(shape));
    // Standard flips a part by negating X, where the model negates Y.
    Part part{.id = std::string(record[6]),
              .side = on_back ? Side::back : Side::front,
              .position = record.point(1),
              .angle = normalised_angle(record.number(4) + (on_back ? 180 : 0)),
              .in_bom = record[12] != "none"};
    set_attributes(part, record[3]);
    add_lcsc_number(part);
    builder.begin_part(std::move(part));
    while (!shape.empty()) {
        shapes.read(take_member(shape));
    }
    builder.end_part();
}

/// The part that a footprint document draws.
Part part_from_head(JsonNode head) {
    Part part;
    if (head.is_text()) { // Type, version, x, y, attributes.
        const StandardRecord record(head.text());
        part.position = record.point(2);
        set_attributes(part, record[4].substr(record[4].starts_with('`') ? 1 : 0));
    } else {
        const auto length = [&](std::string_view name) {
            const auto value = head.find(name);
            return standard_unit * (value && value->is_text()
                                        ? parse_number(value->text()).value_or(0)
                                        : head.number_or(name, 0));
        };
        part.position = {length("x"), length("y")};
        if (const auto attributes = head.find("c_para"); attributes && attributes->is_object()) {
            for (const auto& [name, value] : attributes->members()) {
                set_attribute(part, name, value.is_text() ? value.text() : "");
            }
        }
    }
    const std::string* prefix = find_field(part.fields, "pre");
    part.reference = prefix != nullptr ? *prefix : "U?";
    part.value = part.footprint;
    return part;
}

/// Fields: number, name, colour, visible, active, in use.
void use_inner_layers(JsonNode layers, BoardBuilder& builder) {
    for (const JsonNode entry : layers) {
        const StandardRecord record(entry.text());
        const LayerId id = standard_layer(parse_number(record[0]).value_or(0));
        if (is_inner(id) && record[5] == "true") {
            builder.use_layer(id);
        }
    }
}

} // namespace

Board convert(const StandardDocument& document, Context& context) {
    BoardBuilder builder(context);
    StandardShapes shapes(builder, *document.json);
    if (const auto layers = document.root.find("layers")) {
        use_inner_layers(*layers, builder);
    }
    const bool is_footprint = document.kind == StandardDocument::Kind::footprint;
    if (is_footprint) {
        builder.begin_part(part_from_head(document.root["head"]));
    }
    for (const JsonNode item : document.root["shape"]) {
        const std::string_view shape = item.text();
        try {
            if (shape.starts_with("LIB~") && !is_footprint) {
                read_lib(shape, builder, shapes);
            } else {
                shapes.read(shape);
            }
        } catch (const Error& error) {
            const Part* part = builder.part();
            item.fail(part == nullptr || part->reference.empty()
                          ? error.what()
                          : fmt::format("part {}: {}", part->reference, error.what()));
        }
    }
    if (is_footprint) {
        builder.end_part();
    }

    Board board = builder.finish();
    board.metadata.title = document.title;
    set_board_details(board, {.placed_by_pads = true});
    const StandardRecord canvas(document.root.text_or("canvas", ""));
    board.drill_origin =
        Point{parse_number(canvas[16]).value_or(0), parse_number(canvas[17]).value_or(0)} *
        standard_unit;
    return board;
}

} // namespace pcbx::easyeda
