#include "facts.h"

#include "change_facts.h"
#include "json_lists.h"
#include "part_facts.h"

#include <pcbx/support/json_writer.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace pcbx::html {
namespace {

constexpr int data_version = 1;

// In the order of their enumerations.
constexpr std::array side_names{"F", "B", "inner", "none"};
constexpr std::array role_names{"copper", "silkscreen", "fabrication", "courtyard",
                                "mask",   "paste",      "outline",     "other"};

template <typename Names, typename Enum>
std::string_view name_in(const Names& names, Enum value) {
    return names.at(static_cast<std::size_t>(value));
}

void write_metadata(JsonWriter& json, const Metadata& metadata) {
    json.begin_object();
    json.key("title").string(metadata.title);
    json.key("revision").string(metadata.revision);
    json.key("company").string(metadata.company);
    json.key("date").string(metadata.date);
    json.key("variant").string(metadata.variant);
    json.key("file").string(metadata.file_name);
    json.end_object();
}

bool has_parts_only_on_front(const Board& board, const Bom& bom) {
    const auto is_real = [&](PartId id) { return has_solder_pads(board.parts[id]); };
    const auto has_real = [&](const BomRow& row) { return std::ranges::any_of(row, is_real); };
    const auto is_unfitted_on_back = [&](PartId id) {
        return board.parts[id].side == Side::back && !board.parts[id].fitted && is_real(id);
    };
    return std::ranges::any_of(bom.front, has_real) && std::ranges::none_of(bom.back, has_real) &&
           std::ranges::none_of(bom.skipped, is_unfitted_on_back);
}

void write_defaults(JsonWriter& json, const Options& options, bool only_front) {
    const std::string pin1 = options.text("highlight-pin1");
    const double rotation = std::remainder(options.number("board-rotation"), 360);
    json.begin_object();
    if (options.given("dark-mode")) {
        json.key("darkMode").boolean(options.flag("dark-mode"));
    }
    json.key("renderPads").boolean(options.flag("show-pads"));
    json.key("renderFabrication").boolean(options.flag("show-fabrication"));
    json.key("renderSilkscreen").boolean(options.flag("show-silkscreen"));
    json.key("highlightpin1").string(pin1 == "0" ? "none" : pin1 == "1" ? "all" : pin1);
    json.key("redrawOnDrag").boolean(options.flag("redraw-on-drag"));
    json.key("boardRotation").number(std::round(rotation / rotation_step) * rotation_step);
    json.key("offsetBackRotation").boolean(options.flag("offset-back-rotation"));
    write_strings(json.key("checkboxes"), options.list("checkboxes"));
    json.key("markWhenChecked").string(options.text("mark-when-checked"));
    json.key("bomlayout").string(options.text("bom-view"));
    json.key("canvaslayout")
        .string(only_front && !options.given("layer-view") ? "F" : options.text("layer-view"));
    json.end_object();
}

void write_layer(JsonWriter& json, const Layer& layer) {
    json.begin_object();
    json.key("name").string(layer.name);
    json.key("role").string(name_in(role_names, layer.role));
    json.key("side").string(name_in(side_names, layer.side));
    json.end_object();
}

void write_glyph(JsonWriter& json, char32_t character) {
    constexpr double thousandths = 1000;
    const Glyph& glyph = glyph_for(character);
    json.begin_object();
    json.key("code").number(character);
    json.key("advance").number(std::round(glyph.advance * thousandths));
    if (has_glyph(character)) {
        write_list(json.key("strokes"), glyph.strokes, [&](const Polyline& stroke) {
            write_list(json, stroke.points, [&](Point point) {
                json.number(std::round(point.x * thousandths));
                json.number(std::round(point.y * thousandths));
            });
        });
    }
    json.end_object();
}

/// For a run without the bom transform: a row for each part.
Bom ungrouped_bom(const Board& board) {
    Bom bom{.columns = {"Value", "Footprint"}};
    for (PartId id = 0; id < board.parts.size(); ++id) {
        const Part& part = board.parts[id];
        bom.cells.push_back({part.value, part.footprint});
        if (part.fitted && part.in_bom) {
            bom.both.push_back({id});
            (part.side == Side::back ? bom.back : bom.front).push_back({id});
        } else {
            bom.skipped.push_back(id);
        }
    }
    return bom;
}

void write_bom(JsonWriter& json, const Bom& bom, const FieldChoice& choice) {
    std::vector<std::size_t> kept;
    for (std::size_t column = 0; column < bom.columns.size(); ++column) {
        if (!choice.hides(bom.columns[column])) {
            kept.push_back(column);
        }
    }
    const auto write_cells = [&](const std::vector<std::string>& cells) {
        write_list(json, kept, [&](std::size_t column) { json.string(cells.at(column)); });
    };
    const auto write_row = [&](const BomRow& row) { write_numbers(json, row); };
    json.begin_object();
    json.key("columns");
    write_cells(bom.columns);
    write_list(json.key("cells"), bom.cells, write_cells);
    write_list(json.key("FB"), bom.both, write_row);
    write_list(json.key("F"), bom.front, write_row);
    write_list(json.key("B"), bom.back, write_row);
    write_numbers(json.key("skipped"), bom.skipped);
    json.end_object();
}

} // namespace

std::string encode_facts(const Board& board, const Geometry& geometry, const FieldChoice& choice,
                         const Changes* changes, const Options& options) {
    const Bom ungrouped = board.bom ? Bom() : ungrouped_bom(board);
    const Bom& bom = board.bom ? *board.bom : ungrouped;
    StringSink sink;
    JsonWriter json(sink);
    json.begin_object();
    json.key("version").number(data_version);
    json.key("generator").string(PCBX_GENERATOR);
    json.key("unit").string(name_of(board.unit));
    write_metadata(json.key("metadata"), board.metadata);
    write_defaults(json.key("defaults"), options,
                   changes == nullptr && has_parts_only_on_front(board, bom));
    write_list(json.key("layers"), board.layers,
               [&](const Layer& layer) { write_layer(json, layer); });
    write_list(json.key("nets"),
               std::span(board.nets).first(options.flag("include-nets") ? board.nets.size() : 0),
               // KiCad stores a slash that is part of a label in this way.
               [&](const std::string& name) { json.string(replaced(name, "{slash}", "/")); });
    write_parts(json, board, bom, choice);
    write_strings(json.key("padNumbers"), geometry.pad_numbers);
    write_list(json.key("glyphs"), geometry.characters,
               [&](char32_t character) { write_glyph(json, character); });
    write_bom(json.key("bom"), bom, choice);
    if (changes != nullptr) {
        write_changes(json.key("changes"), *changes, board, choice, options.flag("include-nets"));
    }
    json.end_object();
    json.flush();
    return std::move(sink.text);
}

} // namespace pcbx::html
