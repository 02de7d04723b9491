// The built-in font: Hershey's Roman Simplex with KiCad's advances, his Greek and Cyrillic, and
// accented letters made from those.
#include "glyph_parts.h"
#include "hershey.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>

#include <array>
#include <map>

namespace pcbx::glyphs {
namespace {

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
    case '/': return drawn(22, {{{20, -22}, {2, 5}}});
    case '^': return drawn(12, {{{2, -18}, {6, -22}, {10, -18}}});
    case '~': return drawn(15, {{{2, -8}, {4, -10}, {6, -10}, {9, -8}, {11, -8}, {13, -10}}});
    default: return hershey::latin(key);
    }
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

void add_accented(GlyphTable& table) {
    struct Accent {
        std::u32string_view pairs; ///< Each accented letter is followed by its base.
        Glyph mark;
        bool below = false;
    };
    const std::array<Accent, 13> accents{{
        {U"ÀAÈEÌIÒOÙUàaèeìıòoùu", drawn(0, {{{-2, -7}, {2, -3}}})},
        {U"ÁAÉEÍIÓOÚUÝYáaéeíıóoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzЃГѓгЌКќкΆΑΈΕΉΗΊΙΌΟΎΥΏΩάαέεήηίιόούυώω",
         drawn(0, {{{2, -7}, {-2, -3}}})},
        {U"ÂAÊEÎIÔOÛUâaêeîıôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷy",
         drawn(0, {{{-4, -3}, {0, -7}, {4, -3}}})},
        {U"ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžz", drawn(0, {{{-4, -7}, {0, -3}, {4, -7}}})},
        {U"ÃAÑNÕOãañnõoĨIĩıŨUũu", drawn(0, {{{-5, -4}, {-2, -6}, {2, -4}, {5, -6}}})},
        {U"ÄAËEÏIÖOÜUŸYäaëeïıöoüuÿyЁЕёеЇIїıϊιϋυ",
         drawn(0, {{{-3, -4}, {-3, -5}}, {{3, -4}, {3, -5}}})},
        {U"ÅAåaŮUůu", loop(2, -5)},
        {U"ĀAāaĒEēeĪIīıŌOōoŪUūu", drawn(0, {{{-4, -4}, {4, -4}}})},
        {U"ĂAăaĔEĕeĬIĭıŎOŏoĞGğgŬUŭuЙИйиЎУўу", drawn(0, {{{-4, -7}, {-2, -4}, {2, -4}, {4, -7}}})},
        {U"ĊCċcĠGġgĖEėeİIŻZżz", drawn(0, {{{0, -4}, {0, -5}}})},
        {U"ŐOőoŰUűu", drawn(0, {{{-3, -3}, {0, -7}}, {{2, -3}, {5, -7}}})},
        {U"ÇCçcŞSşsŢTţtȘSșsȚTțtĢGģgŖRŗrĶKķkĻLļlŅNņn", drawn(0, {{{0, 0}, {0, 2}, {2, 4}, {-2, 6}}}),
         true},
        {U"ĄAąaĘEęeĮIįiŲUųu", drawn(0, {{{6, 0}, {3, 3}, {4, 5}, {7, 5}}}), true},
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
        GlyphTable all;
        add_greek_and_cyrillic(all);
        add_symbols(all);
        add_accented(all);
        return all;
    }();
    const auto found = table.find(character);
    return found == table.end() ? nullptr : &found->second;
}

} // namespace

const Glyph& ascii(char32_t key) {
    static const auto table = [] {
        std::array<Glyph, '~' - ' ' + 1> all;
        for (std::size_t i = 0; i < all.size(); ++i) {
            all[i] = ascii_glyph(static_cast<char>(' ' + i));
        }
        return all;
    }();
    return table[key - ' '];
}

} // namespace pcbx::glyphs

namespace pcbx {

bool has_glyph(char32_t character) { return glyphs::find_glyph(character) != nullptr; }

const Glyph& glyph_for(char32_t character) {
    if (const Glyph* glyph = glyphs::find_glyph(character)) {
        return *glyph;
    }
    static const Glyph narrow = glyphs::drawn(22, {{{3, 0}, {3, -21}, {19, -21}, {19, 0}, {3, 0}}});
    static const Glyph wide = glyphs::drawn(30, {{{3, 2}, {3, -22}, {27, -22}, {27, 2}, {3, 2}}});
    constexpr char32_t first_east_asian = 0x2E80;
    return character >= first_east_asian ? wide : narrow;
}

} // namespace pcbx
