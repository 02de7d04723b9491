#include "boards.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

#include <algorithm>

using namespace pcbx;
using namespace pcbx::test;

namespace {

bool has_segment(const Board& board, Point a, Point b) {
    return std::ranges::any_of(board.drawings, [&](const Drawing& drawing) {
        const auto* line = std::get_if<Segment>(&drawing.shape);
        return line != nullptr && ((near(line->start, a, 1e-3) && near(line->end, b, 1e-3)) ||
                                   (near(line->start, b, 1e-3) && near(line->end, a, 1e-3)));
    });
}

std::string table_cell(const std::string& text, int x, int y, int width, const char* span) {
    return "(table_cell \"" + text + "\" (start " + std::to_string(x) + " " + std::to_string(y) +
           ") (end " + std::to_string(x + width) + " " + std::to_string(y + 5) + ") (span " + span +
           ") (layer F.Fab))";
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(graphics, KicadFixture)

BOOST_AUTO_TEST_CASE(an_old_arc_gives_its_centre_and_a_clockwise_sweep) {
    const auto end_for = [&](const std::string& angle) {
        return end_of(std::get<Arc>(
            drawing_from("(gr_arc (start 5 5) (end 7 5) (angle " + angle + ") (layer Edge.Cuts))",
                         kicad_5)
                .shape));
    };
    BOOST_TEST(near(end_for("90"), {5, 7}));
    BOOST_TEST(near(end_for("-90"), {5, 3}));
}

BOOST_AUTO_TEST_CASE(a_new_arc_passes_through_three_points) {
    const Drawing arc = drawing_from("(gr_arc (start 1 0) (mid -1 0) (end 0 1) (stroke (width 0.2)"
                                     " (type solid)) (layer F.SilkS))");
    BOOST_TEST(near(std::get<Arc>(arc.shape).sweep, 270));
    BOOST_TEST(near(arc.width, 0.2));
}

BOOST_AUTO_TEST_CASE(a_polygon_may_hold_arcs) {
    const Drawing half =
        drawing_from("(gr_poly (pts (xy 0 0) (arc (start 2 0) (mid 0 2) (end -2 0)))"
                     " (fill yes) (layer F.SilkS))");
    BOOST_TEST(
        near(signed_area(std::get<Polygon>(half.shape).rings.at(0)), 2 * std::numbers::pi, 0.01));
}

BOOST_AUTO_TEST_CASE(without_a_fill_word_the_shape_and_layer_decide) {
    const std::string points = "(gr_poly (pts (xy 0 0) (xy 1 0) (xy 1 1)) (width 0.1) ";
    BOOST_TEST(drawing_from(points + "(layer F.SilkS))", kicad_5).filled);
    BOOST_TEST(!drawing_from(points + "(layer Edge.Cuts))", kicad_5).filled);
    BOOST_TEST(!drawing_from(points + "(fill none) (layer F.SilkS))", kicad_6).filled);
    BOOST_TEST(drawing_from("(gr_circle (center 0 0) (end 1 0) (width 0) (layer F.Fab))").filled);
}

BOOST_AUTO_TEST_CASE(a_rectangle_may_have_round_corners) {
    const Drawing box =
        drawing_from("(gr_rect (start 4 4) (end 0 0) (radius 1) (layer Edge.Cuts))");
    BOOST_TEST(
        near(signed_area(std::get<Polygon>(box.shape).rings.at(0)), 12 + std::numbers::pi, 0.01));
}

BOOST_AUTO_TEST_CASE(the_outline_may_be_in_a_turned_footprint) {
    const Board board = board_with(R"((footprint X (at 10 20 90)
        (fp_rect (start 0 0) (end 4 2) (layer Edge.Cuts)))
        (point (at 99 99) (layer Edge.Cuts)) (target plus (at 50 50) (size 5) (layer Edge.Cuts)))");
    BOOST_TEST(near(outline_bounds(board).min, {10, 16}));
    BOOST_TEST(near(outline_bounds(board).max, {12, 20}));
}

BOOST_AUTO_TEST_CASE(a_board_without_outline_is_fitted_to_the_rest) {
    const Board board =
        board_with("(gr_curve (pts (xy 0 0) (xy 0 4) (xy 4 4) (xy 4 0)) (layer F.SilkS))");
    BOOST_TEST(near(board_bounds(board).max, {4, 3}, 0.002));
    BOOST_TEST(warned("outline"));
}

BOOST_AUTO_TEST_CASE(a_dimensions_lines_are_built) {
    const std::string rest =
        "(layer F.Fab) (pts (xy 0 0) (xy 10 2)) (height -5)"
        " (style (arrow_length 1) (extension_height 0.5) (extension_offset 1))";
    const Board level = board_with("(dimension (type orthogonal) (orientation 0) " + rest + ")");
    BOOST_TEST(has_segment(level, {0, -5}, {10, -5}));
    BOOST_TEST(has_segment(level, {10, 1}, {10, -5.5}));
    BOOST_TEST(has_segment(level, {0, -5}, {0.887, -5.4617}));
    const Board slanted = board_with("(dimension (type aligned) " + rest + ")");
    BOOST_TEST(has_segment(slanted, {0.9806, -4.9029}, {10.9806, -2.9029}));
}

BOOST_AUTO_TEST_CASE(a_dimensions_bar_stops_at_its_text) {
    const Board board = board_with(R"((dimension (type aligned) (layer F.Fab) (height 3)
        (pts (xy 0 0) (xy 20 0)) (gr_text "20 mm" (at 10 3) (layer F.Fab))))");
    BOOST_TEST(std::get<Text>(board.drawings.at(0).shape).content == "20 mm");
    const auto left = std::get<Segment>(board.drawings.at(1).shape);
    BOOST_TEST(near(left.start, {0, 3}));
    BOOST_TEST(left.end.x < bounds_of(board.drawings[0]).min.x);
}

