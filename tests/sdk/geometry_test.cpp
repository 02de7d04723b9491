#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

using namespace pcbx;
using namespace pcbx::test;

namespace {

Polygon even_odd(const std::vector<Ring>& rings) {
    Polygon polygon;
    with_context([&](Context& context) { polygon = polygon_from_even_odd(rings, context); });
    return polygon;
}

Polygon union_of(const std::vector<Drawing>& drawings) {
    Polygon polygon;
    with_context([&](Context& context) { polygon = covered_area(drawings, context); });
    return polygon;
}

double area_of(const Polygon& polygon) {
    double area = 0;
    for (const Ring& ring : polygon.rings) {
        area += signed_area(ring);
    }
    return std::abs(area);
}

Ring square(double half) { return corners({{-half, -half}, {half, half}}); }

} // namespace

BOOST_AUTO_TEST_SUITE(geometry)

BOOST_AUTO_TEST_CASE(angles_run_anticlockwise_on_screen) {
    BOOST_TEST(near(direction(90), {0, -1}, 0));
    BOOST_TEST(near(direction(-450), {0, 1}, 0));
    BOOST_TEST(near(angle_of({1, -1}), 45));
    BOOST_TEST(near(Placement({10, 20}, 90)({1, 0}), {10, 19}));
}

BOOST_AUTO_TEST_CASE(an_arc_passes_through_its_middle_point) {
    const Arc over = *arc_through({1, 0}, {0, -1}, {-1, 0});
    BOOST_TEST(near(over.centre, {0, 0}));
    BOOST_TEST(near(over.sweep, 180));
    BOOST_TEST(near(arc_through({1, 0}, {0, 1}, {0, -1})->sweep, -270));
    BOOST_TEST(near(arc_through({1, 0}, {-1, 0}, {1, 0})->sweep, 360));
    BOOST_TEST(!arc_through({0, 0}, {1, 1}, {2, 2}));
}

BOOST_AUTO_TEST_CASE(an_arc_between_two_points_bulges_by_its_sweep) {
    BOOST_TEST(near(arc_between({1, 0}, {0, -1}, 90)->centre, {0, 0}));
    BOOST_TEST(near(arc_between({1, 0}, {0, -1}, -90)->centre, {1, -1}));
    BOOST_TEST(near(end_of(*arc_between({1, 0}, {0, -1}, -270)), {0, -1}));
}

BOOST_AUTO_TEST_CASE(flattening_keeps_to_the_tolerance_and_to_its_limit) {
    std::vector<Point> points;
    flatten(Arc{{}, 10, 0, 270}, points);
    for (std::size_t i = 1; i < points.size(); ++i) {
        BOOST_TEST(
            near(distance(midpoint(points[i - 1], points[i]), {}), 10, flattening_tolerance));
    }
    BOOST_TEST(near(points.back(), {0, 10}));
    points.clear();
    flatten(Arc{{}, 1e9, 0, 360}, points);
    BOOST_TEST(points.size() == max_curve_segments + 1U);
}

BOOST_AUTO_TEST_CASE(nested_rings_alternate_between_copper_and_hole) {
    BOOST_TEST(near(area_of(even_odd({square(1), square(3), square(2)})), 36 - 16 + 4));
}

BOOST_AUTO_TEST_CASE(a_placement_and_its_inverse_cancel) {
    for (const bool flipped : {false, true}) {
        const Placement there({3, 4}, 37, flipped, 2.5);
        BOOST_TEST(near(there.inverse()(there({5, -6})), {5, -6}));
    }
}

BOOST_AUTO_TEST_CASE(flipping_a_pad_swaps_its_sides_and_corners) {
    Pad pad{.position = {1, 2},
            .angle = 30,
            .lands = {{.front = true, .chamfered = corner::top_left, .offset = {0, 1}}}};
    Placement({}, 0, true).apply(pad);
    BOOST_TEST(near(pad.position, {1, -2}));
    BOOST_TEST(near(pad.angle, 330));
    BOOST_TEST((pad.lands[0].back && !pad.lands[0].front));
    BOOST_TEST(pad.lands[0].chamfered == corner::bottom_left);
    BOOST_TEST(near(pad.lands[0].offset, {0, -1}));
}

BOOST_AUTO_TEST_CASE(lands_have_the_area_of_their_shape) {
    constexpr double pi = std::numbers::pi;
    BOOST_TEST(near(area_of(outline_of({.form = LandForm::oval, .size = {4, 2}})), 4 + pi, 0.01));
    BOOST_TEST(near(area_of(outline_of({.size = {4, 4}, .corner_radius = 1})), 12 + pi, 0.01));
    BOOST_TEST(
        near(area_of(outline_of({.chamfered = corner::all, .size = {4, 4}, .chamfer = 1})), 14));
}

