#include "random_board.h"
#include "support/checks.h"
#include "support/pipeline.h"

#include <cmath>
#include <complex>
#include <numbers>
#include <string>

using namespace pcbx;
using namespace pcbx::test;

namespace {

constexpr unsigned seeds = 25;

/// That `after` is `before` scaled, turned anticlockwise on screen, then shifted.
void check_moved(Board before, Board after, double scale = 1, double angle = 0, Point shift = {}) {
    constexpr double tolerance = 1e-8;
    const Numbers was = numbers_of(before);
    const Numbers is = numbers_of(after);
    const std::complex factor = std::polar(scale, -angle * std::numbers::pi / 180);
    BOOST_REQUIRE(was.positions.size() == is.positions.size());
    BOOST_REQUIRE(was.lengths.size() == is.lengths.size());
    for (std::size_t i = 0; i < was.positions.size(); ++i) {
        const std::complex want = std::complex(was.positions[i]->x, was.positions[i]->y) * factor;
        BOOST_TEST(
            near(*is.positions[i], {want.real() + shift.x, want.imag() + shift.y}, tolerance));
    }
    for (std::size_t i = 0; i < was.lengths.size(); ++i) {
        BOOST_TEST(near(*is.lengths[i], *was.lengths[i] * scale, tolerance));
    }
    for (std::size_t i = 0; i < was.directions.size(); ++i) {
        const double turned = *is.directions.at(i) - *was.directions[i];
        BOOST_TEST(near(std::remainder(turned - angle, 360), 0, tolerance));
    }
    for (std::size_t i = 0; i < was.relative_angles.size(); ++i) {
        BOOST_TEST(*is.relative_angles.at(i) == *was.relative_angles[i]);
    }
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(properties, Pipeline)

BOOST_AUTO_TEST_CASE(units_scale_every_length_and_convert_back) {
    for (unsigned seed = 0; seed < seeds; ++seed) {
        const Board board = random_board(seed);
        const Board in_mil = transform(board, "units", {{"units", "mil"}});
        BOOST_TEST((in_mil.unit == Unit::mil));
        check_moved(board, in_mil, 1000 / 25.4);
        check_moved(board, transform(in_mil, "units", {{"units", "inch"}}), 1 / 25.4);
        check_moved(board, transform(in_mil, "units", {{"units", "mm"}}));
    }
}

BOOST_AUTO_TEST_CASE(four_quarter_turns_change_nothing) {
    for (unsigned seed = 0; seed < seeds; ++seed) {
        const Board board = random_board(seed);
        Board turned = board;
        for (int quarter = 0; quarter < 4; ++quarter) {
            turned = transform(turned, "rotation", {{"rotate", "90"}});
        }
        check_moved(board, turned);
        BOOST_TEST((turned.drill_origin == board.drill_origin));
    }
}

BOOST_AUTO_TEST_CASE(a_turn_moves_everything_and_its_inverse_undoes_it) {
    for (unsigned seed = 0; seed < seeds; ++seed) {
        const Board board = random_board(seed);
        const double angle = 37.125 * seed - 400;
        const Board turned = transform(board, "rotation", {{"rotate", std::to_string(angle)}});
        check_moved(board, turned, 1, angle);
        check_moved(board, transform(turned, "rotation", {{"rotate", std::to_string(-angle)}}));
    }
}

BOOST_AUTO_TEST_CASE(a_new_origin_shifts_positions_only) {
    for (unsigned seed = 0; seed < seeds; ++seed) {
        const Board board = random_board(seed);
        check_moved(board, transform(board, "origin", {{"origin", "drill"}}), 1, 0,
                    {-board.drill_origin.x, -board.drill_origin.y});
    }
}

BOOST_AUTO_TEST_SUITE_END()
