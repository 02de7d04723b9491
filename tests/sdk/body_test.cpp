#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/body.h>
#include <pcbx/support/geometry.h>

#include <numbers>

using namespace pcbx;
using namespace pcbx::test;

namespace {

std::vector<Ring> body_of(const Board& board) {
    std::vector<Ring> body;
    with_context([&](Context& context) { body = board_body(board, context); });
    return body;
}

struct BodyFixture {
    BodyFixture() {
        board.layers = {{"Edge", LayerRole::outline}, {"Silk", LayerRole::silkscreen}};
    }

    void add(std::initializer_list<Shape> shapes) {
        for (const Shape& shape : shapes) {
            board.drawings.push_back({.shape = shape});
        }
    }

    /// By the even-odd rule.
    [[nodiscard]] bool covers(Point point) const {
        bool inside = false;
        for (const Ring& ring : body_of(board)) {
            inside = inside != contains(ring, point);
        }
        return inside;
    }

    Board board;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(body, BodyFixture)

BOOST_AUTO_TEST_CASE(pieces_join_in_any_order_and_direction) {
    add({Segment{{0, 0}, {20, 0}}, Segment{{0, 10}, {0, 0}}, Arc{{20, 5}, 5, -90, 180},
         Segment{{0, 10}, {20, 10}}});
    const std::vector<Ring> rings = body_of(board);
    BOOST_TEST_REQUIRE(rings.size() == 1U);
    BOOST_TEST(near(std::abs(signed_area(rings[0])), 200 + 12.5 * std::numbers::pi, 0.1));
}

BOOST_AUTO_TEST_CASE(small_gaps_are_bridged_and_what_is_drawn_twice_counts_once) {
    add({Polyline{{{0, 0}, {20, 0}, {20, 5}, {5, 5}}}, Polyline{{{5, 5.3}, {5, 20}, {0, 20}}},
         Segment{{0, 20}, {0, 0.02}}, Segment{{0, 0.02}, {0, 20}}, Circle{{2, 2}, 1},
         Circle{{2, 2}, 1}});
    BOOST_TEST(covers({2, 15}));
    BOOST_TEST(!covers({8, 8}));
    BOOST_TEST(!covers({2, 2}));
}

BOOST_AUTO_TEST_CASE(a_cut_out_may_belong_to_a_part) {
    add({Circle{{0, 0}, 10}});
    board.parts.push_back({.drawings = {{.shape = Circle{{3, 0}, 1}}}});
    BOOST_TEST(covers({0, 0}));
    BOOST_TEST(!covers({3, 0}));
}

BOOST_AUTO_TEST_CASE(a_broken_outline_gives_its_hull) {
    add({Polyline{{{0, 20}, {0, 0}, {20, 0}}}, Circle{{3, 3}, 1}});
    BOOST_TEST(covers({8, 8}));
    BOOST_TEST(!covers({15, 15}));
    BOOST_TEST(!covers({3, 3}));
}

BOOST_AUTO_TEST_CASE(no_outline_gives_the_bounds) {
    board.drawings = {{.shape = Segment{{0, 0}, {10, 10}}, .layer = 1}};
    BOOST_TEST(covers({9, 1}));
    BOOST_TEST(!covers({11, 1}));
}

BOOST_AUTO_TEST_SUITE_END()
