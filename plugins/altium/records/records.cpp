#include "records/records.h"

#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace pcbx::altium {
namespace {

/// The n of "<prefix>n", or zero.
std::uint32_t number_after(std::string_view word, std::string_view prefix, std::uint32_t highest) {
    std::uint32_t n = 0;
    if (word.starts_with(prefix)) {
        std::from_chars(word.begin() + prefix.size(), word.end(), n);
    }
    return n <= highest ? n : 0;
}

void read_layers(const Properties& record, Document& document) {
    const auto describe = [&](LayerNumber number, const std::string& prefix) {
        LayerRecord& entry = document.layers[number];
        if (entry.name.empty()) {
            entry.name = record.text(prefix + "NAME");
        }
        if (entry.kind.empty()) {
            entry.kind = record.word(prefix + "MECHKIND");
        }
    };
    for (LayerNumber number = layer::top; number <= layer::multi; ++number) {
        const std::string prefix = fmt::format("LAYER{}", number);
        describe(number, prefix);
        document.layers[number].next = static_cast<LayerNumber>(record.integer(prefix + "NEXT"));
        if (layer::is_plane(number)) {
            document.layers[number].plane_net =
                record.text(fmt::format("PLANE{}NETNAME", number - layer::first_plane + 1));
            document.layers[number].pull_back = record.length_or(
                fmt::format("PLANE{}PULLBACK", number - layer::first_plane + 1), 0);
        }
    }
    // Each of these lists came with a later release and is numbered from 0.
    for (const auto& [before, after] : {std::pair("LAYERV7_", ""), std::pair("LAYER_V8_", ""),
                                        std::pair("V9_CACHE_LAYER", "_")}) {
        for (int i = 0;; ++i) {
            const std::string prefix = fmt::format("{}{}{}", before, i, after);
            if (!record.has(prefix + "LAYERID")) {
                break;
            }
            const auto id = static_cast<std::uint32_t>(record.integer(prefix + "LAYERID"));
            if (const LayerNumber number = layer::from_id(id, 0); number != 0) {
                describe(number, prefix);
            } else if (constexpr std::uint32_t plane_1 = 0x01010001; id - plane_1 < 16) {
                double& pull_back = document.layers[layer::first_plane + id - plane_1].pull_back;
                pull_back = record.length_or(prefix + "PULLBACKDISTANCE", pull_back);
            }
        }
    }
}

/// Later releases add kinds under new keys and leave "standard" under the old.
bool is_kept_out_of_bom(const Properties& record, Document& document) {
    constexpr int graphical = 2;
    constexpr int net_tie_without_bom = 4;
    constexpr int standard_without_bom = 5;
    const int kind = std::max({kind_in(record, "COMPONENTKIND", document),
                               kind_in(record, "COMPONENTKINDVERSION2", document),
                               kind_in(record, "COMPONENTKINDVERSION3", document)});
    return kind == graphical || kind == net_tie_without_bom || kind == standard_without_bom;
}

} // namespace

LayerNumber layer::from_keyword(std::string_view keyword) {
    constexpr std::array<std::pair<std::string_view, LayerNumber>, 12> fixed{{
        {"TOP", top},
        {"BOTTOM", bottom},
        {"TOPOVERLAY", top_overlay},
        {"BOTTOMOVERLAY", bottom_overlay},
        {"TOPPASTE", 35},
        {"BOTTOMPASTE", 36},
        {"TOPSOLDER", 37},
        {"BOTTOMSOLDER", 38},
        {"DRILLGUIDE", 55},
        {"KEEPOUT", keep_out},
        {"DRILLDRAWING", 73},
        {"MULTILAYER", multi},
    }};
    const std::string word = upper_case(keyword);
    for (const auto& [name, number] : fixed) {
        if (word == name) {
            return number;
        }
    }
    if (const std::uint32_t n = number_after(word, "MID", 30); n != 0) {
        return top + n;
    }
    if (const std::uint32_t n = number_after(word, "PLANE", 16); n != 0) {
        return first_plane - 1 + n;
    }
    const std::uint32_t n = number_after(word, "MECHANICAL", 0xFFFF);
    return n == 0 ? 0 : mechanical(n);
}

LayerNumber layer::from_id(std::uint32_t id, LayerNumber otherwise) {
    const std::uint32_t n = id & 0xFFFFU;
    return id >> 16U == 0x0102 && n != 0 ? mechanical(n) : otherwise;
}

Shape shape_of(Figure& figure) {
    if (const auto* arc = std::get_if<Arc>(&figure.shape); arc != nullptr && arc->sweep == 360) {
        return Circle{arc->centre, arc->radius};
    }
    return std::visit([](auto& shape) { return Shape(std::move(shape)); }, figure.shape);
}

void read_board_record(const Properties& record, Document& document) {
    document.date = record.text("DATE");
    document.origin = {record.length("ORIGINX"), -record.length("ORIGINY")};
    document.outline = contour_from(record);
    document.outlined_by_keep_out = document.outline.empty();
    read_layers(record, document);
}

