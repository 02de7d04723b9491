#include "support/checks.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>

using namespace pcbx;
using namespace pcbx::test;

namespace {

/// At this size, lengths are in Hershey's units.
Text in_font_units(std::string content) {
    return {.content = std::move(content), .size = {21, 21}, .line_pitch = 30, .markup = true};
}

} // namespace

BOOST_AUTO_TEST_SUITE(lettering)

BOOST_AUTO_TEST_CASE(advances_are_kicads) {
    for (const auto& [letter, advance] :
         {std::pair{"<", 26}, {"I", 10}, {"l", 11}, {"m", 28}, {"^", 12}, {"|", 20}, {"A", 18}}) {
        BOOST_TEST(near(lay_out(in_font_units(letter)).width, advance));
    }
}

BOOST_AUTO_TEST_CASE(lines_are_aligned_one_by_one) {
    Text text = in_font_units("A\nAA");
    text.horizontal = HorizontalAlign::right;
    text.vertical = VerticalAlign::top;
    const TextLayout layout = lay_out(text);
    BOOST_TEST(near(layout.letters[0].origin, {-18, 21}));
    BOOST_TEST(near(layout.letters[1].origin, {-36, 51}));
}

BOOST_AUTO_TEST_CASE(mirrored_text_runs_to_the_left_and_stays_upright) {
    Text text = in_font_units("A");
    text.mirrored = true;
    const Box box = bounds_of(Drawing{.shape = text});
    BOOST_TEST(near(box.min, {-17, -21}));
    BOOST_TEST(near(box.max, {-1, 0}));
}

BOOST_AUTO_TEST_CASE(markup_gives_overbars_and_smaller_letters) {
    const TextLayout layout = lay_out(in_font_units("~{A}_{A}^{A}"));
    BOOST_REQUIRE(layout.letters.size() == 3U);
    BOOST_TEST(layout.overbars.at(0).start.y < -21);
    BOOST_TEST(layout.letters[1].origin.y > 0);
    BOOST_TEST(layout.letters[2].origin.y < 0);
    BOOST_TEST(near(layout.width, 18 * 2.6));
}

BOOST_AUTO_TEST_CASE(markup_that_is_never_closed_is_text) {
    BOOST_TEST(lay_out(in_font_units("~{A")).letters.size() == 3U);
}

BOOST_AUTO_TEST_CASE(the_font_has_greek_cyrillic_accents_and_symbols) {
    for (const char32_t character : std::u32string_view(U"\u00B5\u2126°±²³×©®€ЖяλÅçő")) {
        BOOST_TEST(has_glyph(character));
    }
    BOOST_TEST(!has_glyph(U'板'));
    BOOST_TEST(glyph_for(U'板').strokes.size() == 1U);
}

BOOST_AUTO_TEST_CASE(no_ordinary_character_is_a_box) {
    for (char32_t character = 0xA0; character <= 0xFF; ++character) {
        BOOST_TEST(has_glyph(character), "U+" << std::hex << +character);
    }
    for (const char32_t character :
         std::u32string_view(U"▲►▼◄▶◀△▽●○■□⇦⇨⇧⇩←→↑↓↔↗≠≈∞⚠✓⏚№℃‣ЄєҐґЇїЉљœ₂")) {
        BOOST_TEST(has_glyph(character), "U+" << std::hex << +character);
        BOOST_TEST(!glyph_for(character).strokes.empty());
    }
}

BOOST_AUTO_TEST_CASE(triangles_point_the_way_that_they_are_named) {
    const auto tip = [](char32_t character) {
        return glyph_for(character).strokes.at(0).points.at(1) * 21 - Point{12, -9};
    };
    BOOST_TEST(near(tip(U'▶'), {9, 0}));
    BOOST_TEST(near(tip(U'▲'), {0, -9}));
    BOOST_TEST(near(tip(U'◄'), {-9, 0}));
    BOOST_TEST(near(tip(U'▽'), {0, 9}));
}

// KiCad plots a knockout plate 0.32 mm higher for a slash in text of 1 mm.
BOOST_AUTO_TEST_CASE(a_slash_is_as_high_as_kicads) {
    const Box box = bounds_of(Drawing{.shape = in_font_units("/")});
    BOOST_TEST(near((box.max.y - box.min.y) / 21, 1.32, 0.04));
}

BOOST_AUTO_TEST_SUITE_END()
