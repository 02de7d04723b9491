// The signs, shapes and rarer letters of the built-in font.
#include "glyph_parts.h"
#include "hershey.h"

#include <string_view>

namespace pcbx::glyphs {
namespace {

Glyph superscript(char32_t key) { return overlaid(blank(16), ascii(key), 0.6, -10); }
Glyph subscript(char32_t key) { return overlaid(blank(16), ascii(key), 0.6, 3); }

/// A short bar through a letter.
Glyph barred(const Glyph& letter, double from, double to, double y) {
    return ligature(letter, drawn(letter.advance * hershey::capital, {{{from, y}, {to, y}}}),
                    letter.advance * hershey::capital);
}

void add_signs(GlyphTable& table) {
    const Glyph ring = overlaid(blank(28), loop(11, -10.5));
    const Glyph bar = drawn(18, {{{0, 0}, {18, 0}}});
    const Glyph dot = loop(0.6, 0);
    table[U'°'] = overlaid(blank(16), loop(3.5, -17.5));
    table[U'±'] = overlaid(overlaid(blank(26), ascii('+'), 0.8, -5), bar, 0.8);
    table[U'×'] = drawn(26, {{{7, -15}, {19, -3}}, {{19, -15}, {7, -3}}});
    table[U'÷'] = overlaid(overlaid(ascii('-'), dot, 1, -14), dot, 1, -2);
    table[U'·'] = overlaid(blank(16), dot, 1, -9);
    table[U'•'] = overlaid(overlaid(blank(16), loop(2, -9)), dot, 1, -9);
    table[U'©'] = overlaid(ring, ascii('C'), 0.55, -4.7);
    table[U'®'] = overlaid(ring, ascii('R'), 0.55, -4.7);
    table[U'€'] = overlaid(ascii('C'), drawn(21, {{{0, -13}, {12, -13}}, {{0, -8}, {11, -8}}}));
    table[U'™'] = drawn(24, {{{2, -21}, {10, -21}},
                             {{6, -21}, {6, -12}},
                             {{13, -12}, {13, -21}, {17, -14}, {21, -21}, {21, -12}}});
    table[U'…'] = drawn(24, {{{4, 0}, {4, -1}}, {{12, 0}, {12, -1}}, {{20, 0}, {20, -1}}});
    table[U'≤'] = overlaid(overlaid(blank(26), ascii('<'), 0.8, -5), bar, 0.8);
    table[U'≥'] = overlaid(overlaid(blank(26), ascii('>'), 0.8, -5), bar, 0.8);
    table[U'≠'] = overlaid(ascii('='), drawn(0, {{{-5, 1}, {5, -17}}}));
    table[U'≈'] = overlaid(overlaid(blank(26), ascii('~'), 1.4, 1), ascii('~'), 1.4, 7);
    table[U'∞'] = ligature(overlaid(blank(16), loop(5, -9)), overlaid(blank(16), loop(5, -9)), 6);
    table[U'√'] = drawn(22, {{{2, -9}, {5, -11}, {9, 0}, {16, -22}, {21, -22}}});
    table[U'¬'] = drawn(26, {{{5, -12}, {21, -12}, {21, -6}}});
    table[U'℃'] = ligature(table[U'°'], ascii('C'), 4);
    table[U'℉'] = ligature(table[U'°'], ascii('F'), 4);
    table[U'‰'] = ligature(ascii('%'), overlaid(blank(10), loop(3, -3.5)), 2);
    table[U'†'] = drawn(16, {{{8, -21}, {8, 4}}, {{3, -15}, {13, -15}}});
    table[U'‡'] = barred(table[U'†'], 3, 13, -2);
}

void add_latin_1(GlyphTable& table) {
    table[U'¡'] = turned(ascii('!'), 180, -7);
    table[U'¿'] = turned(ascii('?'), 180, -7);
    table[U'¢'] = overlaid(ascii('c'), drawn(0, {{{0.5, -18}, {0.5, 4}}}));
    table[U'£'] = drawn(20, {{{16, -19}, {13, -21}, {10, -21}, {7, -18}, {7, -3}, {4, 0}, {17, 0}},
                             {{3, -11}, {12, -11}}});
    table[U'¥'] = barred(barred(ascii('Y'), 4, 14, -10), 4, 14, -5);
    table[U'¤'] = overlaid(drawn(22, {{{4, -17}, {7.5, -13.5}},
                                      {{18, -17}, {14.5, -13.5}},
                                      {{4, -3}, {7.5, -6.5}},
                                      {{18, -3}, {14.5, -6.5}}}),
                           loop(5, -10));
    table[U'¦'] = drawn(12, {{{6, -22}, {6, -12}}, {{6, -6}, {6, 4}}});
    table[U'§'] = overlaid(overlaid(blank(18), ascii('S'), 0.75, -6), ascii('S'), 0.75, 3);
    table[U'¶'] = overlaid(mirrored(ascii('P')), drawn(0, {{{1, -21}, {1, 0}}}));
    table[U'¨'] = drawn(14, {{{4, -21}, {4, -20}}, {{10, -21}, {10, -20}}});
    table[U'¯'] = drawn(16, {{{2, -22}, {14, -22}}});
    table[U'¸'] = drawn(10, {{{5, 0}, {5, 2}, {7, 4}, {3, 6}}});
    table[U'ª'] = overlaid(blank(16), ascii('a'), 0.65, -12);
    table[U'º'] = overlaid(blank(16), ascii('o'), 0.65, -12);
    table[U'№'] = ligature(ascii('N'), barred(table[U'º'], 4, 12, -8), 1);
    table[U'‹'] = drawn(12, {{{9, -14}, {3, -8}, {9, -2}}});
    table[U'›'] = mirrored(table[U'‹']);
    table[U'«'] = ligature(table[U'‹'], table[U'‹'], 5);
    table[U'»'] = mirrored(table[U'«']);
    for (char32_t digit = 0; digit < 10; ++digit) {
        table[U"⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]] = superscript('0' + digit);
        table[U'₀' + digit] = subscript('0' + digit);
    }
    table[U'⁺'] = superscript('+');
    table[U'⁻'] = superscript('-');
    // Each is followed by its numerator and denominator.
    constexpr std::u32string_view fractions =
        U"¼14½12¾34⅓13⅔23⅕15⅖25⅗35⅘45⅙16⅚56⅐17⅛18⅜38⅝58⅞78⅑19";
    for (std::size_t i = 0; i < fractions.size(); i += 3) {
        table[fractions[i]] =
            overlaid(ligature(superscript(fractions[i + 1]), subscript(fractions[i + 2]), 0),
                     drawn(0, {{{-7, 1}, {7, -21}}}));
    }
}

void add_rarer_letters(GlyphTable& table) {
    const Glyph slash = drawn(0, {{{-8, 11}, {8, -11}}});
    table[U'Ø'] = overlaid(ascii('O'), slash, 1.05, -10.5);
    table[U'ø'] = overlaid(ascii('o'), slash, 0.75, -7);
    table[U'Ł'] = overlaid(ascii('L'), drawn(17, {{{1, -8}, {9, -13}}}));
    table[U'ł'] = overlaid(ascii('l'), drawn(0, {{{-3, -9}, {3, -13}}}));
    table[U'ı'] = drawn(10, {{{5, -14}, {5, 0}}});
    table[U'Æ'] = ligature(drawn(14, {{{1, 0}, {14, -21}}, {{6, -7}, {14, -7}}}), ascii('E'), 4);
    table[U'æ'] = ligature(ascii('a'), ascii('e'), 7);
    table[U'Œ'] = ligature(ascii('O'), ascii('E'), 7);
    table[U'œ'] = ligature(ascii('o'), ascii('e'), 6);
    table[U'Ð'] = barred(ascii('D'), 1, 10, -11);
    table[U'đ'] = barred(ascii('d'), 10, 18, -18);
    table[U'ð'] =
        overlaid(ascii('o'), drawn(19, {{{16, -8}, {14, -15}, {8, -21}}, {{8, -17}, {16, -20}}}));
    table[U'Ħ'] = barred(ascii('H'), 1, 21, -16);
    table[U'ħ'] = barred(ascii('h'), 1, 9, -18);
    table[U'Þ'] = drawn(
        20, {{{4, -21}, {4, 0}}, {{4, -16}, {13, -16}, {17, -13}, {17, -8}, {13, -5}, {4, -5}}});
    table[U'þ'] = overlaid(ascii('p'), ascii('b'));
    table[U'Є'] = mirrored(table[U'Э']);
    table[U'є'] = mirrored(table[U'э']);
    table[U'Ґ'] = drawn(18, {{{4, 0}, {4, -21}, {16, -21}, {16, -25}}});
    table[U'ґ'] = drawn(16, {{{4, 0}, {4, -14}, {13, -14}, {13, -18}}});
    table[U'Џ'] = drawn(22, {{{4, -21}, {4, 0}, {18, 0}, {18, -21}}, {{11, 0}, {11, 5}}});
    table[U'џ'] = overlaid(blank(18), table[U'Џ'], 2.0 / 3);
    table[U'Љ'] = ligature(table[U'Л'], table[U'Ь'], 11);
    table[U'љ'] = ligature(table[U'л'], table[U'ь'], 10);
    table[U'Њ'] = ligature(table[U'Н'], table[U'Ь'], 10);
    table[U'њ'] = ligature(table[U'н'], table[U'ь'], 10);
    table[U'Ћ'] = ligature(ascii('T'), ascii('n'), 12);
    table[U'Ђ'] = ligature(table[U'Ћ'], drawn(8, {{{4, 0}, {3, 4}, {0, 5}}}), 8);
    table[U'ђ'] = ligature(table[U'ħ'], drawn(8, {{{4, 0}, {3, 4}, {0, 5}}}), 8);
}

/// `names` are those of the shape as it is turned anticlockwise in equal steps.
void add_turns(GlyphTable& table, std::u32string_view names, const Glyph& shape) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        table[names[i]] =
            turned(shape, 360.0 * static_cast<double>(i) / static_cast<double>(names.size()));
    }
}

void add_arrows(GlyphTable& table) {
    const Glyph arrow = drawn(26, {{{4, -9}, {22, -9}}, {{17, -13}, {22, -9}, {17, -5}}});
    const Glyph twin =
        drawn(26, {{{4, -12}, {19, -12}}, {{4, -6}, {19, -6}}, {{15, -16}, {22, -9}, {15, -2}}});
    const Glyph block = drawn(
        26, {{{3, -13}, {14, -13}, {14, -18}, {23, -9}, {14, 0}, {14, -5}, {3, -5}, {3, -13}}});
    add_turns(table, U"→↗↑↖←↙↓↘", arrow);
    add_turns(table, U"↔↕↔↕", overlaid(arrow, mirrored(arrow)));
    add_turns(table, U"⇒⇑⇐⇓", twin);
    add_turns(table, U"⇨⇧⇦⇩", block);
    add_turns(table, U"➡⬆⬅⬇", solid(block));
    table[U'⇔'] = ligature(mirrored(twin), twin, 18);
    table[U'⇄'] = overlaid(overlaid(blank(26), arrow, 1, -5), mirrored(arrow), 1, 5);
    table[U'⇆'] = mirrored(table[U'⇄']);
}

void add_shapes(GlyphTable& table) {
    const Glyph triangle = drawn(24, {{{5, -17}, {21, -9}, {5, -1}, {5, -17}}});
    const Glyph small = overlaid(blank(18), triangle, 0.6, -3.6);
    const Glyph square = drawn(24, {{{4, -17}, {20, -17}, {20, -1}, {4, -1}, {4, -17}}});
    add_turns(table, U"▷△◁▽", triangle);
    add_turns(table, U"▶▲◀▼", solid(triangle));
    add_turns(table, U"▹▵◃▿", small);
    add_turns(table, U"▸▴◂▾", solid(small));
    table[U'□'] = square;
    table[U'○'] = overlaid(blank(24), loop(8, -9));
    table[U'◇'] = drawn(24, {{{3, -9}, {12, -18}, {21, -9}, {12, 0}, {3, -9}}});
    table[U'☆'] = drawn(26, {{{13, -20},
                              {15.6, -12.6},
                              {23.5, -12.4},
                              {17.2, -7.6},
                              {19.5, 0},
                              {13, -4.6},
                              {6.5, 0},
                              {8.8, -7.6},
                              {2.5, -12.4},
                              {10.4, -12.6},
                              {13, -20}}});
    table[U'♡'] = drawn(26, {{{13, 0},
                              {4, -10},
                              {3, -14},
                              {5, -18},
                              {10, -18},
                              {13, -14},
                              {16, -18},
                              {21, -18},
                              {23, -14},
                              {22, -10},
                              {13, 0}}});
    constexpr std::u32string_view filled = U"■□●○◆◇★☆♥♡";
    for (std::size_t i = 0; i < filled.size(); i += 2) {
        table[filled[i]] = solid(table[filled[i + 1]]);
    }
    table[U'✓'] = drawn(22, {{{3, -8}, {8, 0}, {19, -20}}});
    table[U'☑'] = overlaid(square, table[U'✓'], 0.55, -3.5);
    table[U'☒'] = overlaid(square, table[U'×']);
    table[U'⊕'] = overlaid(table[U'○'], ascii('+'), 1, -1);
    table[U'⊖'] = overlaid(table[U'○'], ascii('-'), 1, -1);
    table[U'⚠'] =
        overlaid(drawn(30, {{{15, -23}, {28, 1}, {2, 1}, {15, -23}}}), ascii('!'), 0.55, -3);
    table[U'⚡'] = drawn(20, {{{14, -22}, {5, -9}, {15, -12}, {7, 1}}, {{6, -5}, {7, 1}, {13, -1}}});
    table[U'⏚'] = drawn(
        24,
        {{{12, -21}, {12, -10}}, {{3, -10}, {21, -10}}, {{6, -5}, {18, -5}}, {{10, 0}, {14, 0}}});
    table[U'⎓'] = drawn(26, {{{3, -12}, {23, -12}},
                             {{3, -6}, {6, -6}},
                             {{11.5, -6}, {14.5, -6}},
                             {{20, -6}, {23, -6}}});
}

} // namespace

