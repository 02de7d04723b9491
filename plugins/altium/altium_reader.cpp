#include "convert/board.h"
#include "records/forms.h"
#include "syntax/compound_file.h"

#include <pcbx/entry.h>
#include <pcbx/support/encoding.h>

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

std::string_view project_file(Source& source) {
    for (const std::string_view extension : {".PrjPcb", ".PrjPCB", ".prjpcb"}) {
        if (const auto bytes = source.sibling(extension)) {
            return *bytes;
        }
    }
    return {};
}

} // namespace

constexpr Description description{
    .name = "altium",
    .summary = "Altium Designer, CircuitStudio and CircuitMaker boards and footprint libraries",
    .extensions = ".pcbdoc,.cspcbdoc,.cmpcbdoc,.pcblib",
};

class AltiumReader final : public Reader {
public:
    /// Schematics and other compound files are taken too, so as to be refused by name.
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        if (is_compound_file(bytes)) {
            return Confidence::likely;
        }
        const std::string head = text_head(bytes, 64);
        if (head.starts_with("|RECORD=Board")) {
            return Confidence::certain;
        }
        return is_ascii_schematic(head) ? Confidence::likely : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        Document document = read_document(source.bytes(), context);
        const Project project(document.is_library ? "" : to_utf8(project_file(source)));
        return to_board(std::move(document), project, source.name(), context);
    }
};

} // namespace pcbx::altium

PCBX_PLUGIN(pcbx::altium::AltiumReader, pcbx::altium::description)
