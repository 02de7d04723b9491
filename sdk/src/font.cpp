// The built-in font: Hershey's Roman Simplex with KiCad's advances, his Greek and Cyrillic, and
// accented letters and symbols made from those.
#include "hershey.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>

#include <array>
#include <map>

namespace pcbx {
namespace {

using GlyphTable = std::map<char32_t, Glyph>;

/// Lengths here are in Hershey's units, with Y down from the baseline.
Point in_font(double x, double y) { return Point{x, y} * (1 / hershey::capital); }

Glyph drawn(double advance, std::initializer_list<std::initializer_list<Point>> strokes) {
    Glyph glyph{advance / hershey::capital, {}};
    for (const auto& stroke : strokes) {
        glyph.strokes.push_back({stroke});
        Placement({}, 0, false, 1 / hershey::capital).apply(glyph.strokes.back());
    }
    return glyph;
}

Glyph loop(double radius, double centre_y) {
    Glyph glyph{0, {{}}};
    flatten(Arc{in_font(0, centre_y), radius / hershey::capital, 0, 360}, glyph.strokes[0].points,
            0.01);
    return glyph;
}

/// Centres `top` over `base`, scaled and then moved down by `drop`.
Glyph overlaid(Glyph base, Glyph top, double scale = 1, double drop = 0) {
    const Placement placement({(base.advance - top.advance * scale) / 2, drop / hershey::capital},
                              0, false, scale);
    for (Polyline& stroke : top.strokes) {
        placement.apply(stroke);
        base.strokes.push_back(std::move(stroke));
    }
    return base;
}

Glyph blank(double advance) { return drawn(advance, {}); }

Glyph ascii_glyph(char key) {
    const auto spaced = [key](double advance, double scale = 1) {
        return overlaid(blank(advance), hershey::latin(key), scale);
    };
    switch (key) {
    case '+':
    case '-':
    case '=':
    case '<':
    case '>': return spaced(26, 8.0 / 9);
    case 'I':
    case 'i': return spaced(10);
    case 'l': return spaced(11);
    case 'm': return spaced(28);
    case '`': return spaced(8);
    case '|': return spaced(20);
    case '1': return drawn(20, {{{5, -16}, {8, -18}, {10, -21}, {10, 0}}, {{5, 0}, {15, 0}}});
    case '^': return drawn(12, {{{2, -18}, {6, -22}, {10, -18}}});
    case '~': return drawn(15, {{{2, -8}, {4, -10}, {6, -10}, {9, -8}, {11, -8}, {13, -10}}});
    default: return hershey::latin(key);
    }
}

const Glyph& ascii(char32_t key) {
    static const auto table = [] {
        std::array<Glyph, '~' - ' ' + 1> glyphs;
        for (std::size_t i = 0; i < glyphs.size(); ++i) {
            glyphs[i] = ascii_glyph(static_cast<char>(' ' + i));
        }
        return glyphs;
    }();
    return table[key - ' '];
}

void add_greek_and_cyrillic(GlyphTable& table) {
    const auto add = [&](std::u32string_view letters, std::string_view keys, Glyph (*font)(char)) {
        for (std::size_t i = 0; i < letters.size(); ++i) {
            table[letters[i]] = font(keys[i]);
        }
    };
    add(U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", "ABCDEFGHIJKLMNOPQRSTUVWX", hershey::greek);
    add(U"αβγδεζηθικλμνξοπρστυφχψω", "abcdefghijklmnopqrstuvwx", hershey::greek);
    add(U"АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ", "ABVGD[HZIKLMNOPRSTYFX`JQW]$_CU^", hershey::cyrillic);
    add(U"абвгдежзиклмнопрстуфхцчшщъыьюя", "abvgd{hziklmnoprstyfx%jqw|&~u}", hershey::cyrillic);
    table[U'э'] = overlaid(blank(17), table[U'Э'], 2.0 / 3);
}

void add_symbols(GlyphTable& table) {
    const Glyph ring = overlaid(blank(28), loop(11, -10.5));
    const Glyph bar = drawn(18, {{{0, 0}, {18, 0}}});
    const Glyph dot = loop(0.6, 0);
    const Glyph slash = drawn(0, {{{-8, 11}, {8, -11}}});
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
    table[U'→'] = drawn(26, {{{4, -9}, {22, -9}}, {{17, -13}, {22, -9}, {17, -5}}});
    table[U'←'] = drawn(26, {{{4, -9}, {22, -9}}, {{9, -13}, {4, -9}, {9, -5}}});
    table[U'↑'] = drawn(16, {{{8, 0}, {8, -18}}, {{4, -13}, {8, -18}, {12, -13}}});
    table[U'↓'] = drawn(16, {{{8, 0}, {8, -18}}, {{4, -5}, {8, 0}, {12, -5}}});
    table[U'Ø'] = overlaid(ascii('O'), slash, 1.05, -10.5);
    table[U'ø'] = overlaid(ascii('o'), slash, 0.75, -7);
    table[U'Ł'] = overlaid(ascii('L'), drawn(17, {{{1, -8}, {9, -13}}}));
    table[U'ł'] = overlaid(ascii('l'), drawn(0, {{{-3, -9}, {3, -13}}}));
    table[U'ı'] = drawn(10, {{{5, -14}, {5, 0}}});
    constexpr std::u32string_view raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
    for (char32_t digit = 0; digit < raised.size(); ++digit) {
        table[raised[digit]] = overlaid(blank(16), ascii('0' + digit), 0.6, -10);
    }

    // The first of each pair is drawn like the second.
    constexpr std::u32string_view alike =
        U"\u00B5μ\u2126Ω\u2206Δ⌀Øßβςσ\u00A0 ‐-‑-–-—-−-‘`’'“\"”\"´'ІIіi";
    for (std::size_t i = 0; i < alike.size(); i += 2) {
        table[alike[i]] = alike[i + 1] <= '~' ? ascii(alike[i + 1]) : table.at(alike[i + 1]);
    }
}

void add_accented(GlyphTable& table) {
    struct Accent {
        std::u32string_view pairs; ///< Each accented letter is followed by its base.
        Glyph mark;
        bool below = false;
    };
    const std::array<Accent, 13> accents{{
        {U"ÀAÈEÌIÒOÙUàaèeìıòoùu", drawn(0, {{{-2, -7}, {2, -3}}})},
        {U"ÁAÉEÍIÓOÚUÝYáaéeíıóoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzάαέεήηίιόούυώω",
         drawn(0, {{{2, -7}, {-2, -3}}})},
        {U"ÂAÊEÎIÔOÛUâaêeîıôoûuĈCĉcĜGĝgŜSŝsŴWŵwŶYŷy", drawn(0, {{{-4, -3}, {0, -7}, {4, -3}}})},
        {U"ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžz", drawn(0, {{{-4, -7}, {0, -3}, {4, -7}}})},
        {U"ÃAÑNÕOãañnõo", drawn(0, {{{-5, -4}, {-2, -6}, {2, -4}, {5, -6}}})},
        {U"ÄAËEÏIÖOÜUŸYäaëeïıöoüuÿyЁЕёеЇIїı", drawn(0, {{{-3, -4}, {-3, -5}}, {{3, -4}, {3, -5}}})},
        {U"ÅAåaŮUůu", loop(2, -5)},
        {U"ĀAāaĒEēeĪIīıŌOōoŪUūu", drawn(0, {{{-4, -4}, {4, -4}}})},
        {U"ĂAăaĞGğgŬUŭuЙИйиЎУўу", drawn(0, {{{-4, -7}, {-2, -4}, {2, -4}, {4, -7}}})},
        {U"ĖEėeİIŻZżz", drawn(0, {{{0, -4}, {0, -5}}})},
        {U"ŐOőoŰUűu", drawn(0, {{{-3, -3}, {0, -7}}, {{2, -3}, {5, -7}}})},
        {U"ÇCçcŞSşsŢTţtȘSșsȚTțtĶKķkĻLļlŅNņn", drawn(0, {{{0, 0}, {0, 2}, {2, 4}, {-2, 6}}}), true},
        {U"ĄAąaĘEęeŲUųu", drawn(0, {{{6, 0}, {3, 3}, {4, 5}, {7, 5}}}), true},
    }};
    for (const auto& [pairs, mark, below] : accents) {
        for (std::size_t i = 0; i < pairs.size(); i += 2) {
            const Glyph& base = pairs[i + 1] <= '~' ? ascii(pairs[i + 1]) : table.at(pairs[i + 1]);
            Box box;
            for (const Polyline& stroke : base.strokes) {
                for (const Point point : stroke.points) {
                    extend(box, point);
                }
            }
            table[pairs[i]] = overlaid(base, mark, 1, below ? 0 : box.min.y * hershey::capital);
        }
    }
}

const Glyph* find_glyph(char32_t character) {
    if (character <= '~') {
        return character >= ' ' ? &ascii(character) : nullptr;
    }
    static const GlyphTable table = [] {
        GlyphTable glyphs;
        add_greek_and_cyrillic(glyphs);
        add_symbols(glyphs);
        add_accented(glyphs);
        return glyphs;
    }();
    const auto found = table.find(character);
    return found == table.end() ? nullptr : &found->second;
}

} // namespace

bool has_glyph(char32_t character) { return find_glyph(character) != nullptr; }

const Glyph& glyph_for(char32_t character) {
    if (const Glyph* glyph = find_glyph(character)) {
        return *glyph;
    }
    static const Glyph narrow = drawn(22, {{{3, 0}, {3, -21}, {19, -21}, {19, 0}, {3, 0}}});
    static const Glyph wide = drawn(30, {{{3, 2}, {3, -22}, {27, -22}, {27, 2}, {3, 2}}});
    constexpr char32_t first_east_asian = 0x2E80;
    return character >= first_east_asian ? wide : narrow;
}

} // namespace pcbx
