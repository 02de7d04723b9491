// Writes InteractiveHtmlBom's interchange format.
#include "ibom_json/options.h"
#include "ibom_json/pcbdata_json.h"

#include <pcbx/entry.h>
#include <pcbx/support/building.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/generic_json.h>
#include <pcbx/support/units.h>

#include <array>
#include <string>

namespace pcbx::generic_json {
namespace {

/// The file stands in for the board, so it holds everything unless told otherwise.
constexpr Option on_by_default(Option option) {
    option.default_value = "true";
    option.setting = {};
    return option;
}

constexpr std::array options{on_by_default(ibom_json::tracks_option),
                             on_by_default(ibom_json::nets_option), ibom_json::pretty_option};

constexpr Description description{.name = "generic-json",
                                  .summary = "InteractiveHtmlBom's interchange format",
                                  .extensions = ".json",
                                  .options = options};

Polygon area_with_pen(const Zone& zone, Context& context) {
    const Drawing drawing{.shape = zone.area, .width = zone.width, .filled = true};
    return covered_area({&drawing, 1}, context);
}

/// A reader guesses it from pads that have lost their numbers.
Mounting mounting_read_back(const Part& part) {
    Part bare;
    for (const Pad& pad : part.pads) {
        bare.pads.push_back({.hole = pad.hole});
    }
    return mounting_from_pads(bare);
}

void write_component(JsonWriter& json, const Part& part) {
    json.begin_object();
    json.key("ref").string(part.reference);
    json.key("val").string(part.value);
    json.key("footprint").string(part.footprint);
    json.key("layer").string(ibom_json::side_letter(part.side));
    json.key("attr").string(part.in_bom ? "Normal" : virtual_attribute);
    json.key("extra_fields").begin_object();
    for (const Field& field : part.fields) {
        if (field.name != unfitted_field && field.name != placement_field &&
            field.name != mounting_field) {
            json.escaped_key(field.name).string(field.value);
        }
    }
    if (!part.fitted) {
        json.key(unfitted_field).string("DNP");
    }
    if (part.in_placement != part.in_bom) {
        json.key(placement_field).string(part.in_placement ? "yes" : "no");
    }
    if (part.mounting != Mounting::unspecified && part.mounting != mounting_read_back(part)) {
        json.key(mounting_field).string(part.mounting == Mounting::surface ? "smd" : "tht");
    }
    json.end_object();
    json.end_object();
}

class GenericJsonWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& given) const override {
        return ibom_json::content_asked_for(given);
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        if (board.unit != Unit::millimetre) {
            const std::string unit(name_of(board.unit));
            context.warn_as("unstated-unit",
                            "generic JSON cannot state its unit; read it back with --input-units " +
                                unit);
        }
        ibom_json::write_document(board, sink, context, [&](ibom_json::Document& document) {
            document.generic = true;
            document.text_as_paths = true;
            document.widened = [&](const Zone& zone) { return area_with_pen(zone, context); };

            JsonWriter& json = document.json;
            json.key("spec_version").number(spec_version);
            json.key("pcbdata").begin_object();
            ibom_json::write_board_members(document);
            json.end_object();
            json.key("components").begin_array();
            for (const Part& part : board.parts) {
                write_component(json, part);
            }
            json.end_array();
        });
    }
};

} // namespace
} // namespace pcbx::generic_json

PCBX_PLUGIN(pcbx::generic_json::GenericJsonWriter, pcbx::generic_json::description)
