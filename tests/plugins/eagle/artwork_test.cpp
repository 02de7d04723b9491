#include "design.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

#include <numbers>

namespace pcbx::test {

BOOST_AUTO_TEST_SUITE(artwork)

BOOST_AUTO_TEST_CASE(a_vertex_bends_the_edge_that_leaves_it) {
    const Board board = Design{.plain = "<polygon width='0' layer='21'><vertex x='0' y='0'/>"
                                        "<vertex x='2' y='0' curve='180'/><vertex x='2' y='2'/>"
                                        "<vertex x='0' y='2' curve='-90'/></polygon>"}
                            .read();
    const double half_disc = std::numbers::pi / 2;
    const double bite = std::numbers::pi / 2 - 1;
    BOOST_TEST(near(signed_area(shape_of<Polygon>(board.drawings).rings.at(0)),
                    4 + half_disc - bite, 0.01));
    BOOST_TEST(near(bounds_of(board.drawings[0]).max, {3, 0}, 0.003));
    BOOST_TEST(board.drawings[0].filled);
}

BOOST_AUTO_TEST_CASE(rectangles_turn_about_their_centre_and_a_circle_without_a_pen_is_filled) {
    const Board board =
        Design{.plain = "<rectangle x1='1' y1='1' x2='5' y2='3' rot='R90' layer='51'/>"
                        "<circle x='0' y='0' radius='1' width='0' layer='21'/>"
                        "<circle x='0' y='0' radius='1' width='0.1' layer='21'/>"}
            .read();
    BOOST_TEST(near(bounds_of(board.drawings.at(0)).min, {2, -4}));
    BOOST_TEST(is_on(board, board.drawings[0].layer, LayerRole::fabrication, Side::front));
    BOOST_TEST(board.drawings.at(1).filled);
    BOOST_TEST(!board.drawings.at(2).filled);
}

BOOST_AUTO_TEST_CASE(a_broad_arc_with_flat_caps_ends_flat) {
    const Board board = Design{.plain = "<wire x1='1' y1='0' x2='-1' y2='0' curve='180' width='1' "
                                        "cap='flat' layer='21'/>"}
                            .read();
    BOOST_TEST(near(bounds_of(board.drawings.at(0)).max, {1.5, 0}));
}

BOOST_AUTO_TEST_CASE(holes_milling_and_outlines_are_edges_wherever_they_are_drawn) {
    const std::string cuts = "<hole x='1' y='0' drill='3'/>"
                             "<wire x1='0' y1='0' x2='1' y2='0' width='0.6' layer='46'/>"
                             "<circle x='0' y='0' radius='5' width='0' layer='20'/>";
    const Board board = Design{.plain = cuts, .package = cuts}.read();
    for (const auto& drawings : {board.drawings, board.parts.at(0).drawings}) {
        BOOST_TEST(drawings.size() == 3U);
        for (const Drawing& drawing : drawings) {
            BOOST_TEST(is_on(board, drawing.layer, LayerRole::outline, Side::none));
            BOOST_TEST(!drawing.filled);
        }
    }
    BOOST_TEST(near(shape_of<Circle>(board.parts[0].drawings).centre, {11, -20}));
    BOOST_TEST(near(shape_of<Circle>(board.drawings).radius, 1.5));
}

BOOST_AUTO_TEST_CASE(notes_on_the_outline_layer_are_not_edges) {
    const Board board =
        Design{.plain = "<text x='0' y='0' size='1' layer='20'>note</text><dimension x1='0' y1='0' "
                        "x2='9' y2='0' x3='4' y3='5' textsize='1' layer='20'/>"}
            .read();
    BOOST_TEST(!board.drawings.empty());
    BOOST_TEST(outline_bounds(board).empty());
}

BOOST_AUTO_TEST_CASE(a_dimension_measures_along_its_direction) {
    const Board board =
        Design{.plain = "<dimension x1='0' y1='0' x2='50.8' y2='7' x3='25.4' y3='10' textsize='1' "
                        "layer='51' dtype='horizontal' unit='inch' visible='yes'/>"}
            .read();
    BOOST_TEST(near(shape_of<Segment>(board.drawings, 2).start, {0, -10}));
    BOOST_TEST(near(shape_of<Segment>(board.drawings, 2).end, {50.8, -10}));
    BOOST_TEST(shape_of<Text>(board.drawings, board.drawings.size() - 1).content == "2.00inch");
}

BOOST_AUTO_TEST_CASE(a_spline_is_a_cubic_curve) {
    const Board board = Design{.plain = "<spline width='0' layer='20'><vertex x='0' y='0'/>"
                                        "<vertex x='0' y='4'/><vertex x='4' y='4'/>"
                                        "<vertex x='4' y='0'/></spline>"}
                            .read();
    BOOST_TEST(near(outline_bounds(board).min, {0, -3}, 0.01));
}

BOOST_AUTO_TEST_CASE(unknown_items_give_one_warning_with_a_count) {
    Pipeline pipeline;
    pipeline.read(Design{.plain = "<hologram/><hologram/>"}.xml(), "eagle");
    BOOST_TEST(reader_warnings(pipeline) == 1U);
    BOOST_TEST(pipeline.warned(":3:8: warning: <hologram> is not known here and was skipped (2"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
