#include "records/records.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <charconv>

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
            }
        }
    }
}

/// Later releases add kinds under new keys and leave "standard" under the old.
bool is_kept_out_of_bom(const Properties& record) {
    constexpr int graphical = 2;
    constexpr int net_tie_without_bom = 4;
    constexpr int standard_without_bom = 5;
    const int kind =
        std::max({record.integer("COMPONENTKIND"), record.integer("COMPONENTKINDVERSION2"),
                  record.integer("COMPONENTKINDVERSION3")});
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

void read_board_record(const Properties& record, Document& document) {
    document.date = record.text("DATE");
    document.origin = {record.length("ORIGINX"), -record.length("ORIGINY")};
    document.outline = contour_from(record);
    document.outlined_by_keep_out = document.outline.empty();
    read_layers(record, document);
}

Component component_from(const Properties& record) {
    const LayerNumber side = layer::from_keyword(record.word("LAYER"));
    Component component{.unique_id = record.text("UNIQUEID"),
                        .source_id = record.text("SOURCEUNIQUEID"),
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
    part.in_bom = part.in_placement = !is_kept_out_of_bom(record);
    for (const auto& [name, key] : {std::pair("Description", "SOURCEDESCRIPTION"),
                                    std::pair("LibRef", "SOURCELIBREFERENCE")}) {
        if (std::string value = record.text(key); !value.empty()) {
            part.fields.push_back({name, std::move(value)});
        }
    }
    return component;
}

Pour pour_from(const Properties& record, Context& context) {
    return {.header = {.layer = layer::from_keyword(record.word("LAYER"))},
            .boundary = flattened(contour_from(record), context),
            .shelved = record.flag("SHELVED")};
}

Purpose region_purpose(const Properties& record) {
    if (record.flag("ISBOARDCUTOUT")) {
        return Purpose::board_cut_out;
    }
    // The other kinds, such as cavities, mark an area too, without putting anything there.
    return record.integer("KIND") == 0 ? Purpose::artwork : Purpose::pour_cut_out;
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

void note_embedded_board(Document& document) {
    document.left_out.add("left out embedded boards, which are files of their own");
}

} // namespace pcbx::altium
