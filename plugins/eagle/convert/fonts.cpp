#include "convert/fonts.h"

#include <pcbx/support/strings.h>
#include <pcbx/support/typeface.h>

#include <algorithm>
#include <functional>
#include <string_view>
#include <variant>

namespace pcbx::eagle {
namespace {

// The cells of these fonts are measured on Eagle's plots.

/// The vector font up to Eagle 8.4, in sixths of a capital.
const StrokeFace& old_vector_font() {
    static const StrokeFace face(6, {.width = 4, .gap = 2},
                                 {{U"fjkr", 3, 2},
                                  {U"Iilt,;", 2, 2},
                                  {U".:'!|", 1, 2},
                                  {U"()[]", 2, 2, {{0, 6}}},
                                  {U"/\\#$", 4, 2, {{0, 6}}},
                                  {U"+-*", 4, 2, {{1, 5}}},
                                  {U"_", 4, 2, {{-1, -1}}}});
    return face;
}

/// The later one, in eighteenths of a capital, with the gaps that it has at a ratio of 15%.
const StrokeFace& new_vector_font() {
    static const StrokeFace face(18, {.width = 10, .gap = 4.55, .lead = 4.55},
                                 {{U" ", 6, 5},
                                  {U"AVXY", 12, 3.4, {}, 3},
                                  {U"W", 16, 3.4, {}, 3},
                                  {U"M", 12, 5.5, {}, 4.8},
                                  {U"BKP", 10, 3.6, {}, 4.8},
                                  {U"R", 10, 4.3, {}, 4.8},
                                  {U"DGNU", 10, 5, {}, 4.7},
                                  {U"CEFL", 8, 3.4, {}, 4.6},
                                  {U"STZ", 10, 3.4, {}, 3.4},
                                  {U"I", 4, 4.3, {}, 4.2},
                                  {U"J", 6, 5, {}, 3.2},
                                  {U"adgq", 8, 5.1, {}, 3.9},
                                  {U"eos", 8, 4, {}, 3.8},
                                  {U"bkp", 8, 3.9, {}, 4.9},
                                  {U"hnu", 8, 4.7, {}, 4.8},
                                  {U"vxyz", 8, 3.6, {}, 3.2},
                                  {U"c", 7, 3.3, {}, 3.7},
                                  {U"m", 12, 4.9, {}, 4.6},
                                  {U"w", 12, 3.6, {}, 3.2},
                                  {U"r", 6, 2.4, {}, 4.8},
                                  {U"f", 6, 1.6, {}, 2.5},
                                  {U"t", 6, 3.4, {}, 2.4},
                                  {U"jl", 3, 2.7, {}, 3.3},
                                  {U"i.:,;!'|", 1, 3.2, {}, 3.2},
                                  {U"()[]", 3, 3.2, {{-2, 20}}, 3.2},
                                  {U"+-*", 8, 3.4, {{4, 12}}, 3.4},
                                  {U"/\\", 8, 3.4, {{0, 18}}, 3.4},
                                  {U"_", 8, 3.4, {{-2, -2}}, 3.4}});
    return face;
}

/// A bolder pen makes the letters smaller, but they stay where the usual pen of 8% puts them. A
/// line is aligned with the gap after its last letter.
void set_in_old_font(Text& text, double pen, Context& context) {
    const double spread = 0.92 * (text.size.height + pen) / text.size.height;
    const double last_gap = (spread - 4.0 / 6) * text.size.height - pen;
    text.position = placement_of(text)({-last_gap * static_cast<int>(text.horizontal) / 2, 0});
    const Typeface face = [spread](char32_t character) {
        Letterform form = old_vector_font()(character);
        form.advance *= spread;
        return form;
    };
    set_in(text, face, context);
}

/// Its gaps are shares of the size with the pen, and narrower for the thinnest pens.
void set_in_new_font(Text& text, double pen, Context& context) {
    const double size = (text.size.height + pen) / text.size.height;
    const double closer = std::clamp((0.1 * size - pen / text.size.height) * 2.25, 0.0, 0.05);
    const Typeface face = [size, closer](char32_t character) {
        Letterform form = new_vector_font()(character);
        const double width = form.ink.max.x - form.ink.min.x;
        form.advance = width + (form.advance - width) * 0.85 * size - closer;
        return form;
    };
    set_in(text, face, context);
}

/// Fusion plots its other two fonts as outlines with capitals of the full size, whatever the
/// ratio. Strokes of their weight and spacing stand in.
void imitate_outline_font(Drawing& drawing, LabelFont font, Context& context) {
    static const StrokeFace fixed(
        100, {.width = 57, .gap = 30, .lead = 10},
        {{U"1IJfijlrt", 46, 35.5, {}, 15.5}, {U".,:;!'|()[]", {}, 45, {}, 40}});
    static const StrokeFace proportional(100, {.gap = 36}, {{U" ", 14, 30}, {U"I", 0, 36}});
    Text& text = std::get<Text>(drawing.shape);
    const double size = text.size.height + drawing.width;
    const double pen = 0.135 * size;
    const double growth = (pen - drawing.width) / 2;
    text.position = placement_of(text)(
        {(1 - static_cast<int>(text.horizontal)) * (growth * (1 + 2 * side_bearing) + 0.1 * size),
         (1 - static_cast<int>(text.vertical)) * growth});
    text.size = {size - pen, size - pen};
    drawing.width = pen;
    set_in(text, std::cref(font == LabelFont::fixed ? fixed : proportional), context);
}

bool is_at_least(Node root, int major, int minor) {
    std::string_view version = root.word("version");
    const double first = parse_number(take_digits(version)).value_or(0);
    version.remove_prefix(version.empty() ? 0 : 1);
    return first > major || (first == major && parse_number(take_digits(version)) >= minor);
}

} // namespace

Fonts fonts_of(Node root) {
    Fonts fonts{!is_at_least(root, 8, 5), is_at_least(root, 9, 7)};
    for (const Node setting : root.child("drawing").child("settings").children("setting")) {
        fonts.old_vector_font = fonts.old_vector_font || setting.word("keepoldvectorfont") == "yes";
        fonts.plots_outlines = fonts.plots_outlines && setting.word("alwaysvectorfont") != "yes";
    }
    return fonts;
}

void set_in_font(Drawing& drawing, LabelFont font, Fonts fonts, Context& context) {
    if (font != LabelFont::vector && fonts.plots_outlines) {
        imitate_outline_font(drawing, font, context);
    } else if (fonts.old_vector_font) {
        set_in_old_font(std::get<Text>(drawing.shape), drawing.width, context);
    } else {
        set_in_new_font(std::get<Text>(drawing.shape), drawing.width, context);
    }
}

} // namespace pcbx::eagle
