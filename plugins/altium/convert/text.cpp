#include "convert/text.h"

#include <pcbx/support/building.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::altium {
namespace {

/// A TrueType text's height is that of a whole line. This share of it is a capital of Arial.
constexpr double true_type_capital = 0.64;
/// Pens that look like its stems, as shares of a capital.
constexpr double regular_stem = 0.12;
constexpr double bold_stem = 0.18;
constexpr double stroke_line_pitch = 1.6;
/// How far letters may be squeezed or stretched to take up the width of the original's.
constexpr double narrowest = 0.5;
constexpr double widest = 1.5;

/// Of the strokes' centre lines, in the text's frame.
Box ink_of(const Text& text) {
    Box ink;
    for (const TextLayout::Letter& letter : lay_out(text).letters) {
        for (const Polyline& stroke : glyph_for(letter.character).strokes) {
            for (const Point point : stroke.points) {
                extend(ink, letter.origin +
                                Point{point.x * text.size.width, point.y * text.size.height});
            }
        }
    }
    return ink.empty() ? Box{{}, {}} : ink;
}

/// Breaks lines that are too long at spaces, but adds no more lines than fit into `room`.
void wrap(Text& text, Size room) {
    const std::vector<std::string_view> lines = split(text.content, '\n');
    double spare = room.height - text.size.height -
                   text.line_pitch * (static_cast<double>(lines.size()) - 1.25);
    const double space = glyph_for(' ').advance * text.size.width;
    std::string wrapped;
    for (const std::string_view line : lines) {
        double width = -space;
        char gap = '\n';
        for (const std::string_view word : split(line, ' ')) {
            const double advance = lay_out({.content = std::string(word), .size = text.size}).width;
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

/// Where a text goes, in a frame at the record's position with Y down.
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

Setting set_in_frame(Text& text, const TextRecord& record, double pen) {
    const Point towards = justified_towards(record);
    const double border = 2 * record.margin + pen;
    const Size inside{record.box.width - border, record.box.height - border};
    const Size room{inside.width - record.offset * std::abs(towards.x),
                    inside.height - record.offset * std::abs(towards.y)};
    wrap(text, room);
    if (const double width = lay_out(text).width; width > room.width && width > 0) {
        text.size.width *= std::max(room.width / width, narrowest);
    }
    text.horizontal = static_cast<HorizontalAlign>(static_cast<int>(towards.x) + 1);
    text.vertical = static_cast<VerticalAlign>(static_cast<int>(towards.y) + 1);
    const Box frame{{0, -record.box.height}, {record.box.width, 0}};
    const Point from_middle{towards.x * (inside.width / 2 - record.offset),
                            towards.y * (inside.height / 2 - record.offset)};
    return {midpoint(frame.min, frame.max) + from_middle, frame};
}

/// A stroke font's centre lines start at the position, and a TrueType font's outlines do.
Setting set_on_baseline(Text& text, const TextRecord& record, double pen) {
    const bool is_stroke = record.kind == TextKind::stroke;
    Box ink = ink_of(text);
    const double border = 2 * record.margin + record.offset * std::abs(justified_towards(record).x);
    const double measured = record.box.width - border - (is_stroke ? 2 * pen : pen);
    if (const double own = ink.max.x - ink.min.x;
        own > 0 && measured > own * narrowest && measured < own * widest) {
        text.size.width *= measured / own;
        ink.min.x *= measured / own;
        ink.max.x *= measured / own;
    }
    const double inset = is_stroke ? 0 : pen / 2;
    const Point anchor{inset - ink.min.x, -inset};
    return {anchor, inflated({ink.min + anchor, ink.max + anchor}, record.margin + pen / 2)};
}

} // namespace

Drawing lettering_from(const TextRecord& record, Context& context) {
    Drawing drawing{.shape = Text{.content = replaced(record.content, "\r\n", "\n"),
                                  .position = record.position,
                                  .angle = normalised_angle(record.angle),
                                  .size = {record.height, record.height},
                                  .line_pitch = record.height * stroke_line_pitch,
                                  .role = record.role,
                                  .mirrored = record.mirrored},
                    .width = record.pen};
    context.charge_geometry(geometry_bytes(drawing));
    Text& text = std::get<Text>(drawing.shape);
    if (record.kind != TextKind::stroke) {
        const double capital = record.height * true_type_capital;
        drawing.width = capital * (record.bold ? bold_stem : regular_stem);
        text.size = {capital - drawing.width, capital - drawing.width};
        text.line_pitch = record.height;
        text.italic = record.italic;
    }
    const bool has_frame = record.framed && record.box.width > 0 && record.box.height > 0;
    const Setting setting = has_frame ? set_in_frame(text, record, drawing.width)
                                      : set_on_baseline(text, record, drawing.width);
    const Placement on_board = placement_of(text);
    text.position = on_board(setting.anchor);
    if (record.inverted) {
        Ring plate = corners(setting.plate);
        on_board.apply(plate);
        knock_out(drawing, plate, context);
    }
    return drawing;
}

} // namespace pcbx::altium
