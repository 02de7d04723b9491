#include "support/checks.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/svg_path.h>

#include <cmath>
#include <numbers>
#include <variant>
#include <vector>

using namespace pcbx;
using namespace pcbx::test;

BOOST_AUTO_TEST_CASE(every_spelling_of_a_square_gives_the_same_ring) {
    const Ring square{{1, 1}, {3, 1}, {3, -1}, {1, -1}};
    for (const char* data : {"M 1 1 L 3 1 L 3 -1 L 1 -1 Z", "M1,1L3,1,3-1,1-1z", "m1 1 2 0 0-2-2 0",
                             "M1 1H3V-1h-2v2", "\n1, 1, 3 1 +3 -1e0 .1e1 -1. "}) {
        BOOST_TEST((svg_rings(data) == std::vector<Ring>{square}), data);
    }
}

BOOST_AUTO_TEST_CASE(subpaths_are_split_closed_and_scaled) {
    const auto paths = svg_subpaths("M9 9 M1 0 L2 0 2 1 Z l0 5 M7 7", {.scale = 2});
    BOOST_REQUIRE(paths.size() == 2U);
    BOOST_TEST(paths[0].closed);
    BOOST_TEST((paths[0].points == Ring{{2, 0}, {4, 0}, {4, 2}, {2, 0}}));
    BOOST_TEST(!paths[1].closed);
    BOOST_TEST((paths[1].points == Ring{{2, 0}, {2, 10}}));
    BOOST_TEST(svg_subpaths(" ").empty());
}

BOOST_AUTO_TEST_CASE(the_two_flags_choose_among_four_arcs) {
    const auto check = [](const char* data, Point centre, double sweep) {
        const Arc arc = std::get<Arc>(svg_pieces(data).at(0));
        BOOST_TEST(near(arc.centre, centre));
        BOOST_TEST(near(arc.sweep, sweep));
        BOOST_TEST(near(start_of(arc), {0, 0}));
        BOOST_TEST(near(end_of(arc), {1, 1}));
    };
    check("M0 0 A1 1 0 0 1 1 1", {0, 1}, -90);
    check("M0 0 A1 1 0 0 0 1 1", {1, 0}, 90);
    check("M0 0 A1 1 0 1 1 1 1", {1, 0}, -270);
    check("M0 0 a1 1 0 101 1", {0, 1}, 270);
    check("M0 0 A.1.1 0 0 1 1 1", {0.5, 0.5}, -180); // Too small a radius grows.
}

BOOST_AUTO_TEST_CASE(degenerate_arcs_follow_the_standard) {
    BOOST_TEST(svg_pieces("M1 1 A5 5 0 1 1 1 1").empty());
    BOOST_TEST(std::holds_alternative<Segment>(svg_pieces("M1 1 A0 5 0 1 1 2 1").at(0)));
}

BOOST_AUTO_TEST_CASE(a_tilted_ellipse_keeps_its_shape) {
    const Ring ring = svg_rings("M3 4 A5 2 53.130102 0 1 -3 -4 A5 2 53.130102 0 1 3 4Z").at(0);
    for (const Point point : ring) {
        const Point own{dot(point, {0.6, 0.8}) / 5, dot(point, {-0.8, 0.6}) / 2};
        BOOST_TEST(near(dot(own, own), 1, 1e-3));
    }
    BOOST_TEST(near(signed_area(ring), 10 * std::numbers::pi, 0.05));
}

BOOST_AUTO_TEST_CASE(smooth_curves_reflect_the_last_control_point) {
    const auto pieces = svg_pieces("M0 0 C0 1 2 1 3 0 s2 0 3 0 Q9 3 12 0 T18 0");
    BOOST_REQUIRE(pieces.size() == 4U);
    BOOST_TEST(near(std::get<Curve>(pieces[1]).first_control, {4, -1}));
    BOOST_TEST(near(std::get<Curve>(pieces[1]).second_control, {5, 0}));
    BOOST_TEST(near(std::get<Curve>(pieces[2]).first_control, {8, 2}));
    BOOST_TEST(near(std::get<Curve>(pieces[3]).second_control, {16, -2}));
}

BOOST_AUTO_TEST_CASE(flattening_keeps_to_the_tolerance) {
    const auto points = svg_subpaths("M10 0 A10 10 0 0 0 -10 0", {.tolerance = 0.1}).at(0).points;
    BOOST_TEST(points.size() < 20U);
    BOOST_TEST((points.back() == Point{-10, 0}));
    for (std::size_t i = 1; i < points.size(); ++i) {
        BOOST_TEST(near(distance(midpoint(points[i - 1], points[i]), {}), 10, 0.1));
    }
}

BOOST_AUTO_TEST_CASE(malformed_data_is_an_error) {
    for (const char* data :
         {"M1", "M1 1 L2", "M1 1 X2 2", "M0 0 L1 1 Z 2 2", "M0 0 A1 1 0 2 0 1 1", "M NaN 1"}) {
        BOOST_CHECK_THROW(static_cast<void>(svg_subpaths(data)), Error);
    }
}