BOOST_AUTO_TEST_CASE(bounds_reach_an_arcs_extreme_and_the_pen) {
    const Box box = bounds_of(Drawing{.shape = Arc{{}, 2, 135, -90}, .width = 1});
    BOOST_TEST(near(box.min, {-std::sqrt(2) - 0.5, -2.5}));
    BOOST_TEST(near(box.max, {std::sqrt(2) + 0.5, -std::sqrt(2) + 0.5}));
}

BOOST_AUTO_TEST_CASE(a_hole_is_no_outline_but_a_circle_around_the_pads_is) {
    Board board{.layers = {{"Edge", LayerRole::outline}},
                .parts = {{.pads = {{.position = {5, 0}}, {.position = {8, 0}}}}},
                .drawings = {{.shape = Circle{{}, 1}}}};
    BOOST_TEST(outline_bounds(board).empty());
    board.drawings.push_back({.shape = Circle{{}, 10}});
    BOOST_TEST(near(outline_bounds(board).max, {10, 10}));
}

BOOST_AUTO_TEST_CASE(a_parts_bounds_are_in_its_own_frame) {
    const Part part{.position = {10, 10},
                    .angle = 90,
                    .pads = {{.position = {10, 7}, .angle = 90, .lands = {{.size = {2, 1}}}}}};
    BOOST_TEST(near(fitted_bounds(part).min, {2, -0.5}));
    BOOST_TEST(near(fitted_bounds(part).max, {4, 0.5}));
}

BOOST_AUTO_TEST_CASE(the_first_pin_is_a_usual_name_else_the_first_in_order) {
    Part diode{.pads = {{"K"}, {"A"}, {"0"}}};
    mark_first_pin(diode);
    BOOST_TEST((diode.pads[1].first_pin && !diode.pads[0].first_pin && !diode.pads[2].first_pin));
    Part transistor{.pads = {{"S"}, {"D"}, {"G"}}};
    mark_first_pin(transistor);
    BOOST_TEST((transistor.pads[1].first_pin && !transistor.pads[0].first_pin));
    for (Part part : {Part{.pads = {{"10"}, {"2"}}}, Part{.pads = {{"P1"}, {"A2"}, {"B1"}}},
                      Part{.pads = {{"GND"}, {"P1"}}}}) {
        mark_first_pin(part);
        BOOST_TEST((part.pads[1].first_pin && !part.pads[0].first_pin), part.pads[1].number);
    }
}

BOOST_AUTO_TEST_CASE(a_pen_covers_both_sides_of_a_line_and_rounds_its_outer_corners) {
    const auto covered = [](Shape shape, double pen) {
        const Drawing drawing{.shape = std::move(shape), .width = pen};
        return area_of(union_of({drawing}));
    };
    constexpr double disc = std::numbers::pi;
    BOOST_TEST(near(covered(Polygon{{square(5)}}, 2), 144 - 64 - (4 - disc), 0.01));
    BOOST_TEST(near(covered(Polygon{{square(0.5)}}, 2), 1 + 4 + disc, 0.01));
    BOOST_TEST(
        near(covered(Polyline{{{0, 0}, {9, 0}, {9, 0}, {9, 9}}}, 2), 35 + 1.25 * disc, 0.02));
    BOOST_TEST(near(covered(Segment{{1, 1}, {1, 1}}, 2), disc, 0.01));
}

BOOST_AUTO_TEST_CASE(a_ring_that_only_overlaps_another_is_no_hole) {
    const Ring bar{{-1, -1}, {3, -1}, {3, 1}, {-1, 1}};
    BOOST_TEST(near(area_of(even_odd({square(2), bar})), 16 + 8));
}

BOOST_AUTO_TEST_CASE(overlapping_drawings_are_covered_once) {
    const std::vector<Drawing> drawings{{.shape = Polygon{{square(1)}}, .filled = true},
                                        {.shape = Segment{{0, 0}, {5, 0}}, .width = 1}};
    const Polygon area = union_of(drawings);
    BOOST_TEST(area.rings.size() == 1U);
    BOOST_TEST(near(area_of(area), 4 + 4 + std::numbers::pi / 8, 0.01));
}

BOOST_AUTO_TEST_CASE(the_vias_of_a_tab_do_not_make_a_part_through_hole) {
    Part part{.pads = {{.number = "1"}, {.number = "2"}, {.number = "3"}}};
    part.pads.resize(7, {.number = "2", .hole = Hole()});
    BOOST_TEST((mounting_from_pads(part) == Mounting::surface));
    part.pads[3].number = "1";
    part.pads[4].number = "3";
    BOOST_TEST((mounting_from_pads(part) == Mounting::through_hole));
}

BOOST_AUTO_TEST_SUITE_END()
