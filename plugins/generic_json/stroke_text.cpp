#include "stroke_text.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

#include <cmath>
#include <span>
#include <utility>

namespace pcbx::generic_json {
namespace {

constexpr double overbar_rise = 1.4;
constexpr double spaces_in_tab = 4;

double glyph_number(JsonNode node) {
    if (std::abs(node.number()) > 1000) {
        node.fail("this is too large for a glyph, where a capital is 1 high");
    }
    return node.number();
}

/// Of -1, 0 or 1.
template <typename Align>
Align alignment(double justify) {
    return static_cast<Align>(justify < 0 ? 0 : justify > 0 ? 2 : 1);
}

Text text_without_glyphs(JsonNode object, const Reading& reading) {
    Text text{.content = std::string(object["text"].text()),
              .position = reading.point(object["pos"]),
              .angle = angle_in(object),
              .size = {reading.size(object, "width"), reading.size(object, "height")}};
    const auto justify = object.find("justify");
    const Point share = justify ? justify->point() : Point{};
    text.horizontal = alignment<HorizontalAlign>(share.x);
    text.vertical = alignment<VerticalAlign>(share.y);
    if (const auto attributes = object.find("attr")) {
        for (const JsonNode attribute : *attributes) {
            text.mirrored = text.mirrored || attribute.text() == "mirrored";
            text.italic = text.italic || attribute.text() == "italic";
        }
    }
    return text;
}

} // namespace

StrokeFont::StrokeFont(std::optional<JsonNode> font_data, bool overbars) : overbars_(overbars) {
    if (!font_data) {
        return;
    }
    for (auto [name, entry] : font_data->members()) {
        Glyph read{glyph_number(entry["w"]), {}};
        for (const JsonNode line : entry["l"]) {
            Polyline stroke;
            for (const JsonNode point : line) {
                stroke.points.push_back({glyph_number(point[0]), glyph_number(point[1])});
            }
            if (stroke.points.size() > 1) {
                read.strokes.push_back(std::move(stroke));
            }
        }
        if (!name.empty()) {
            glyphs_[take_character(name)] = std::move(read);
        }
    }
}

const Glyph& StrokeFont::glyph(char32_t character) {
    const auto [entry, is_new] = glyphs_.try_emplace(character);
    if (is_new && character >= ' ') {
        missing_.check(character);
        entry->second = glyph_for(character);
    }
    return entry->second;
}

/// Sets the line upright from the origin on, and returns its advance.
double StrokeFont::set_line(std::string_view line, const Text& text, std::vector<Polyline>& strokes,
                            Context& context) {
    double x = 0;
    bool overlined = false;
    while (!line.empty()) {
        char32_t character = take_character(line);
        if (character == '~' && overbars_) {
            if (line.empty()) {
                break;
            }
            character = take_character(line);
            overlined = overlined != (character != '~');
        }
        if (character == '\t') {
            const double stop = spaces_in_tab * glyph(' ').advance * text.size.width;
            x += stop > 0 ? stop - std::fmod(x, stop) : 0;
            continue;
        }
        const Glyph& shape = glyph(character);
        for (const Polyline& stroke : shape.strokes) {
            context.charge_geometry(sizeof(Polyline) + stroke.points.size() * sizeof(Point));
            for (Point& point : strokes.emplace_back(stroke).points) {
                point = {x + point.x * text.size.width, point.y * text.size.height};
            }
        }
        const double start = std::exchange(x, x + shape.advance * text.size.width);
        if (overlined) {
            const double y = -overbar_rise * text.size.height;
            context.charge_geometry(sizeof(Polyline) + 2 * sizeof(Point));
            strokes.push_back({{{start, y}, {x, y}}});
        }
    }
    return x;
}

Text StrokeFont::set(JsonNode object, const Reading& reading) {
    Text text = text_without_glyphs(object, reading);
    // The page shifts text by half the pen, and counts the pen and the slant into a line's width.
    const double pen = reading.size(object, "thickness");
    text.position.x += pen / 2;
    text.line_pitch = 1.5 * text.size.height + pen;
    const double slant = text.italic ? italic_slant : 0;
    const double padding = pen + text.line_pitch / 2 * slant;

    std::vector<std::string_view> lines = split(text.content, '\n');
    if (lines.size() > 1 && lines.back().empty()) {
        lines.pop_back();
    }
    const double share_left = static_cast<int>(text.horizontal) / 2.0;
    const double share_above = static_cast<int>(text.vertical) / 2.0;
    const double height =
        text.size.height + text.line_pitch * static_cast<double>(lines.size() - 1);
    double baseline = text.size.height - height * share_above;
    const Placement placement = placement_of(text);
    for (const std::string_view line : lines) {
        const std::size_t first = text.strokes.size();
        const double width = set_line(line, text, text.strokes, reading.context()) + padding;
        for (Polyline& stroke : std::span(text.strokes).subspan(first)) {
            for (Point& point : stroke.points) {
                const double lean = (point.y + share_left * text.size.height) * slant;
                point = placement({point.x - width * share_left - lean, point.y + baseline});
            }
        }
        baseline += text.line_pitch;
    }
    return text;
}

} // namespace pcbx::generic_json
