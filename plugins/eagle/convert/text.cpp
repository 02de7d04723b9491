#include "convert/text.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/typeface.h>

#include <algorithm>
#include <utility>

namespace pcbx::eagle {
namespace {

void read_alignment(std::string_view align, Text& text) {
    text.vertical = align.starts_with("top")      ? VerticalAlign::top
                    : align.starts_with("center") ? VerticalAlign::centre
                                                  : VerticalAlign::bottom;
    text.horizontal = align.ends_with("right")    ? HorizontalAlign::right
                      : align.ends_with("center") ? HorizontalAlign::centre
                                                  : HorizontalAlign::left;
}

/// 1, 0 or -1: the direction from the anchor into the text.
template <typename Align>
int inwards(Align align) {
    return 1 - static_cast<int>(align);
}

template <typename Align>
Align reversed(Align align) {
    return static_cast<Align>(1 + inwards(align));
}

/// Text that would stand on its head is turned within the space that it takes.
void turn_upright(Text& text, bool vertical_text_down) {
    // Sums of angles are inexact, and the file has them to a tenth of a degree.
    constexpr double slack = 1e-6;
    const double seen = text.mirrored ? -text.angle : text.angle;
    const double angle = normalised_angle(seen + (vertical_text_down ? slack : -slack));
    if (angle > 90 && angle < 270) {
        text.angle = normalised_angle(text.angle + 180);
        text.horizontal = reversed(text.horizontal);
        text.vertical = reversed(text.vertical);
    }
}

/// '!' begins an overline, unless it is punctuation; '!', a comma or the line's end closes it.
/// A backslash makes the '!', comma or backslash after it ordinary.
void convert_overlines(Text& text) {
    const std::string& source = text.content;
    if (source.find_first_of("!\\") == std::string::npos) {
        return;
    }
    const auto is_one_of = [&](std::size_t at, std::string_view characters) {
        return at < source.size() && characters.find(source[at]) != std::string_view::npos;
    };
    std::string converted;
    bool open = false;
    for (std::size_t at = 0; at < source.size(); ++at) {
        if (source[at] == '\\' && is_one_of(at + 1, "!,\\")) {
            converted += source[++at];
        } else if (open && is_one_of(at, "!,\n")) {
            converted += '}';
            converted.append(source[at] == '!' ? 0 : 1, source[at]);
            open = false;
        } else if (source[at] == '!' && at + 1 < source.size() &&
                   !is_one_of(at + 1, " \n!\"')]}")) {
            converted += "~{";
            open = text.markup = true;
        } else {
            converted += source[at];
        }
    }
    text.content = open ? converted + '}' : converted;
}

} // namespace

Drawing sized_text(Text text, double size, double ratio, LayerId layer) {
    constexpr double boldest = 31;
    const double pen = size * std::min(ratio, boldest) / 100;
    const double height = size - pen;
    text.size = {height, height};
    text.position =
        placement_of(text)({inwards(text.horizontal) * (pen / 2 - height * side_bearing),
                            inwards(text.vertical) * pen / 2});
    return {std::move(text), pen, false, layer};
}

Label read_label(Node node, LayerId layer) {
    const Rotation rotation = node.rotation();
    const double size = node.size("size");
    Text text{.content = node.content(),
              .position = node.point(),
              .angle = normalised_angle(rotation.mirrored ? -rotation.angle : rotation.angle),
              .line_pitch = size * (1 + node.number("distance", 50) / 100),
              .mirrored = rotation.mirrored};
    read_alignment(node.word("align"), text);
    const std::string_view font = node.word("font");
    std::string placeholder =
        text.content.starts_with('>') ? upper_case(trimmed(text.content).substr(1)) : "";
    return {sized_text(std::move(text), size, node.size("ratio", 8), layer), rotation.spin,
            std::move(placeholder),
            font == "vector"  ? LabelFont::vector
            : font == "fixed" ? LabelFont::fixed
                              : LabelFont::proportional};
}

const std::string* variable_for(const Label& label, const Conversion& conversion) {
    const auto found = conversion.variables.find(label.placeholder);
    return label.placeholder.empty() || found == conversion.variables.end() ? nullptr
                                                                            : &found->second;
}

void add_label(Label label, const Conversion& conversion, std::vector<Drawing>& drawings) {
    Text& text = std::get<Text>(label.drawing.shape);
    if (trimmed(text.content).empty()) {
        return;
    }
    conversion.context.charge_geometry(geometry_bytes(label.drawing));
    convert_overlines(text);
    if (!label.spin) {
        turn_upright(text, conversion.vertical_text_down);
    }
    if (text.size.height > 0 && needs_lettering(conversion.context)) {
        set_in_font(label.drawing, label.font, conversion.fonts, conversion.context);
    }
    drawings.push_back(std::move(label.drawing));
}

} // namespace pcbx::eagle
