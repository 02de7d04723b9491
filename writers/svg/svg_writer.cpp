// Draws a board at its true size, with the back as seen from behind.
#include "canvas.h"
#include "side_view.h"

#include <pcbx/entry.h>
#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/units.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace pcbx::svg {
namespace {

constexpr std::array svg_options{
    Option{.name = "side",
           .type = OptionType::choice,
           .help = "Which side to draw",
           .default_value = "both",
           .choices = "front,back,both"},
    Option{.name = "highlight",
           .type = OptionType::list,
           .help = "Mark these parts, such as R1,U3",
           .value_name = "REFERENCES"},
    Option{.name = "show-fabrication",
           .help = "Draw the fabrication layer",
           .negations = "hide-fabrication",
           .setting = "html_defaults.show_fabrication"},
    Option{.name = "show-silkscreen",
           .help = "Draw the silkscreen",
           .default_value = "true",
           .negations = "hide-silkscreen",
           .setting = "html_defaults.show_silkscreen"},
};

constexpr Description description{
    .name = "svg",
    .summary = "A picture of the front, the back or both",
    .extensions = ".svg",
    .options = svg_options,
};

constexpr double margin_mm = 2;

std::vector<const Part*> highlighted_parts(const Board& board, Context& context) {
    std::vector<const Part*> parts;
    for (const std::string& typed : context.options().list("highlight")) {
        const auto before = parts.size();
        for (const Part& part : board.parts) {
            if (equal_ignoring_case(part.reference, trimmed(typed))) {
                parts.push_back(&part);
            }
        }
        if (parts.size() == before) {
            std::vector<std::string> references(board.parts.size());
            std::ranges::transform(board.parts, references.begin(), &Part::reference);
            context.warn_as("unknown-reference", fmt::format("there is no part '{}' to highlight{}",
                                                             typed, suggestion(typed, references)));
        }
    }
    return parts;
}

Box visible_area(const Scene& scene) {
    Box area = board_bounds(*scene.board);
    for (const Part& part : scene.board->parts) {
        for (const Pad& pad : part.pads) {
            extend(area, bounds_of(pad));
        }
    }
    for (const Part* part : scene.highlighted) {
        for (const Point point : body_of(*part)) {
            extend(area, point);
        }
    }
    return inflated(area, margin_mm / millimetres_in(scene.board->unit));
}

class SvgWriter final : public Writer {
public:
    [[nodiscard]] Content needs(const Options& /*options*/) const override {
        return Content::outer_copper | Content::other_layers;
    }

    void write(const Board& board, Sink& sink, Context& context) const override {
        const Options& options = context.options();
        const Scene scene{.board = &board,
                          .substrate = {board_body(board, context)},
                          .highlighted = highlighted_parts(board, context),
                          .silkscreen = options.flag("show-silkscreen"),
                          .fabrication = options.flag("show-fabrication")};
        const std::string sides = options.text("side");
        const Box area = visible_area(scene);
        const Point size = area.max - area.min;
        // The back goes below a wide board, and beside any other.
        const Point step = size.x > 1.5 * size.y ? Point{0, size.y} : Point{size.x, 0};
        const Point back_shift = sides == "both" ? step : Point{};
        const Point page = size + back_shift;
        const double to_mm = millimetres_in(board.unit);

        TextOutput out(sink);
        out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << page.x * to_mm
            << "mm\" height=\"" << page.y * to_mm << "mm\" viewBox=\"" << area.min.x << ' '
            << area.min.y << ' ' << page.x << ' ' << page.y << "\" data-units=\""
            << name_of(board.unit)
            << "\" stroke-width=\"0\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
            << "<title>" << escaped_markup(board.metadata.title) << "</title>\n";
        Canvas canvas(out, 1 / to_mm);
        define_clip_paths(scene, area, canvas);
        MissingGlyphs missing;
        if (sides != "back") {
            out << "<g id=\"front\">\n";
            paint_side(scene, Side::front, canvas, missing);
            out << "</g>\n";
        }
        if (sides != "front") {
            out << R"(<g id="back" transform="matrix(-1 0 0 1 )"
                << area.min.x + area.max.x + back_shift.x << ' ' << back_shift.y << ")\">\n";
            paint_side(scene, Side::back, canvas, missing);
            out << "</g>\n";
        }
        out << "</svg>\n";
        out.flush();
        missing.report(context);
    }
};

} // namespace
} // namespace pcbx::svg

PCBX_PLUGIN(pcbx::svg::SvgWriter, pcbx::svg::description)