BOOST_AUTO_TEST_CASE(an_old_dimension_stores_its_lines) {
    const Board board = board_with("(dimension 5 (width 0.3) (layer F.Fab)"
                                   " (crossbar (pts (xy 0 1) (xy 5 1))))",
                                   kicad_5);
    BOOST_TEST(near(std::get<Polyline>(board.drawings.at(0).shape).points.at(1), {5, 1}));
}

BOOST_AUTO_TEST_CASE(a_table_is_ruled_between_its_cells_but_not_within_a_span) {
    const Board board =
        board_with("(table (column_count 2) (layer F.Fab) (border (external yes) (header no))"
                   " (separators (rows yes) (cols yes)) (cells " +
                   table_cell("Wide", 0, 0, 20, "2 1") + table_cell("Covered", 10, 0, 10, "0 0") +
                   table_cell("A", 0, 5, 10, "1 1") + table_cell("B", 10, 5, 10, "1 1") + "))");
    BOOST_TEST(has_segment(board, {0, 5}, {20, 5}));
    BOOST_TEST(has_segment(board, {10, 5}, {10, 10}));
    BOOST_TEST(board.drawings.size() == 3U + 2U + 1U);
    BOOST_TEST(near(bounds_of(board.drawings.back()).max, {20, 10}));
}

BOOST_AUTO_TEST_CASE(a_dimension_on_the_outline_is_drawn_but_is_no_edge) {
    const Board board = board_with(R"((gr_rect (start 0 0) (end 50 30) (layer Edge.Cuts))
        (dimension (type aligned) (layer Edge.Cuts) (pts (xy 0 30) (xy 50 30)) (height 10)))");
    BOOST_TEST(near(cut_bounds(board).max, {50, 30}));
    BOOST_TEST(outline_bounds(board).max.y >= 40);
}

BOOST_AUTO_TEST_SUITE_END()
