#include "support/checks.h"

#include <pcbx/support/bounds.h>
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

BOOST_AUTO_TEST_SUITE_END()
