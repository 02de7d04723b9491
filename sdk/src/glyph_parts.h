// Makes glyphs of the built-in font from strokes and from other glyphs. Lengths are in Hershey's
// units, with Y down from the baseline.
#pragma once

#include <pcbx/support/lettering.h>

#include <initializer_list>
#include <map>

namespace pcbx::glyphs {

using GlyphTable = std::map<char32_t, Glyph>;

Glyph drawn(double advance, std::initializer_list<std::initializer_list<Point>> strokes);
Glyph blank(double advance);
/// A circle with no advance.
Glyph loop(double radius, double centre_y);
/// Centres `top` over `base`, scaled and then moved down by `drop`.
Glyph overlaid(Glyph base, Glyph top, double scale = 1, double drop = 0);
/// One after the other, closer by `overlap`.
Glyph ligature(Glyph first, Glyph second, double overlap);
/// These keep the middle of the advance, at the height `centre_y`, in its place.
Glyph turned(Glyph glyph, double angle, double centre_y = -9);
Glyph mirrored(Glyph glyph);
/// Fills a closed shape with ever smaller copies of itself.
Glyph solid(Glyph glyph, double centre_y = -9);

const Glyph& ascii(char32_t key);
/// The table must have the Greek and Cyrillic letters.
void add_symbols(GlyphTable& table);

} // namespace pcbx::glyphs
