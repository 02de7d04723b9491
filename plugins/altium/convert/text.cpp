#include "convert/text.h"

#include <pcbx/support/building.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <cmath>

namespace pcbx::altium {
namespace {

/// A TrueType text's height is that of a whole line. This share of it is a capital of Arial.
constexpr double true_type_capital = 0.64;
/// Pens that look like its stems, as shares of a capital.
constexpr double regular_stem = 0.12;
constexpr double bold_stem = 0.18;
constexpr double default_line_pitch = 1.97;
constexpr double sans_serif_line_pitch = 1.65;
/// How far letters may be squeezed or stretched to take up the width of the original's.
constexpr double narrowest = 0.5;
constexpr double widest = 1.5;

/// How a record is drawn.
struct Style {
    Typeface face;
    bool is_exact = true; ///< The face has the widths of Altium's.
    double pen = 0;
    /// From the letters' centre lines to the edge that Altium aligns, on a baseline and in a frame.
    double inset = 0;
    double frame_inset = 0;
};

/// Also sizes the text.
Style style_of(const TextRecord& record, Text& text, BoardFonts& fonts) {
    if (record.kind == TextKind::stroke) {
        text.size = {record.height, record.height};
        text.line_pitch =
            record.height * (record.stroke_font == 1 ? default_line_pitch : sans_serif_line_pitch);
        return {stroke_face(record.stroke_font), record.stroke_font != 3, record.pen, 0,
                record.pen};
    }
    const double capital = record.height * true_type_capital;
    text.line_pitch = record.height;
    if (Typeface face = fonts.outline_face(record, capital)) {
        text.size = {capital, capital};
        return {std::move(face)};
    }
    const double pen = capital * (record.bold ? bold_stem : regular_stem);
    text.size = {capital - pen, capital - pen};
    text.italic = record.italic;
    return {built_in_letter, false, pen, pen / 2, pen / 2};
}

/// Breaks lines that are too long at spaces, but adds no more lines than fit into `room`.
void wrap(Text& text, const Typeface& face, Size room) {
    const std::vector<std::string_view> lines = split(text.content, '\n');
    double spare = room.height - text.size.height -
                   text.line_pitch * (static_cast<double>(lines.size()) - 1.25);
    const double space = face(' ').advance * text.size.width;
    std::string wrapped;
    for (const std::string_view line : lines) {
        double width = -space;
        char gap = '\n';
        for (const std::string_view word : split(line, ' ')) {
            const double advance =
                lay_out({.content = std::string(word), .size = text.size}, face).width;
            width += space + advance;
            if (gap == ' ' && width > room.width && spare >= text.line_pitch) {
                gap = '\n';
                spare -= text.line_pitch;
                width = advance;
            }
            wrapped += gap;
            wrapped += word;
            gap = ' ';
        }
    }
    text.content = wrapped.substr(1);
}

/// Where a text's ink is aligned to, in a frame at the record's position with Y down.
struct Setting {
    Point anchor;
    Box plate;
};

/// The column and row that a text is justified to: -1 is left or top, 1 right or bottom.
Point justified_towards(const TextRecord& record) {
    if (record.justification < 1 || record.justification > 9) {
        return {-1, 1};
    }
    const int column = (record.justification - 1) / 3;
    const int row = (record.justification - 1) % 3;
    return {column - 1.0, row - 1.0};
}

Setting set_in_frame(Text& text, const TextRecord& record, const Style& style) {
    const Point towards = justified_towards(record);
    const double border = 2 * (record.margin + style.frame_inset);
    const Size inside{record.box.width - border, record.box.height - border};
    const Size room{inside.width - record.offset * std::abs(towards.x),
                    inside.height - record.offset * std::abs(towards.y)};
    wrap(text, style.face, room);
    if (const double width = lay_out(text, style.face).width;
        !style.is_exact && width > room.width && width > 0) {
        text.size.width *= std::max(room.width / width, narrowest);
    }
    text.horizontal = static_cast<HorizontalAlign>(static_cast<int>(towards.x) + 1);
    text.vertical = static_cast<VerticalAlign>(static_cast<int>(towards.y) + 1);
    const Box frame{{0, -record.box.height}, {record.box.width, 0}};
    // It is the ink that is justified, descenders and all.
    const Box ink = ink_of(text, style.face);
    const double ink_edge = (ink.min.y * (1 - towards.y) + ink.max.y * (1 + towards.y)) / 2;
    const Point from_middle{towards.x * (inside.width / 2 - record.offset),
                            towards.y * (inside.height / 2 - record.offset) - ink_edge};
    return {midpoint(frame.min, frame.max) + from_middle, frame};
}

/// Gives a face that only resembles Altium's the width that the record stores. A copied text may
/// keep the box of its original, which shows in a height that does not fit.
void take_stored_width(Text& text, const TextRecord& record, const Style& style) {
    const Box ink = ink_of(text, style.face);
    const Point towards = justified_towards(record);
    const double border = 2 * (record.margin + style.frame_inset);
    const Size stored{record.box.width - border - record.offset * std::abs(towards.x),
                      record.box.height - border - record.offset * std::abs(towards.y)};
    const Point own = ink.max - ink.min;
    if (std::abs(stored.height - own.y) < 0.25 * text.size.height &&
        stored.width > own.x * narrowest && stored.width < own.x * widest) {
        text.size.width *= stored.width / own.x;
    }
}

/// A stroke font's centre lines start at the position, and a TrueType font's outlines do.
Setting set_on_baseline(Text& text, const TextRecord& record, const Style& style) {
    if (!style.is_exact) {
        take_stored_width(text, record, style);
    }
    const Point anchor{style.inset, -style.inset};
    if (!record.inverted) {
        return {anchor};
    }
    const Box ink = ink_of(text, style.face);
    return {anchor, inflated({ink.min + anchor, ink.max + anchor}, record.margin + style.pen / 2)};
}

} // namespace

Drawing lettering_from(const TextRecord& record, BoardFonts& fonts, Context& context) {
    Drawing drawing{.shape = Text{.content = replaced(record.content, "\r\n", "\n"),
                                  .position = record.position,
                                  .angle = normalised_angle(record.angle),
                                  .role = record.role,
                                  .mirrored = record.mirrored}};
    context.charge_geometry(geometry_bytes(drawing));
    Text& text = std::get<Text>(drawing.shape);
    const Style style = style_of(record, text, fonts);
    drawing.width = style.pen;
    const bool has_frame = record.framed && record.box.width > 0 && record.box.height > 0;
    const Setting setting =
        has_frame ? set_in_frame(text, record, style) : set_on_baseline(text, record, style);
    const Placement on_board = placement_of(text);
    const double bearing = (1 - static_cast<int>(text.horizontal)) * side_bearing * text.size.width;
    text.position = on_board(setting.anchor - Point{bearing, 0});
    if (needs_lettering(context) && !set_in(text, style.face, context)) {
        draw_missing_letters(text, fonts.installed(), context);
    }
    if (record.inverted) {
        // Every letter is a hole in one plate, and costs more the more of them there are.
        context.charge_geometry(4 * text.content.size() * text.content.size());
        Ring plate = corners(setting.plate);
        on_board.apply(plate);
        knock_out(drawing, plate, context);
    }
    return drawing;
}

} // namespace pcbx::altium
