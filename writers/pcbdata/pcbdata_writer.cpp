// Writes the `pcbdata` object that InteractiveHtmlBom's page draws.
#include "ibom_json/drawing_json.h"
#include "ibom_json/options.h"
#include "ibom_json/pcbdata_json.h"

#include <pcbx/entry.h>
#include <pcbx/support/units.h>

#include <array>

namespace pcbx::pcbdata {
namespace {

constexpr std::array options{
    ibom_json::tracks_option,
    ibom_json::nets_option,
    ibom_json::pretty_option,
    Option{.name = "text",
           .type = OptionType::choice,
           .help = "Write plain text as stroke-font objects, or all text as paths",
           .default_value = "font",
           .choices = "font,paths"},
};

constexpr Description description{.name = "pcbdata",
                                  .summary = "The JSON that InteractiveHtmlBom's page draws",
                                  .extensions = ".json",
                                  .options = options,
                                  .priority = 1};

/// The release whose format this is. Its page fails without one.
constexpr std::string_view ibom_version = "v2.11";

void write_rows(JsonWriter& json, const Board& board, const std::vector<BomRow>& rows) {
    json.begin_array();
    for (const BomRow& row : rows) {
        json.begin_array();
        for (const PartId part : row) {
            json.begin_array();
            json.string(board.parts[part].reference);
            json.number(part);
            json.end_array();
        }
        json.end_array();
    }
    json.end_array();
}

void write_bom(JsonWriter& json, const Board& board, const Bom& bom) {
    json.begin_object();
    write_rows(json.key("both"), board, bom.both);
    write_rows(json.key("F"), board, bom.front);
    write_rows(json.key("B"), board, bom.back);

    std::vector<bool> skipped(board.parts.size());
    json.key("skipped").begin_array();
    for (const PartId part : bom.skipped) {
        json.number(part);
        skipped[part] = true;
    }
    json.end_array();

    json.key("fields").begin_object();
    for (std::size_t part = 0; part < bom.cells.size(); ++part) {
        if (!skipped[part]) {
            json.key(std::to_string(part)).begin_array();
            for (const std::string& cell : bom.cells[part]) {
                json.string(cell);
            }
            json.end_array();
        }
    }
    json.end_object();
    json.end_object();
}

class PcbdataWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& given) const override {
        return ibom_json::content_asked_for(given) | Content::bom;
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        ibom_json::write_document(board, sink, context, [&](ibom_json::Document& document) {
            document.text_as_paths = context.options().text("text") == "paths";
            ibom_json::write_board_members(document);
            if (board.bom) {
                write_bom(document.json.key("bom"), board, *board.bom);
            } else {
                context.warn_as("no-bom", "no transform made a BOM, so the output has none");
            }
            ibom_json::write_font_data(document);
            if (board.unit != Unit::millimetre) {
                document.json.key("units").string(name_of(board.unit));
            }
            document.json.key("ibom_version").string(ibom_version);
        });
    }
};

} // namespace
} // namespace pcbx::pcbdata

PCBX_PLUGIN(pcbx::pcbdata::PcbdataWriter, pcbx::pcbdata::description)
