#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/typeface.h>

#include <string>
#include <utility>

namespace pcbx::test {
namespace {

/// In cells 4 wide and 2 apart, at a size that makes those millimetres.
Text set_in_cells(std::string content, HorizontalAlign align = HorizontalAlign::left) {
    static const StrokeFace face(6, {.width = 4, .gap = 2}, {{U"I", 2, 2}, {U"/", 4, 2, {{0, 4}}}});
    Text text{.content = std::move(content), .size = {6, 6}, .line_pitch = 10, .horizontal = align};
    with_context([&](Context& context) { set_in(text, face, context); });
    return text;
}

Box ink_in_cells(std::string content, HorizontalAlign align = HorizontalAlign::left) {
    return bounds_of(Drawing{.shape = set_in_cells(std::move(content), align)});
}

} // namespace

BOOST_AUTO_TEST_SUITE(typeface)

BOOST_AUTO_TEST_CASE(letters_fill_their_cells_a_side_bearing_from_the_anchor) {
    BOOST_TEST(near(ink_in_cells("WI m").min, {1, -6}));
    BOOST_TEST(near(ink_in_cells("WI m").max, {1 + 6 + 4 + 6 + 4, 0}));
    BOOST_TEST(near(ink_in_cells("WI m", HorizontalAlign::right).max, {-1, 0}));
    BOOST_TEST(near(ink_in_cells("WI m", HorizontalAlign::centre).min, {-10, -6}));
    BOOST_TEST(near(ink_in_cells("/").min, {1, -4}));
    BOOST_TEST(near(ink_in_cells("W\nW").min, {1, -16}));
    BOOST_TEST(set_in_cells("WI m").content == "WI m");
}

BOOST_AUTO_TEST_CASE(the_built_in_font_stands_in_where_it_is_close) {
    BOOST_TEST(!has_own_glyphs(set_in_cells("R20")));
    BOOST_TEST(near(ink_in_cells("R20").max.x, 17, 0.15));
    BOOST_TEST(has_own_glyphs(set_in_cells("WIRE")));
}

BOOST_AUTO_TEST_CASE(a_missing_character_leaves_the_text_to_other_fonts) {
    BOOST_TEST(!has_own_glyphs(set_in_cells("WIRE板")));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
