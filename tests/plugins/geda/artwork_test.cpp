#include "boards.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

namespace pcbx::test {
namespace {

/// The L is 2 wide and 4 high. Neither glyph starts at x = 0, and the font's top is at y = 1.
const std::string two_letter_font = R"x(
    Symbol['L' 1mm] (SymbolLine[5mm 2mm 5mm 6mm 0.4mm] SymbolLine[5mm 6mm 7mm 6mm 0.4mm])
    Symbol['|' 1mm] (SymbolLine[3mm 1mm 3mm 6mm 0.5mm])
    Symbol[' ' 3mm] ()
)x";

const std::vector<Polyline>& strokes_in(const Drawing& drawing) {
    return std::get<Text>(drawing.shape).strokes;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(artwork, GedaFixture)

BOOST_AUTO_TEST_CASE(text_is_set_in_the_files_font) {
    const Board board =
        board_with(two_letter_font + layer(7, R"x(Text[10mm 20mm 0 50 "L |" ""])x"));
    const Drawing text = drawn_on(board, LayerRole::silkscreen, Side::front).at(0);
    BOOST_TEST(std::get<Text>(text.shape).content == "L |");
    BOOST_TEST(near(strokes_in(text).at(0).points.at(0), {10, 20.5}));
    BOOST_TEST(near(strokes_in(text).at(0).points.at(2), {11, 22.5}));
    BOOST_TEST(near(strokes_in(text).at(1).points.at(0), {13, 20}));
    BOOST_TEST(near(text.width, 0.1));
}

BOOST_AUTO_TEST_CASE(bottom_text_is_turned_and_then_flipped) {
    const Board board =
        board_with(two_letter_font + layer(6, R"x(Text[10mm 20mm 1 100 "L" "onsolder"])x") +
                   layer(7, R"x(Text[10mm 20mm 1 100 "L" ""])x"));
    // The end of the L's foot is at (2, 5).
    const Drawing top = drawn_on(board, LayerRole::silkscreen, Side::front).at(0);
    const Drawing bottom = drawn_on(board, LayerRole::silkscreen, Side::back).at(0);
    BOOST_TEST(near(strokes_in(top).at(0).points.back(), {15, 18}));
    BOOST_TEST(near(strokes_in(bottom).at(0).points.back(), {15, 22}));
    BOOST_TEST(std::get<Text>(bottom.shape).mirrored);
}

BOOST_AUTO_TEST_CASE(the_design_rules_give_the_thinnest_pen) {
    const std::string tiny = R"x(Text[0 0 0 1 "L" ""])x";
    const Board board = board_with(two_letter_font + layer(1, tiny) + layer(7, tiny));
    BOOST_TEST(near(drawn_on(board, LayerRole::copper, Side::front).at(0).width, 0.2));
    BOOST_TEST(near(drawn_on(board, LayerRole::silkscreen, Side::front).at(0).width, 0.05));
}

BOOST_AUTO_TEST_CASE(a_missing_glyph_comes_from_the_built_in_font) {
    const Board board = board_with(layer(7, R"x(Text[0 0 0 100 "H" ""] Text[0 0 0 100 "板" ""])x"));
    Drawing letter = drawn_on(board, LayerRole::silkscreen, Side::front).at(0);
    letter.width = 0;
    BOOST_TEST(near(bounds_of(letter).max.y - bounds_of(letter).min.y, 40 * mil));
    BOOST_TEST(warnings.size() == 1U);
    BOOST_TEST(warned("板"));
}

BOOST_AUTO_TEST_CASE(labels_follow_the_element_and_the_board) {
    const std::string on_back =
        R"x(Element["onsolder" "|" "L" "LL" 10mm 20mm 1mm 2mm 0 100 "auto"]())x";
    const Board board = board_with(two_letter_font + on_back + element("R1", "", "hidename"));
    const Drawing& label = board.parts.at(0).drawings.at(0);
    BOOST_TEST((std::get<Text>(label.shape).role == TextRole::reference));
    BOOST_TEST((board.layers[label.layer].side == Side::back));
    BOOST_TEST(near(strokes_in(label).at(0).points.back(), {13, 17}));
    BOOST_TEST(board.parts.at(1).drawings.empty());

    const auto shown = [&](const std::string& flags) {
        const Board flagged = board_with("Flags(" + flags + ")" + on_back);
        return std::get<Text>(flagged.parts.at(0).drawings.at(0).shape).content;
    };
    BOOST_TEST(shown("\"snappin\"") == "LL");
    BOOST_TEST(shown("\"description\"") == "|");
    BOOST_TEST(shown("0x40") == "L");
}

BOOST_AUTO_TEST_CASE(arcs_start_on_the_left_and_go_down) {
    const Board board =
        board_with(element("U1", "ElementArc[0 0 2mm 2mm 0 90 1] ElementArc[0 0 1mm 1mm 0 360 1]") +
                   layer(1, R"x(Arc[5mm 5mm 2mm 2mm 1 1 90 -180 ""])x") +
                   layer(7, R"x(Arc[5mm 5mm 4mm 2mm 0 0 90 90 ""])x"));
    const Arc& quarter = std::get<Arc>(board.parts.at(0).drawings.at(0).shape);
    BOOST_TEST(near(start_of(quarter), {8, 20}));
    BOOST_TEST(near(end_of(quarter), {10, 22}));
    BOOST_TEST(std::get<Circle>(board.parts[0].drawings.at(1).shape).radius == 1);

    const Arc& half = std::get<Arc>(board.tracks.at(0).path);
    BOOST_TEST(near(start_of(half), {5, 7}));
    BOOST_TEST(near(point_at(half, half.start_angle + half.sweep / 2), {3, 5}));

    const Box ellipse = bounds_of(drawn_on(board, LayerRole::silkscreen, Side::front).at(0));
    BOOST_TEST(near(ellipse.min, {5, 5}));
    BOOST_TEST(near(ellipse.max, {9, 7}));
}

BOOST_AUTO_TEST_CASE(polygons_have_holes_and_those_that_clear_can_be_left_unfilled) {
    const std::string points =
        "([0 0] [0 4mm] [4mm 4mm] [4mm 0] Hole([1mm 1mm] [1mm 2mm] [2mm 2mm] [2mm 1mm]))";
    const Board board =
        read(four_layer_head + layer(1, "Polygon(\"clearpoly\")" + points + "Polygon(0)" + points) +
                 layer(6, "Polygon(\"clearpoly\")" + points),
             "geda", {{"fill-pours", "false"}});
    const std::vector<Ring>& rings = board.zones.at(0).area.rings;
    BOOST_TEST(near(signed_area(rings.at(0)) + signed_area(rings.at(1)), 15));
    BOOST_TEST(!board.zones[0].filled);
    BOOST_TEST(board.zones.at(1).filled);
    BOOST_TEST(drawn_on(board, LayerRole::silkscreen, Side::back).at(0).filled);
}

BOOST_AUTO_TEST_CASE(long_text_counts_against_the_geometry_limit) {
    limits.max_geometry_bytes = 10'000;
    const std::string text = "Text[0 0 0 100 \"" + std::string(1000, 'L') + "\" 0]";
    BOOST_TEST(mentions(error_in(two_letter_font + layer(7, text)), "geometry"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
