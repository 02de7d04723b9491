// Reads the boards of Eagle 4 to 9 and Fusion, bare or in a zip such as an .fbrd.
#include "binary/file.h"
#include "convert/artwork.h"
#include "convert/conversion.h"
#include "convert/devices.h"
#include "convert/elements.h"
#include "convert/pouring.h"
#include "convert/signals.h"
#include "convert/variants.h"
#include "records/schematic.h"
#include "syntax/xml.h"

#include <pcbx/entry.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/pours.h>
#include <pcbx/support/shared_options.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

namespace pcbx::eagle {
namespace {

constexpr std::array options{board_option, fill_pours_option};
constexpr Description description{.name = "eagle",
                                  .summary = "Eagle 4 to 9 and Fusion boards",
                                  .extensions = ".brd,.fbrd",
                                  .options = options};

std::vector<std::string> boards_among(std::vector<std::string> members) {
    std::erase_if(members,
                  [](const std::string& name) { return !lower_case(name).ends_with(".brd"); });
    return members;
}

bool is_fusion_member(std::string_view member) {
    return member.find("/electron.BlobParts/") != std::string_view::npos;
}

std::string chosen_member(const Archive& archive, const std::string& wanted) {
    const std::vector<std::string> boards = boards_among(archive.members());
    if (boards.empty()) {
        throw Error("the zip holds no Eagle board (.brd)");
    }
    std::vector<std::string> matches = boards;
    std::erase_if(matches, [&](const std::string& name) {
        return !wanted.empty() && name != wanted && to_utf8(stem_of(name)) != wanted &&
               !name.ends_with("/" + wanted);
    });
    if (matches.size() != 1) {
        throw Error((matches.empty() ? "the zip has no board '" + wanted + "'"
                                     : "the zip holds several boards") +
                    "; choose one with --board: " + joined(boards, ", "));
    }
    return matches.front();
}

void require_board(const Document& document) {
    const Node drawing = document.root().child("drawing");
    if (drawing.child("board")) {
        return;
    }
    throw Error(drawing.child("schematic")
                    ? "this is an Eagle schematic, not a board; give the .brd file of the same name"
                : drawing.child("library")
                    ? "this is an Eagle library, not a board; give a .brd file"
                    : "this Eagle file has no <board>",
                document.root().place());
}

void read_settings(Node drawing, std::string_view file_name, Conversion& conversion) {
    for (const Node setting : drawing.child("settings").children("setting")) {
        conversion.vertical_text_down =
            conversion.vertical_text_down || setting.word("verticaltext") == "down";
        conversion.always_vector_font =
            conversion.always_vector_font || setting.word("alwaysvectorfont") == "yes";
    }
    const Node board = drawing.child("board");
    conversion.board.metadata.variant = current_variant(board);
    // The file holds no dates.
    conversion.variables = {{"DRAWING_NAME", to_utf8(stem_of(file_name))},
                            {"ASSEMBLY_VARIANT", conversion.board.metadata.variant},
                            {"LAST_DATE_TIME", ""},
                            {"PLOT_DATE_TIME", ""}};
    for (const Node attribute : board.child("attributes").children("attribute")) {
        conversion.variables.emplace(upper_case(attribute.text("name")), attribute.text("value"));
    }
}

void read_plain(Node plain, Conversion& conversion) {
    Artwork artwork;
    artwork.drawings.reserve(plain.breadth());
    std::vector<bool> vector_font; // By label.
    for (const Node item : plain.children()) {
        item.blame_for([&] { read_artwork(item, false, conversion, artwork); });
        vector_font.resize(artwork.labels.size(), conversion.always_vector_font ||
                                                      item.tag() != "text" ||
                                                      item.word("font") == "vector");
    }
    conversion.board.drawings = std::move(artwork.drawings);
    conversion.cutouts = std::move(artwork.cutouts);
    for (std::size_t i = 0; i < artwork.labels.size(); ++i) {
        Label& label = artwork.labels[i];
        if (const std::string* variable = variable_for(label, conversion)) {
            std::get<Text>(label.drawing.shape).content = *variable;
        }
        const std::size_t index = conversion.board.drawings.size();
        add_label(std::move(label), conversion, conversion.board.drawings);
        if (conversion.pouring && !vector_font[i] && index < conversion.board.drawings.size()) {
            conversion.boxed_texts.insert(index);
        }
    }
}

/// Eagle has no title block. Its entries are attributes of the board, or of a drawing frame, which
/// is a part without pads.
std::string title_entry(const Conversion& conversion,
                        std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) {
        const auto found = conversion.variables.find(name);
        if (found != conversion.variables.end() && !found->second.empty()) {
            return found->second;
        }
    }
    for (const Part& part : conversion.board.parts) {
        for (const std::string_view name : names) {
            const std::string* value = part.pads.empty() ? find_field(part.fields, name) : nullptr;
            if (value != nullptr && !value->empty()) {
                return *value;
            }
        }
    }
    return {};
}

Board convert(const Document& document, std::string_view name, const FindSchematic& find_schematic,
              Context& context) {
    require_board(document);
    const Node drawing = document.root().child("drawing");
    const Node node = drawing.child("board");
    const DesignRules rules = read_rules(node.child("designrules"));
    Board board;
    Conversion conversion{context, board, rules, Layers(drawing, rules, board), context.needed()};
    conversion.pouring = will_pour(node, context);
    read_settings(drawing, name, conversion);
    conversion.fonts = fonts_of(document.root());
    read_plain(node.child("plain"), conversion);
    Elements elements(node, conversion);
    read_signals(node.child("signals"), elements, conversion);
    Schematic schematic(find_schematic, context);
    name_blank_parts(schematic, conversion);
    read_pad_functions(schematic, conversion);
    read_variants(document.root(), elements, schematic, conversion);
    pour_polygons(node, elements, conversion);
    board.metadata.title = title_entry(conversion, {"TITLE"});
    board.metadata.revision = title_entry(conversion, {"REVISION", "REV"});
    board.metadata.company = title_entry(conversion, {"COMPANY"});
    board.metadata.date = title_entry(conversion, {"DATE"});
    document.report_unknown_values(context);
    conversion.warnings.report(context);
    return board;
}

class EagleReader : public Reader {
public:
    /// Schematics and libraries begin as boards do, so they are claimed, and refused by name.
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        if (is_zip(bytes)) {
            const std::vector<std::string> boards = boards_among(zip_members(bytes));
            if (boards.empty()) {
                return Confidence::none;
            }
            return is_fusion_member(boards.front()) ? Confidence::certain : Confidence::likely;
        }
        if (binary::is_binary(bytes)) {
            return Confidence::certain;
        }
        const std::string head = text_head(bytes, 4096);
        const auto opens = [&](std::string_view tag) {
            return head.find(tag) != std::string::npos;
        };
        return head.starts_with('<') && (opens("<eagle") || opens("<!DOCTYPE eagle"))
                   ? Confidence::certain
                   : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        const auto beside_file = [&]() -> std::optional<SchematicFile> {
            if (const auto bytes = source.sibling(".sch")) {
                return SchematicFile{*bytes, {.file = to_utf8(stem_of(source.name())) + ".sch"}};
            }
            return std::nullopt;
        };
        if (!is_zip(source.bytes())) {
            return convert(Document(source.bytes(), context), source.name(), beside_file, context);
        }
        Archive archive(source.bytes(), context.limits());
        const std::string member =
            chosen_member(archive, context.options().text(board_option.name));
        const auto beside_member = [&]() -> std::optional<SchematicFile> {
            const std::string wanted = member.substr(0, member.rfind('.')) + ".sch";
            for (const std::string& other : archive.members()) {
                if (equal_ignoring_case(other, wanted)) {
                    return SchematicFile{archive.read(other), {.member = other}};
                }
            }
            return beside_file();
        };
        // Fusion gives the member a name of its own making.
        return convert(Document(archive.read(member), context, {.member = member}),
                       is_fusion_member(member) ? source.name() : member, beside_member, context);
    }
};

} // namespace
} // namespace pcbx::eagle

PCBX_PLUGIN(pcbx::eagle::EagleReader, pcbx::eagle::description)
