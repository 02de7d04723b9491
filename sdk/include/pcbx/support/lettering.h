// The built-in stroke font, and the layout of a Text in it.
#pragma once

#include <pcbx/context.h>
#include <pcbx/shapes.h>
#include <pcbx/support/placement.h>

#include <set>
#include <string_view>
#include <vector>

namespace pcbx {

/// Italic text leans right by this share of its height.
inline constexpr double italic_slant = 0.125;

/// A capital is 1 high. The pen starts at the origin, on the baseline, with Y pointing down.
struct Glyph {
    double advance = 0;
    std::vector<Polyline> strokes;
};

[[nodiscard]] bool has_glyph(char32_t character);
/// A box for a character that the font lacks. The reference stays valid.
[[nodiscard]] const Glyph& glyph_for(char32_t character);

/// In the text's frame: origin at Text::position, neither mirrored nor turned.
struct TextLayout {
    struct Letter {
        char32_t character = 0;
        Point origin;
        double scale = 1; ///< Of Text::size; less for a subscript or superscript.
    };
    std::vector<Letter> letters; ///< Spaces are left out.
    std::vector<Segment> overbars;
    double width = 0; ///< Advance of the longest line.
};

/// Throws if the text is longer than 100,000 bytes.
[[nodiscard]] TextLayout lay_out(const Text& text);
/// From the text's frame to the board.
[[nodiscard]] Placement placement_of(const Text& text);
[[nodiscard]] inline bool has_own_glyphs(const Text& text) {
    return !text.strokes.empty() || !text.outline.rings.empty();
}
/// What the pen draws, in board coordinates: the text's own strokes if it has own glyphs, else its
/// content in the built-in font. Text::outline is to be filled besides.
[[nodiscard]] std::vector<Polyline> strokes_of(const Text& text);

/// Gathers the characters that had to be drawn as boxes, for a single warning.
class MissingGlyphs {
public:
    void check(char32_t character);
    void check(const Text& text);
    void report(Context& context) const;

private:
    std::set<char32_t> characters_;
};

} // namespace pcbx
