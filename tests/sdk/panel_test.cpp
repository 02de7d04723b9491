#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/panel.h>

using namespace pcbx;
using namespace pcbx::test;

BOOST_AUTO_TEST_SUITE(panel_copies)

BOOST_AUTO_TEST_CASE(a_board_that_is_turned_over_changes_sides_and_keeps_its_nets_and_variants) {
    Board board;
    board.layers = {{"Top", LayerRole::copper, Side::front},
                    {"Bottom", LayerRole::copper, Side::back}};
    Board panel = board;
    board.nets = {"", "GND"};
    panel.nets = {"", "FRAME"};
    board.parts.push_back({.reference = "D1",
                           .position = {2, 3},
                           .angle = 30,
                           .bounds = {{-1, -2}, {1, 5}},
                           .pads = {{.position = {1, 3}, .net = 1, .lands = {{.front = true}}}}});
    board.tracks.push_back({Segment{{0, 0}, {1, 3}}, 0.2, 0, 1});
    board.variants.push_back({.name = "Lite", .changes = {{.part = 0, .fitted = false}}});

    with_context([&](Context& context) {
        add_to_panel(panel, board, Placement({10, 0}, 0), context);
        add_to_panel(panel, board, Placement({30, 0}, 180, true), context);
    });

    BOOST_TEST_REQUIRE(panel.parts.size() == 2U);
    BOOST_TEST(near(panel.parts[0].position, {12, 3}));
    const Part& turned = panel.parts[1];
    BOOST_TEST((turned.side == Side::back));
    BOOST_TEST(near(turned.position, {28, 3}));
    BOOST_TEST(near(turned.angle, 150));
    BOOST_TEST(near(turned.bounds.min, {-1, -5}));
    BOOST_TEST(near(turned.bounds.max, {1, 2}));
    BOOST_TEST(turned.pads[0].lands[0].back);
    BOOST_TEST(panel.nets.at(turned.pads[0].net) == "GND");
    BOOST_TEST(panel.tracks[1].layer == 1U);
    BOOST_TEST(panel.variants.at(0).changes.at(1).part == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