Component component_from(const Properties& record, Document& document) {
    const LayerNumber side = layer::from_keyword(record.word("LAYER"));
    Component component{.unique_id = record.text("UNIQUEID"),
                        .source_id = record.text("SOURCEUNIQUEID"),
                        .height = record.length_or("HEIGHT", 0),
                        .on_board = side == layer::top || side == layer::bottom,
                        .shows_reference = record.flag("NAMEON", true),
                        .shows_value = record.flag("COMMENTON")};
    Part& part = component.part;
    part.reference = record.text("SOURCEDESIGNATOR");
    part.footprint = record.text("PATTERN");
    part.library = record.text("SOURCEFOOTPRINTLIBRARY");
    part.library.erase(0, part.library.find_last_of("/\\") + 1);
    part.id = component.unique_id.empty() ? component.source_id : component.unique_id;
    // "@Name" marks the stand-in that one variant fits in place of another component.
    part.fitted = component.source_id.find('@') == std::string::npos;
    part.side = side == layer::bottom ? Side::back : Side::front;
    part.position = record.point("X", "Y");
    // Like the model, Altium turns a footprint on the bottom after negating its Y.
    part.angle = normalised_angle(record.number("ROTATION"));
    part.in_bom = part.in_placement = !is_kept_out_of_bom(record, document);
    for (const auto& [name, key] : {std::pair("Description", "SOURCEDESCRIPTION"),
                                    std::pair("LibRef", "SOURCELIBREFERENCE")}) {
        if (std::string value = record.text(key); !value.empty()) {
            part.fields.push_back({name, std::move(value)});
        }
    }
    return component;
}

Pour pour_from(const Properties& record, Context& context) {
    constexpr double square_unit = 2.54e-6 * 2.54e-6;
    const auto number = [&record](std::string_view key, double otherwise) {
        return parse_number(replaced(record.word(key), ",", ".")).value_or(otherwise);
    };
    const double pour_over = number("POUROVERSTYLE", record.flag("POUROVER", true) ? 1 : 0);
    Pour pour{.header = {.layer = layer::from_keyword(record.word("LAYER"))},
              .boundary = flattened(contour_from(record), context),
              .shelved = record.flag("SHELVED"),
              .name = record.word("NAME").find_first_not_of("0123456789, ") == std::string::npos
                          ? record.coded_text("NAME")
                          : record.text("NAME"),
              .order = static_cast<int>(std::clamp(number("POURINDEX", 0), 0.0, 1e6)),
              .hatch_style = upper_case(record.word("HATCHSTYLE")),
              .removes_dead_copper = record.flag("REMOVEDEAD", true),
              .covers_own_tracks = pour_over == 1,
              .covers_own_pours = pour_over != 0};
    if (pour.hatch_style.empty() || pour.hatch_style == "SOLID") {
        pour.hatch_style.clear();
        pour.pen = record.flag("REMOVENECKS") ? record.length_or("NECKWIDTHTHRESHOLD", 0) : 0;
        pour.least_island_area =
            record.flag("REMOVEISLANDSBYAREA") ? number("AREATHRESHOLD", 0) * square_unit : 0;
    } else {
        pour.pen = record.length_or("TRACKWIDTH", 0);
        pour.hatch_pitch = record.length_or("GRIDSIZE", 0);
    }
    return pour;
}

BoardArray array_from(const Properties& record) {
    return {.path = record.text("DOCUMENTPATH"),
            .position = {record.length("X"), -record.length("Y")},
            .placed_by_origin = record.word("ORIGINMODE") != "1",
            .angle = record.number("ROTATION"),
            .mirrored = record.flag("MIRROR"),
            .rows = std::max(record.integer("ROWCOUNT"), 1),
            .columns = std::max(record.integer("COLCOUNT"), 1),
            .pitch = {record.length("COLSPACING"), -record.length("ROWSPACING")}};
}

Purpose region_purpose(const Properties& record, Document& document) {
    if (record.flag("ISBOARDCUTOUT")) {
        return Purpose::board_cut_out;
    }
    // The other kinds, such as cavities, mark an area too, without putting anything there.
    const int kind = kind_in(record, "KIND", document);
    return kind == 0 ? Purpose::artwork : kind == 1 ? Purpose::pour_cut_out : Purpose::marking;
}

void note_body_height(const Properties& record, Index component, Document& document) {
    if (component != no_index) {
        double& height = document.components[component].body_height;
        height = std::max(height, record.length_or("OVERALLHEIGHT", 0));
    }
}

Index region_pad(const Properties& record, std::size_t first_pad) {
    const int number = record.integer("PADINDEX");
    return number <= 0 ? no_index : static_cast<Index>(first_pad + number - 1);
}

void add_parameter(const Properties& record, Component& component) {
    if (std::string name = record.text("NAME"); !name.empty()) {
        component.part.fields.push_back({std::move(name), record.text("VALUE")});
    }
}

void note_dimension(const Properties& record, Document& document) {
    const LayerNumber number = layer::from_keyword(record.word("LAYER"));
    if (number >= layer::top && number <= layer::bottom_overlay) {
        document.left_out.add("left out dimensions on copper or silkscreen");
    }
}

void note_unknown(const Properties& record, std::string_view key, std::string_view instead,
                  Document& document) {
    // One warning for each key, since a place is slow to find.
    const auto [entry, is_new] = document.unknown_keys.try_emplace(std::string(key));
    if (is_new) {
        entry->second = fmt::format("{} has the unknown value '{}'; {}", key,
                                    to_utf8(record.word(key).substr(0, 40)), instead);
    }
    document.unknown.add(entry->second,
                         [place = is_new ? record.place_of(key) : Place()] { return place; });
}

int kind_in(const Properties& record, std::string_view key, Document& document) {
    const std::string_view word = record.word(key);
    const std::optional<double> kind = word.empty() ? 0 : parse_number(word);
    if (!kind || std::abs(*kind) > 1e9) {
        note_unknown(record, key, "it is read as 0", document);
        return 0;
    }
    return static_cast<int>(*kind);
}

} // namespace pcbx::altium
