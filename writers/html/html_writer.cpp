// The writer `html`: an interactive BOM page in one file.
#include "facts.h"
#include "field_choice.h"
#include "geometry_stream.h"
#include "page.h"

#include <pcbx/entry.h>
#include <pcbx/support/changes.h>

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::html {
namespace {

constexpr Option switch_option(std::string_view name, std::string_view negation, bool on,
                               std::string_view setting, std::string_view help) {
    return {.name = name,
            .help = help,
            .default_value = on ? "true" : "",
            .negations = negation,
            .setting = setting};
}

constexpr Option file_option(std::string_view name, std::string_view help) {
    return {.name = name, .type = OptionType::file, .help = help, .value_name = "FILE"};
}

// The names and settings are InteractiveHtmlBom's, so that its commands and ini files carry over.
constexpr std::array page_options{
    switch_option("dark-mode", "no-dark-mode", false, "html_defaults.dark_mode",
                  "Open in dark mode, whatever the system prefers"),
    switch_option("show-pads", "hide-pads", true, "html_defaults.show_pads",
                  "Open with pads shown"),
    switch_option("show-fabrication", "hide-fabrication", false, "html_defaults.show_fabrication",
                  "Open with the fabrication layer shown"),
    switch_option("show-silkscreen", "hide-silkscreen", true, "html_defaults.show_silkscreen",
                  "Open with the silkscreen shown"),
    Option{.name = "highlight-pin1",
           .type = OptionType::choice,
           .help =
               "With all (or 1), mark pin 1 or the polarity of every part, not only selected ones",
           .value_name = "WHICH",
           .default_value = "none",
           .choices = "none,all,selected,0,1",
           .implicit_value = "all",
           .setting = "html_defaults.highlight_pin1"},
    switch_option("redraw-on-drag", "no-redraw-on-drag", true, "html_defaults.redraw_on_drag",
                  "Redraw the board while it is dragged"),
    Option{.name = "board-rotation",
           .type = OptionType::integer,
           .help = "Turn the view clockwise, to the nearest 5 degrees",
           .value_name = "DEGREES",
           .default_value = "0",
           .setting = "html_defaults.board_rotation",
           .setting_scale = rotation_step},
    switch_option("offset-back-rotation", "no-offset-back-rotation", false,
                  "html_defaults.offset_back_rotation", "Give the back an extra half turn"),
    Option{.name = "checkboxes",
           .type = OptionType::list,
           .help = "Checkbox columns of the table",
           .value_name = "NAMES",
           .default_value = "Sourced,Placed",
           .setting = "html_defaults.checkboxes"},
    Option{.name = "mark-when-checked",
           .type = OptionType::text,
           .help = "Checkbox column whose ticked parts are marked on the board",
           .value_name = "NAME",
           .default_value = "Placed",
           .setting = "html_defaults.mark_when_checked"},
    Option{.name = "bom-view",
           .type = OptionType::choice,
           .help = "Arrangement of table and board",
           .value_name = "LAYOUT",
           .default_value = "left-right",
           .choices = "bom-only,left-right,top-bottom",
           .setting = "html_defaults.bom_view"},
    Option{.name = "layer-view",
           .type = OptionType::choice,
           .help = "Sides shown; without it, a board with no parts on its back opens on its front",
           .value_name = "SIDES",
           .default_value = "FB",
           .choices = "F,FB,B",
           .setting = "html_defaults.layer_view"},
    switch_option("compression", "no-compression", true, "html_defaults.compression",
                  "Compress the board's data in the page"),
    switch_option("include-tracks", "exclude-tracks", true, "general.include_tracks",
                  "Include tracks, vias and zones"),
    switch_option("include-nets", "exclude-nets", true, "general.include_nets", "Include nets"),
    switch_option("all-fields", "no-all-fields", true, "",
                  "Carry every field of the parts, not only the BOM's columns"),
    Option{.name = "hide-fields",
           .type = OptionType::list,
           .help = "Keep these fields out of the page, such as Price,*cost*",
           .value_name = "FIELDS",
           .setting = "fields.hide_fields"},
    file_option("user-css", "Style sheet to add to the page"),
    file_option("user-js", "Script to add to the page"),
    file_option("user-header", "HTML to put above the page"),
    file_option("user-footer", "HTML to put below the page"),
};

constexpr Description description{.name = "html",
                                  .summary = "Interactive BOM page that works offline",
                                  .extensions = ".html,.htm",
                                  .options = page_options};

class HtmlWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& options) const override {
        const Content copper = Content::outer_copper | Content::inner_copper;
        return Content::bom | Content::other_layers | Content::details | Content::changes |
               (options.flag("include-tracks") ? copper : Content::none) |
               (options.flag("include-nets") ? Content::nets : Content::none);
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        const FieldChoice choice(board, context);
        std::vector<Block> blocks;
        const auto add = [&](const std::string& id_start, const Board& own,
                             const Changes* changes) {
            Geometry geometry = encode_geometry(own, context);
            blocks.push_back(
                {.id = id_start + "facts",
                 .bytes = encode_facts(own, geometry, choice, changes, context.options()),
                 .is_json = true});
            blocks.push_back({.id = id_start + "geometry", .bytes = std::move(geometry.bytes)});
        };
        std::optional<Changes> changes = changes_of(board, context);
        add("pcbx-", board, changes ? &*changes : nullptr);
        if (changes) {
            // The viewer only draws the earlier parts, and names them by value.
            Board& earlier = changes->earlier;
            earlier.bom.reset();
            earlier.extras.clear();
            for (Part& part : earlier.parts) {
                part.fields.clear();
            }
            add("pcbx-earlier-", earlier, nullptr);
        }
        write_page(board.metadata, blocks, sink, context);
    }
};

} // namespace
} // namespace pcbx::html

PCBX_PLUGIN(pcbx::html::HtmlWriter, pcbx::html::description)