void add_symbols(GlyphTable& table) {
    add_signs(table);
    add_latin_1(table);
    add_rarer_letters(table);
    add_arrows(table);
    add_shapes(table);

    // The first of each pair is drawn like the second.
    constexpr std::u32string_view alike = U"\u00B5μ\u2126Ω\u2206Δ∑Σ⌀Ø∅Øßβςσ\u00A0 \u2002 \u2003 "
                                          U"\u2009 \u202F \u3000 \u00AD-‐-‑-–-—-−-"
                                          U"‘`’'‚,“\"”\"„\"´'′'"
                                          U"″\"ІIіiЈJјjЅSѕsћħĐÐ"
                                          U"►▶◄◀‣▸➔→➜→⮕➡⟶→⟵←"
                                          U"∙·⋅·◯○⬤●☐□❤♥✔✓✕×✖×"
                                          U"✗×∼~";
    for (std::size_t i = 0; i < alike.size(); i += 2) {
        table[alike[i]] = alike[i + 1] <= '~' ? ascii(alike[i + 1]) : table.at(alike[i + 1]);
    }
    // These only tell how to show their neighbours.
    for (const char32_t unseen : {U'\u200B', U'\u200D', U'\uFE0E', U'\uFE0F', U'\uFEFF'}) {
        table[unseen] = blank(0);
    }
}

} // namespace pcbx::glyphs
