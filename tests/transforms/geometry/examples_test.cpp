#include "support/checks.h"
#include "support/parts.h"
#include "support/pipeline.h"

#include <pcbx/support/bounds.h>

#include <numbers>

using namespace pcbx;
using namespace pcbx::test;

namespace {

/// A round board of radius 10 about (30, 20), with one part.
Board round_board() {
    Board board = board_of({Part{.reference = "R1", .position = {25.4, 20}}});
    board.layers = {{"Edge", LayerRole::outline}};
    board.drawings = {{.shape = Circle{{30, 20}, 10}, .width = 0.2}};
    board.drill_origin = {5, 6};
    return board;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(examples, Pipeline)

BOOST_AUTO_TEST_CASE(a_quarter_turn_takes_right_to_up) {
    const Part part = transform(round_board(), "rotation", {{"rotate", "90"}}).parts[0];
    BOOST_TEST(near(part.position, {20, -25.4}));
    BOOST_TEST(part.angle == 90);
}

BOOST_AUTO_TEST_CASE(bounds_fit_the_turned_board) {
    const Box box = board_bounds(transform(round_board(), "rotation", {{"rotate", "45"}}));
    BOOST_TEST(near(box.min, {50 / std::numbers::sqrt2 - 10.1, -10 / std::numbers::sqrt2 - 10.1}));
    BOOST_TEST(near(box.max.x - box.min.x, 20.2));
}

BOOST_AUTO_TEST_CASE(rotation_needs_an_angle) {
    BOOST_TEST(
        mentions(error_from([&] { transform(round_board(), "rotation"); }), "needs an angle"));
}

BOOST_AUTO_TEST_CASE(the_boards_origin_is_its_lower_left_corner_without_the_pen) {
    const Board board = transform(round_board(), "origin", {{"origin", "board"}});
    BOOST_TEST(near(board.parts[0].position, {5.4, -10}));
    BOOST_TEST(near(board.drill_origin, {0, 0}));
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(without_an_outline_the_pads_give_the_corner) {
    const Pad pad{.position = {10, 10}, .lands = {{.front = true, .size = {2, 4}}}};
    const Board board = transform(board_of({Part{.pads = {pad}}}), "origin", {{"origin", "board"}});
    BOOST_TEST(near(board.parts[0].pads[0].position, {1, -2}));
    BOOST_TEST(warned("no outline"));
}

BOOST_AUTO_TEST_CASE(a_typed_origin_is_in_the_boards_present_unit) {
    const Board in_mil = transform(round_board(), "units", {{"units", "mil"}});
    BOOST_TEST(
        near(transform(in_mil, "origin", {{"origin", "-100.5, 0"}}).parts[0].position.x, 1100.5));
}

BOOST_AUTO_TEST_CASE(a_bad_origin_is_explained) {
    const auto error = [&](const std::string& typed) {
        return error_from([&] { transform(round_board(), "origin", {{"origin", typed}}); });
    };
    BOOST_TEST(mentions(error("dril"), "did you mean 'drill'?"));
    BOOST_TEST(mentions(error("1,5,2,5"), "a point such as 10.5,20"));
}

BOOST_AUTO_TEST_SUITE_END()
