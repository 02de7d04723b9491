// These need an installed font for Chinese, Japanese and Korean, such as WenQuanYi Micro Hei.
#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/outline_fonts.h>

#include <string>
#include <utility>

namespace pcbx::test {
namespace {

Text with_installed_letters(std::string content) {
    Board board;
    board.drawings.push_back({.shape = Text{.content = std::move(content), .size = {21, 21}}});
    with_context([&](Context& context) {
        InstalledFonts fonts(context);
        draw_missing_letters(std::get<Text>(board.drawings[0].shape), fonts, context);
    });
    return std::get<Text>(board.drawings[0].shape);
}

} // namespace

BOOST_AUTO_TEST_SUITE(outline_fonts)

BOOST_AUTO_TEST_CASE(east_asian_letters_take_the_place_of_their_boxes) {
    for (const std::string letter : {"电", "電", "あ", "ン", "전"}) {
        const Text text = with_installed_letters("L" + letter);
        BOOST_TEST(text.content == "L" + letter);
        BOOST_TEST(text.strokes.size() == glyph_for('L').strokes.size());
        // 'L' advances by 17 units, and the box by 30.
        const Box ink = box_around(text.outline.rings);
        BOOST_TEST((ink.min.x > 17 && ink.max.x < 47 && ink.max.x - ink.min.x > 15));
        BOOST_TEST((ink.min.y > -26 && ink.min.y < -15 && ink.max.y < 6));
    }
}

BOOST_AUTO_TEST_CASE(other_text_is_left_alone) {
    BOOST_TEST(!has_own_glyphs(with_installed_letters("10 µF ▲")));
    BOOST_TEST(!has_own_glyphs(with_installed_letters("电\U0010FFFD")));
}

BOOST_AUTO_TEST_CASE(a_mere_fallback_is_no_font_of_like_metrics) {
    with_context([](Context& context) {
        BOOST_TEST(InstalledFonts(context).like("Nonesuch", {}) == nullptr);
    });
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
