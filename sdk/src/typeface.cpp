#include <pcbx/support/geometry.h>
#include <pcbx/support/typeface.h>

#include <algorithm>
#include <cmath>
#include <span>

namespace pcbx {
namespace {

Point stretched(Point point, Point by) { return {point.x * by.x, point.y * by.y}; }

Letterform letterform_of(const Glyph& glyph) {
    if (glyph.strokes.empty()) {
        return {.advance = glyph.advance,
                .ink = {{}, {std::max(glyph.advance - 2 * side_bearing, 0.0), 0}}};
    }
    Letterform form{.advance = glyph.advance, .ink = {}, .strokes = &glyph.strokes};
    for (const Polyline& stroke : glyph.strokes) {
        for (const Point point : stroke.points) {
            extend(form.ink, point);
        }
    }
    return form;
}

/// A font that gives 'I' any width draws it with serifs, and one with a narrow '1' without them.
Letterform form_for_width(char32_t character, double width) {
    static const Glyph serif_i{1,
                               {{{{0, -1}, {1, -1}}}, {{{0.5, -1}, {0.5, 0}}}, {{{0, 0}, {1, 0}}}}};
    static const Glyph plain_one{1, {{{{0, -0.8}, {0.1, -0.86}, {0.24, -1}, {0.24, 0}}}}};
    if (character == 'I' && width > 0) {
        return letterform_of(serif_i);
    }
    return character == '1' && width < 0.3 ? letterform_of(plain_one) : built_in_letter(character);
}

/// Maps one axis of the ink on to a range. What would be stretched out of shape is centred.
void fit_axis(Letterform& form, double Point::*axis, double from, double to) {
    constexpr double most_stretch = 1.8;
    const double own = form.ink.max.*axis - form.ink.min.*axis;
    form.scale.*axis = own * most_stretch > to - from ? (to - from) / own : 1;
    form.shift.*axis =
        (from + to - (form.ink.min.*axis + form.ink.max.*axis) * form.scale.*axis) / 2;
    form.ink.min.*axis = from;
    form.ink.max.*axis = to;
}

Box letter_ink(const Text& text, const TextLayout::Letter& letter, const Letterform& form) {
    const Point size = Point{text.size.width, text.size.height} * letter.scale;
    return {letter.origin + stretched(form.ink.min, size),
            letter.origin + stretched(form.ink.max, size)};
}

double middle_x(const Box& box) { return (box.min.x + box.max.x) / 2; }

/// Stretches and moves the text if its built-in letters then lie where those of `layout` do.
bool stand_in_for(Text& text, const TextLayout& layout, const Typeface& face) {
    const TextLayout plain = lay_out(text);
    if (plain.letters.size() != layout.letters.size() || !layout.overbars.empty()) {
        return false;
    }
    const auto own = [&](std::size_t i) {
        return letter_ink(text, plain.letters[i], built_in_letter(plain.letters[i].character));
    };
    const auto wanted = [&](std::size_t i) {
        return letter_ink(text, layout.letters[i], face(layout.letters[i].character));
    };
    const std::size_t last = layout.letters.size() - 1;
    const double length = middle_x(own(last)) - middle_x(own(0));
    const double stretch = length > 0 ? (middle_x(wanted(last)) - middle_x(wanted(0))) / length : 1;
    const double shift = middle_x(wanted(0)) - middle_x(own(0)) * stretch;
    const double tolerance = 0.04 * text.size.height;
    for (std::size_t i = 0; i <= last; ++i) {
        const Box a = own(i);
        const Box b = wanted(i);
        const double wider = (a.max.x - a.min.x) * stretch - (b.max.x - b.min.x);
        if (std::abs(middle_x(a) * stretch + shift - middle_x(b)) > tolerance ||
            wider > 3 * tolerance || wider < -5 * tolerance ||
            std::abs(a.min.y - b.min.y) > tolerance || std::abs(a.max.y - b.max.y) > tolerance) {
            return false;
        }
    }
    text.position = placement_of(text)({shift, 0});
    text.size.width *= stretch;
    return true;
}

} // namespace

bool needs_lettering(const Context& context) {
    return includes(context.needed(), Content::lettering | Content::outer_copper |
                                          Content::inner_copper | Content::other_layers);
}

Letterform built_in_letter(char32_t character) {
    Letterform form = letterform_of(glyph_for(character));
    form.missing = !has_glyph(character);
    return form;
}

StrokeFace::StrokeFace(double capital, const Cell& usual, std::initializer_list<Cell> cells)
    : capital_(capital), usual_(usual) {
    for (char32_t character = ' '; character <= '~'; ++character) {
        const Cell* cell = std::ranges::find_if(cells, [character](const Cell& candidate) {
            return candidate.characters.find(character) != std::u32string_view::npos;
        });
        ascii_[character - ' '] = fitted(character, cell == cells.end() ? usual : *cell);
    }
}

Letterform StrokeFace::operator()(char32_t character) const {
    return character >= ' ' && character <= '~' ? ascii_[character - ' ']
                                                : fitted(character, usual_);
}

Letterform StrokeFace::fitted(char32_t character, const Cell& cell) const {
    const Letterform natural = built_in_letter(character);
    if (natural.advance == 0) {
        return natural;
    }
    const double width =
        cell.width ? *cell.width / capital_ : natural.ink.max.x - natural.ink.min.x;
    Letterform form = form_for_width(character, width);
    const double lead = cell.lead / capital_;
    fit_axis(form, &Point::x, lead, lead + width);
    if (cell.heights) {
        fit_axis(form, &Point::y, -cell.heights->top / capital_, -cell.heights->bottom / capital_);
    }
    form.advance = lead + width + cell.gap / capital_;
    return form;
}

Box ink_of(const Text& text, const Typeface& face) {
    Box ink;
    for (const TextLayout::Letter& letter : lay_out(text, face).letters) {
        extend(ink, letter_ink(text, letter, face(letter.character)));
    }
    return ink.empty() ? Box{{}, {}} : ink;
}

void draw_letters(Text& text, const TextLayout& layout, const Typeface& face, Context& context) {
    const Placement placement = placement_of(text);
    const double slant = text.italic ? italic_slant : 0;
    for (const TextLayout::Letter& letter : layout.letters) {
        const Letterform form = face(letter.character);
        const auto place = [&](std::span<Point> points) {
            for (Point& point : points) {
                const Point sized = stretched(stretched(point, form.scale) + form.shift,
                                              {text.size.width, text.size.height});
                point = placement(letter.origin +
                                  Point{sized.x - sized.y * slant, sized.y} * letter.scale);
            }
        };
        if (form.strokes != nullptr) {
            for (const Polyline& stroke : *form.strokes) {
                place(text.strokes.emplace_back(stroke).points);
            }
        } else if (form.outline != nullptr) {
            for (const Ring& ring : form.outline->rings) {
                context.charge_geometry(sizeof(Ring) + ring.size() * sizeof(Point));
                place(text.outline.rings.emplace_back(ring));
            }
        }
    }
    for (const Segment& overbar : layout.overbars) {
        text.strokes.push_back({{placement(overbar.start), placement(overbar.end)}});
    }
}

bool set_in(Text& text, const Typeface& face, Context& context) {
    TextLayout layout = lay_out(text, face);
    const Point inset{(1 - static_cast<int>(text.horizontal)) * side_bearing * text.size.width, 0};
    bool has_outlines = false;
    for (TextLayout::Letter& letter : layout.letters) {
        const Letterform form = face(letter.character);
        if (form.missing) {
            return false;
        }
        has_outlines = has_outlines || form.outline != nullptr;
        letter.origin = letter.origin + inset;
    }
    for (Segment& overbar : layout.overbars) {
        overbar = {overbar.start + inset, overbar.end + inset};
    }
    if (!layout.letters.empty() && (has_outlines || !stand_in_for(text, layout, face))) {
        draw_letters(text, layout, face, context);
    }
    return true;
}

} // namespace pcbx
