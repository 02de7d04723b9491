#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <numbers>
#include <random>

using namespace pcbx;
using namespace pcbx::test;

namespace {

std::vector<Ring> body_of(const Board& board) {
    std::vector<Ring> body;
    with_context([&](Context& context) { body = board_body(board, context); });
    return body;
}

/// By the even-odd rule.
bool is_in(const std::vector<Ring>& body, Point point) {
    return std::ranges::count_if(body, [&](const Ring& ring) { return contains(ring, point); }) % 2;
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

    void add_sides(const Box& box) {
        const Ring ring = corners(box);
        for (std::size_t i = 0; i < ring.size(); ++i) {
            add({Segment{ring[i], ring[(i + 1) % ring.size()]}});
        }
    }

    void add_part(Point at) {
        const Land land{.front = true, .size = {0.5, 0.5}};
        board.parts.push_back({.pads = {{.position = at - Point{0.5, 0}, .lands = {land}},
                                        {.position = at + Point{0.5, 0}, .lands = {land}}}});
    }

    [[nodiscard]] bool covers(Point point) const { return is_in(body_of(board), point); }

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

BOOST_AUTO_TEST_CASE(a_hole_across_the_edge_is_a_notch_and_one_beyond_it_is_nothing) {
    add_sides({{0, 0}, {50, 20}});
    add({Circle{{20, 20}, 4}, Circle{{56, 10}, 1.5}});
    add_sides({{-2, 5}, {3, 9}});
    BOOST_TEST(covers({10, 10}));
    for (const Point point : {Point{20, 18}, {20, 22}, {56, 10}, {1, 7}, {-1, 7}}) {
        BOOST_TEST(!covers(point));
    }
    BOOST_TEST(near(cut_bounds(board).max, {50, 20}));
}

BOOST_AUTO_TEST_CASE(a_small_round_board_beside_a_large_one_counts) {
    add_sides({{0, 0}, {50, 50}});
    add({Circle{{60, 10}, 4}});
    add_part({25, 25});
    add_part({60, 10});
    BOOST_TEST(covers({60, 12}));
    BOOST_TEST(near(cut_bounds(board).max, {64, 50}));
}

BOOST_AUTO_TEST_CASE(a_panel_keeps_its_boards_and_rails_and_loses_its_milled_gap) {
    add_sides({{0, 0}, {42, 5}});
    add_sides({{0, 25}, {42, 30}});
    add_sides({{0, 5}, {20, 25}});
    add_sides({{22, 5}, {42, 25}});
    add({Segment{{10, -3}, {10, 33}}});
    for (const Point point : {Point{21, 2}, {21, 27}, {5, 15}, {15, 15}, {30, 15}}) {
        BOOST_TEST(covers(point));
    }
    BOOST_TEST(!covers({21, 15}));
    BOOST_TEST(!covers({11, -1}));
}

BOOST_AUTO_TEST_CASE(an_outline_inside_another_is_board_if_it_repeats_it_or_has_parts) {
    add_sides({{0, 0}, {100, 100}});
    add_sides({{0.2, 0.2}, {99.8, 99.8}});
    add_sides({{10, 10}, {40, 40}});
    add_sides({{60, 10}, {90, 40}});
    add({Circle{{15, 15}, 2}});
    add_part({25, 25});
    BOOST_TEST(covers({50, 80}));
    BOOST_TEST(covers({30, 30}));
    BOOST_TEST(!covers({15, 15}));
    BOOST_TEST(!covers({75, 25}));
}

BOOST_AUTO_TEST_CASE(lines_that_overshoot_or_stop_short_of_another_enclose_a_board) {
    add({Segment{{-5, 0}, {25, 0}}, Segment{{-5, 10}, {25, 10}}, Segment{{0, -5}, {0, 15}},
         Segment{{20, 0.1}, {20, 9.9}}});
    BOOST_TEST(covers({10, 5}));
    BOOST_TEST(!covers({-2, 5}));
    BOOST_TEST(!covers({22, 5}));
}

BOOST_AUTO_TEST_CASE(a_stray_line_is_not_the_board) {
    add({Segment{{2, 2}, {2, 2.5}}});
    add_part({50, 50});
    add_part({80, 70});
    BOOST_TEST(outline_misses_the_parts(board));
    BOOST_TEST(near(board_bounds(board).max, {80.75, 70.25}));
    BOOST_TEST(covers({65, 60}));
    add_sides({{40, 40}, {90, 80}});
    BOOST_TEST(!outline_misses_the_parts(board));
    BOOST_TEST(!covers({20, 20}));
}

/// Panels of boards on a grid, each drawn with its own four sides, with a window in some and a hole
/// across the panel's edge. Order, direction, place and angle are random, and must not matter.
BOOST_AUTO_TEST_CASE(random_panels_cover_their_boards_and_nothing_else) {
    for (unsigned seed = 1; seed <= 60; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937 random(seed);
        const auto below = [&](unsigned limit) { return static_cast<double>(random() % limit); };
        const Point size{20 + below(300) / 10, 20 + below(300) / 10};
        const Point count{1 + below(4), 1 + below(4)};
        board.drawings.clear();
        board.parts.clear();
        std::vector<std::pair<Point, bool>> expected{{{-1, 5}, false}, {{5, -1}, false}};
        for (Point at; at.x < count.x * size.x - 1; at.x += size.x) {
            for (at.y = 0; at.y < count.y * size.y - 1; at.y += size.y) {
                add_sides({at, at + size});
                const bool windowed = below(2) == 0;
                if (windowed) {
                    add_sides({at + Point{12, 12}, at + Point{16, 17}});
                }
                if (below(2) == 0) {
                    add_part(at + Point{6, 9});
                }
                expected.emplace_back(at + Point{14, 14}, !windowed);
                expected.emplace_back(at + Point{4, 16}, true);
            }
        }
        add({Circle{{10, below(3) - 1}, 3}});
        expected.insert(expected.end(), {{{10, 1}, false}, {{10, -1}, false}, {{15, 1}, true}});

        const Placement placement({below(200), below(200)}, seed % 2 == 0 ? below(3600) / 10 : 0);
        std::shuffle(board.drawings.begin(), board.drawings.end(), random);
        for (Drawing& drawing : board.drawings) {
            placement.apply(drawing);
            if (auto* line = std::get_if<Segment>(&drawing.shape);
                line != nullptr && below(2) == 0) {
                std::swap(line->start, line->end);
            }
        }
        for (Part& part : board.parts) {
            std::ranges::for_each(part.pads, [&](Pad& pad) { placement.apply(pad); });
        }
        const std::vector<Ring> body = body_of(board);
        for (const auto& [point, is_board] : expected) {
            BOOST_TEST(is_in(body, placement(point)) == is_board, point.x << ", " << point.y);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
