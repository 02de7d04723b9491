// Reads InteractiveHtmlBom's generic JSON, and the plain pcbdata that it wraps.
#include "components.h"
#include "copper.h"
#include "drawings.h"
#include "footprints.h"
#include "reading.h"
#include "stroke_text.h"

#include <pcbx/entry.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/generic_json.h>
#include <pcbx/support/units.h>

#include <fmt/core.h>

#include <array>
#include <cstring>
#include <string>

namespace pcbx::generic_json {
namespace {

constexpr std::array options{
    Option{.name = "input-units",
           .type = OptionType::choice,
           .help = "The unit of generic JSON or pcbdata that does not state one",
           .default_value = "mm",
           .choices = "mm,mil,inch"},
};

constexpr Description description{.name = "generic-json",
                                  .summary = "InteractiveHtmlBom's generic JSON, and pcbdata",
                                  .extensions = ".json",
                                  .options = options};

bool holds(std::string_view text, std::string_view key) {
    return memmem(text.data(), text.size(), key.data(), key.size()) != nullptr;
}

void check_version(JsonNode version) {
    if (version.number() > spec_version) {
        version.fail(fmt::format("version {} is newer than this release reads, which is {}; "
                                 "update pcb-extract, or export the older version",
                                 version.number(), spec_version));
    }
    if (version.number() != spec_version) {
        version.fail(fmt::format("there is no version {}", version.number()));
    }
}

double unit_of(JsonNode pcbdata, const Options& given) {
    const std::string name(pcbdata.text_or("units", given.text("input-units")));
    for (const Unit unit : {Unit::millimetre, Unit::mil, Unit::inch}) {
        if (name == name_of(unit)) {
            return millimetres_in(unit);
        }
    }
    pcbdata["units"].fail("expected mm, mil or inch");
}

Metadata metadata_from(JsonNode object) {
    const auto text = [&](std::string_view name) { return std::string(object.text_or(name, "")); };
    return {text("title"), text("revision"), text("company"), text("date"), text("variant")};
}

void read_pcbdata(JsonNode pcbdata, bool is_plain, Reading& reading) {
    Board& board = reading.board();
    if (const auto metadata = pcbdata.find("metadata")) {
        board.metadata = metadata_from(*metadata);
    }
    if (const auto nets = pcbdata.find("nets")) {
        for (const JsonNode name : *nets) {
            reading.net_named(name.text());
        }
    }
    StrokeFont font(pcbdata.find("font_data"), is_plain);
    read_artwork(pcbdata, reading, font);
    const auto modules = pcbdata.find("modules"); // Their early name.
    for (const JsonNode footprint : modules ? *modules : pcbdata["footprints"]) {
        board.parts.push_back(read_footprint(footprint, reading, font));
    }
    if (includes(reading.context().needed(), Content::outer_copper)) {
        read_copper(pcbdata, reading);
    }
    font.report_missing_glyphs(reading.context());
}

class GenericJsonReader final : public Reader {
public:
    [[nodiscard]] Confidence probe(std::string_view bytes) const override {
        const std::string head = text_head(bytes);
        if (!head.starts_with('{')) {
            return Confidence::none;
        }
        if (holds(head, R"("spec_version")") && holds(head, R"("pcbdata")")) {
            return Confidence::certain;
        }
        // Members come in any order, so the telling one may be far in.
        constexpr std::string_view key = R"("edges_bbox")";
        const bool is_wide = bytes.substr(0, 8).find('\0') != std::string_view::npos;
        const bool found = is_wide ? holds(text_head(bytes, bytes.size()), key) : holds(bytes, key);
        return found ? Confidence::likely : Confidence::none;
    }

    [[nodiscard]] Board read(Source& source, Context& context) const override {
        const DecodedText text(source.bytes(), context);
        JsonReader json(text.view(), context.limits());
        const JsonNode root = json.parse();
        const auto version = root.find("spec_version");
        if (version) {
            check_version(*version);
        }
        const JsonNode pcbdata = root.find("pcbdata").value_or(root);
        const auto components = version ? root["components"] : root.find("components");

        source.keep_as_read(); // The file says which pads are first pins.
        Board board;
        Reading reading(board, context, unit_of(pcbdata, context.options()));
        read_pcbdata(pcbdata, !components, reading);
        if (components) {
            read_components(*components, reading);
        } else if (const auto bom = pcbdata.find("bom")) {
            read_bom(*bom, reading);
        } else {
            context.warn_as("no-values",
                            "the file has neither `components` nor `bom`, so parts have no values");
        }
        reading.report_skipped();
        return board;
    }
};

} // namespace
} // namespace pcbx::generic_json

PCBX_PLUGIN(pcbx::generic_json::GenericJsonReader, pcbx::generic_json::description)
