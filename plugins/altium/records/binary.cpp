// Finds the streams of a binary document and reads those that are not primitives.
#include "records/forms.h"
#include "records/primitives.h"
#include "syntax/compound_file.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/pours.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/typeface.h>

#include <algorithm>
#include <map>

namespace pcbx::altium {
namespace {

/// CircuitStudio and CircuitMaker name their storages with 30 hexadecimal digits. These are the
/// first eight.
struct StorageName {
    std::string_view designer;
    std::string_view studio;
    std::string_view maker;
};

constexpr StorageName board_storage{"Board6", "88857D7F", "96B09F5C"};
constexpr StorageName net_storage{"Nets6", "D95A0DA2", "35D7CF51"};
constexpr StorageName component_storage{"Components6", "46541689", "F9D060AC"};
constexpr StorageName pour_storage{"Polygons6", "D7038392", "A1931C8B"};
constexpr StorageName wide_string_storage{"WideStrings6", "87FBF0C5", "C1C6540E"};
constexpr std::array<StorageName, 8> primitive_storages{{
    {"Pads6", "47D69BC5", "4F501041"},
    {"Vias6", "CA5F5989", "C87A685A"},
    {"Tracks6", "530C20C2", "412A754D"},
    {"Arcs6", "00C595EB", "1CEEB63F"},
    {"Fills6", "4E83BDC3", "6FFE0384"},
    // The ShapeBased storages repeat regions and bodies with their arcs not yet flattened.
    {"Regions6", "FFDDC213", "F513A588"},
    {"ComponentBodies6", "1849D9B5", "A0DB41FB"},
    {"Texts6", "349ABBB2", "A34BC67C"},
}};

const std::string* find_storage(const CompoundFile& file, const StorageName& wanted) {
    const auto found = std::ranges::find_if(file.names(), [&](std::string_view name) {
        return equal_ignoring_case(name, wanted.designer) ||
               (name.size() >= 30 &&
                (name.substr(0, 8) == wanted.studio || name.substr(0, 8) == wanted.maker));
    });
    return found == file.names().end() ? nullptr : &*found;
}

Bytes data_of(CompoundFile& file, const StorageName& name) {
    const std::string* storage = find_storage(file, name);
    return storage == nullptr ? Bytes() : file.read(storage, "Data");
}

Properties take_properties(Bytes& stream) {
    // The length's high byte holds flags.
    return Properties(stream.take(stream.take_count() & 0xFFFFFFU));
}

std::string take_wide_string(Bytes& stream) {
    // The length counts a terminator, which an empty string does not store.
    const std::uint32_t length = stream.take_count();
    return length <= 2 ? "" : from_utf16(stream.take(length).view().substr(0, length - 2));
}

WideStrings read_wide_strings(Bytes stream) {
    WideStrings strings;
    while (!stream.empty()) {
        const std::uint32_t index = stream.take_count();
        strings[index] = take_wide_string(stream);
    }
    return strings;
}

/// A record that names a component is followed by its parameters. Groups with a VARIANTGUID hold
/// those of the footprint, of Altium itself or of a variant.
void read_parameters(Bytes stream, Document& document) {
    std::map<std::string_view, Component*> by_id;
    for (Component& component : document.components) {
        by_id.emplace(component.unique_id, &component);
    }
    Component* owner = nullptr;
    while (!stream.empty()) {
        const Properties record = take_properties(stream);
        if (record.has("PRIMITIVEID")) {
            const auto found = by_id.find(record.word("PRIMITIVEID"));
            owner = found != by_id.end() && record.word("VARIANTGUID").empty() ? found->second
                                                                               : nullptr;
        } else if (owner != nullptr) {
            add_parameter(record, *owner);
        }
    }
}

void read_pours(Bytes stream, Document& document, Context& context) {
    while (!stream.empty()) {
        const Properties record = take_properties(stream);
        Pour& pour = document.pours.emplace_back(pour_from(record, context));
        const int net = record.has("NET") ? kind_in(record, "NET", document) : -1;
        if (net >= 0 && static_cast<std::size_t>(net) < document.nets.size()) {
            pour.header.net = static_cast<Index>(net);
        } else if (net >= 0 && net != 0xFFFF) {
            note_unknown(record, "NET", "the object has no net", document);
        }
    }
}

/// Texts can do without their fonts, so those after a fault are only missed.
void read_fonts(CompoundFile& file, Document& document, const Context& context) {
    if (!needs_lettering(context) ||
        std::ranges::count(document.texts, TextKind::true_type, &TextRecord::kind) == 0) {
        return;
    }
    Bytes stream = data_of(file, {"EmbeddedFonts6"});
    try {
        while (!stream.empty()) {
            EmbeddedFont font{.full_name = take_wide_string(stream),
                              .family = take_wide_string(stream)};
            take_wide_string(stream); // The style's name.
            const Bytes style = stream.take(3);
            font.bold = style.flag(0);
            font.italic = style.flag(1);
            font.packed = stream.take_block().view();
            document.fonts.push_back(std::move(font));
        }
    } catch (const Error& fault) {
        document.left_out.add(fmt::format("left out embedded fonts: {}", fault.what()),
                              [place = fault.diagnostic().place] { return place; });
    }
}

void read_rules(CompoundFile& file, DesignRules& rules) {
    try {
        for (Bytes stream = data_of(file, {"Rules6"}); !stream.empty();) {
            stream.take(2);
            add_rule(take_properties(stream), rules);
        }
        for (Bytes stream = data_of(file, {"Classes6"}); !stream.empty();) {
            add_class(take_properties(stream), rules);
        }
    } catch (const Error& fault) {
        rules.fault = fault.diagnostic();
    }
}

Document read_board_streams(CompoundFile& file, Context& context) {
    Document document;
    Bytes board = data_of(file, board_storage);
    read_board_record(take_properties(board), document);
    for (Bytes nets = data_of(file, net_storage); !nets.empty();) {
        document.nets.push_back(take_properties(nets).text("NAME"));
    }
    for (Bytes components = data_of(file, component_storage); !components.empty();) {
        document.components.push_back(component_from(take_properties(components), document));
    }
    read_parameters(data_of(file, {"PrimitiveParameters"}), document);
    read_pours(data_of(file, pour_storage), document, context);
    const WideStrings wide_strings = read_wide_strings(data_of(file, wide_string_storage));
    for (const StorageName& name : primitive_storages) {
        read_primitives(data_of(file, name), wide_strings, document, context);
    }
    for (Bytes dimensions = data_of(file, {"Dimensions6", "", "068B9422"}); !dimensions.empty();) {
        dimensions.take(2);
        note_dimension(take_properties(dimensions), document);
    }
    for (Bytes arrays = data_of(file, {"EmbeddedBoards6"}); !arrays.empty();) {
        document.arrays.push_back(array_from(take_properties(arrays)));
    }
    read_fonts(file, document, context);
    if (fills_pours(context)) {
        read_rules(file, document.rules);
    }
    return document;
}

void read_footprint(CompoundFile& file, const std::string& storage, Document& document,
                    Context& context) {
    Bytes parameters = file.read(&storage, "Parameters");
    if (parameters.empty()) {
        return;
    }
    const Properties record = take_properties(parameters);
    Part& part = document.components.emplace_back().part;
    // The storage's own name is cut to 31 characters.
    part.footprint = record.has("PATTERN") ? record.text("PATTERN") : storage;
    if (std::string description = record.text("DESCRIPTION"); !description.empty()) {
        part.fields.push_back({"Description", std::move(description)});
    }

    document.components.back().height = record.length_or("HEIGHT", 0);

    WideStrings wide_strings;
    if (Bytes stream = file.read(&storage, "WideStrings"); !stream.empty()) {
        const Properties strings = take_properties(stream);
        for (std::uint32_t i = 0; strings.has(fmt::format("ENCODEDTEXT{}", i)); ++i) {
            wide_strings[i] = strings.coded_text(fmt::format("ENCODEDTEXT{}", i));
        }
    }
    Bytes data = file.read(&storage, "Data");
    data.take_block(); // The name again.
    read_primitives(data, wide_strings, document, context);
}

Document read_library_streams(CompoundFile& file, Context& context) {
    Document document{.is_library = true};
    if (Bytes library = data_of(file, {"Library"}); !library.empty()) {
        read_board_record(take_properties(library), document);
        document.outline.clear();
        document.outlined_by_keep_out = false;
        document.origin = {};
    }
    std::vector<std::string> names = file.names();
    std::ranges::sort(names, natural_less);
    for (const std::string& name : names) {
        read_footprint(file, name, document, context);
    }
    return document;
}

std::string_view other_kind(const CompoundFile& file, std::string_view header) {
    const auto says = [header](std::string_view words) {
        return header.find(words) != std::string_view::npos;
    };
    const auto holds = [&file](std::string_view name) {
        return find_storage(file, {name}) != nullptr;
    };
    if (says("Schematic Library")) {
        return "an Altium schematic library, not a board";
    }
    if (says("Schematic")) {
        return "an Altium schematic, not a board; convert the project's .PcbDoc file";
    }
    if (holds("LibCrossRef.Txt")) {
        return "an Altium integrated library; extract its .PcbLib file in Altium and convert that";
    }
    if (holds("Board") || says("PCB 3.0") || says("PCB 4.0")) {
        return "a Protel or early Altium file; save it again in Altium Designer 6 or later";
    }
    if (holds("WordDocument") || holds("Workbook") || holds("PowerPoint Document")) {
        return "a Microsoft Office document, not a board";
    }
    return "an OLE compound file that holds no Altium board or footprint library";
}

} // namespace

bool holds_board(std::string_view compound_file) {
    try {
        return find_storage(CompoundFile(compound_file, {}), board_storage) != nullptr;
    } catch (const Error&) {
        return false;
    }
}

Document read_binary(std::string_view bytes, Context& context) {
    const auto owner = std::make_shared<CompoundFile>(bytes, context.limits());
    CompoundFile& file = *owner;
    if (find_storage(file, board_storage) != nullptr) {
        Document document = read_board_streams(file, context);
        document.font_storage = owner;
        return document;
    }
    const std::string_view header = file.read(nullptr, "FileHeader").view().substr(0, 200);
    if (header.find("Binary Library File") != std::string_view::npos &&
        find_storage(file, {"Library"}) != nullptr) {
        return read_library_streams(file, context);
    }
    throw Error(fmt::format("this is {}", other_kind(file, header)));
}

} // namespace pcbx::altium
