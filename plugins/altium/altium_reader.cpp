#include "convert/board.h"
#include "convert/neighbourhood.h"
#include "convert/panel.h"
#include "records/forms.h"
#include "syntax/compound_file.h"

#include <pcbx/entry.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/pours.h>
#include <pcbx/support/shared_options.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace pcbx::altium {
namespace {

bool is_ascii_schematic(std::string_view head) {
    return head.starts_with("|HEADER=Protel for Windows - Schematic");
}

Document read_document(std::string_view bytes, Context& context) {
    if (is_compound_file(bytes)) {
        return read_binary(bytes, context);
    }
    if (is_ascii_schematic(text_head(bytes, 64))) {
        throw Error("this is an Altium schematic, not a board; convert the project's .PcbDoc file");
    }
    return read_ascii(DecodedText(bytes, context).view(), context);
}

Project project_of(Source& source, Neighbourhood& around, Context& context) {
    if (context.options().given("project")) {
        return Project(to_utf8(context.read_file("project")));
    }
    for (const std::string_view extension : {".PrjPcb", ".PrjPCB", ".prjpcb"}) {
        if (const auto bytes = source.sibling(extension)) {
            return Project(to_utf8(*bytes));
        }
    }
    return around.project_of(around.board());
}

/// Reads each board of a panel once. One that cannot be read is left out with a warning.
class PanelReader {
public:
    PanelReader(Neighbourhood& around, Context& context) : around_(around), context_(context) {}

    /// `name` is the document's among its neighbours.
    Board convert(Document document, const Project& project, const std::string& name,
                  std::string_view shown_name) {
        const std::vector<BoardArray> arrays = std::move(document.arrays);
        Board panel = to_board(std::move(document), project, shown_name, context_);
        open_.push_back(name);
        for (const BoardArray& array : arrays) {
            if (const Board* board = embedded(array.path, name)) {
                add_array(panel, *board, array, context_);
            }
        }
        open_.pop_back();
        return panel;
    }

    void report() const { left_out_.report(context_); }

private:
    const Board* embedded(const std::string& path, const std::string& panel) {
        constexpr std::size_t deepest = 4;
        const std::optional<std::string> name = around_.find(path, panel);
        if (!name || open_.size() > deepest || std::ranges::count(open_, *name) != 0) {
            left_out_.add(fmt::format("left out the embedded board '{}', {}", path.substr(0, 200),
                                      name ? "as panels lie too deep in panels"
                                           : "whose file is not beside the panel"));
            return nullptr;
        }
        const auto [entry, is_new] = boards_.try_emplace(*name);
        if (is_new) {
            entry->second = read(*name);
        }
        return entry->second ? &*entry->second : nullptr;
    }

    std::optional<Board> read(const std::string& name) {
        const std::size_t depth = open_.size();
        try {
            return as_part_of_a_panel(convert(read_document(around_.files()->read(name), context_),
                                              around_.project_of(name), name, name));
        } catch (const Error& fault) {
            open_.resize(depth);
            context_.warn_as("left-out",
                             fmt::format("left out this embedded board: {}", fault.what()),
                             around_.files()->place_of(name));
            return std::nullopt;
        }
    }

    Neighbourhood& around_;
    Context& context_;
    std::map<std::string, std::optional<Board>> boards_;
    std::vector<std::string> open_;
    Tally left_out_;
};

constexpr std::array options{
    Option{.name = "project",
           .type = OptionType::file,
           .help = "The Altium project with the board's variants, if it is not found near it",
           .value_name = "FILE"},
    variant_option, fill_pours_option};

} // namespace

constexpr Description description{
    .name = "altium",
    .summary = "Altium Designer, CircuitStudio and CircuitMaker boards and footprint libraries",
    .extensions = ".pcbdoc,.cspcbdoc,.cmpcbdoc,.pcblib",
    .options = options,
};

class AltiumReader final : public Reader {
public:
    /// Schematics and other compound files are taken too, so as to be refused by name.
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        if (is_compound_file(bytes)) {
            return holds_board(bytes) ? Confidence::certain : Confidence::likely;
        }
        const std::string head = text_head(bytes, 64);
        if (head.starts_with("|RECORD=Board")) {
            return Confidence::certain;
        }
        return is_ascii_schematic(head) ? Confidence::likely : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        Document document = read_document(source.bytes(), context);
        Neighbourhood around(source, context);
        const Project project =
            document.is_library ? Project("") : project_of(source, around, context);
        if (document.arrays.empty()) {
            return to_board(std::move(document), project, source.name(), context);
        }
        PanelReader panels(around, context);
        Board panel = panels.convert(std::move(document), project, around.board(), source.name());
        panels.report();
        return panel;
    }
};

} // namespace pcbx::altium

PCBX_PLUGIN(pcbx::altium::AltiumReader, pcbx::altium::description)
