// Sets a Text in a font other than the built-in one, or with another font's spacing.
#pragma once

#include <pcbx/context.h>
#include <pcbx/shapes.h>
#include <pcbx/support/lettering.h>

#include <array>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

namespace pcbx {

/// See Content::lettering.
[[nodiscard]] bool needs_lettering(const Context& context);

/// The blank that the built-in font leaves on either side of a line, as a share of its size.
inline constexpr double side_bearing = 1.0 / 6;

/// How a font draws one character, in shares of Text::size and otherwise like a Glyph.
struct Letterform {
    double advance = 0;
    Box ink{{}, {}}; ///< The pen excluded. A space's is what it adds to the end of a line.
    /// What is drawn, if anything. It is stretched by `scale` and then moved by `shift`.
    const std::vector<Polyline>* strokes = nullptr;
    const Polygon* outline = nullptr;
    Point scale{1, 1};
    Point shift;
    bool missing = false; ///< The font lacks the character, and this is a box.
};

using Typeface = std::function<Letterform(char32_t)>;

[[nodiscard]] Letterform built_in_letter(char32_t character);

/// The built-in glyphs, each fitted into the cell that another stroke font gives it.
class StrokeFace {
public:
    struct Heights {
        double bottom = 0; ///< Above the baseline.
        double top = 0;
    };
    /// What is unset stays as in the built-in font.
    struct Cell {
        std::u32string_view characters; ///< Printable ASCII.
        std::optional<double> width;
        double gap = 0; ///< After the letter.
        std::optional<Heights> heights;
        double lead = 0; ///< Before it.
    };

    /// Cells are in units of which a capital is `capital` high. `usual` serves the other letters.
    StrokeFace(double capital, const Cell& usual, std::initializer_list<Cell> cells);

    [[nodiscard]] Letterform operator()(char32_t character) const;

private:
    [[nodiscard]] Letterform fitted(char32_t character, const Cell& cell) const;

    double capital_;
    Cell usual_;
    std::array<Letterform, '~' - ' ' + 1> ascii_;
};

/// As the built-in `lay_out`, but a line is aligned, and its width measured, by its ink.
[[nodiscard]] TextLayout lay_out(const Text& text, const Typeface& face);
/// Of that layout, in the text's frame. It is a point if nothing is drawn.
[[nodiscard]] Box ink_of(const Text& text, const Typeface& face);

/// Gives the text these letters as its own glyphs, and charges for those that are outlines.
void draw_letters(Text& text, const TextLayout& layout, const Typeface& face, Context& context);

/// Sets the text in `face`, with its ink `side_bearing` from the anchor like the built-in font's.
/// Where that font can stand in, the text is only resized and moved, which keeps outputs small.
/// If the face lacks a character, the text stays as it is and the result is false.
bool set_in(Text& text, const Typeface& face, Context& context);

} // namespace pcbx
