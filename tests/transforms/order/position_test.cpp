#include "fixture.h"

#include <pcbx/support/details.h>

using namespace pcbx;
using namespace pcbx::test;

namespace {

/// Its pads lie at X = 9, 11 and 13.
Part header_anchored_at(double x, std::vector<Field> fields = {}) {
    Part part = chip("J1", "plug", std::move(fields));
    part.pads.push_back(surface_pad("3", {13, 10}));
    part.position.x = x;
    return part;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(positions, OrderFixture)

BOOST_AUTO_TEST_CASE(an_anchor_on_a_pad_or_outside_the_part_gives_way_to_the_middle) {
    board.parts = {header_anchored_at(9)};
    BOOST_TEST(placed("x") == "11");
    BOOST_TEST(placed("x", {{"position", "anchor"}}) == "9");
    board.parts = {header_anchored_at(40)};
    BOOST_TEST(placed("x") == "11");
    board.parts = {header_anchored_at(10)};
    BOOST_TEST(placed("x") == "10");
    BOOST_TEST(placed("x", {{"position", "centre"}}) == "11");
    BOOST_TEST(placed("PosX", {{"preset", "none"}, {"position", "centre"}}) == "11");
    set_board_details(board, {.placed_by_pads = true});
    BOOST_TEST(placed("x") == "11");
}

BOOST_AUTO_TEST_CASE(a_stated_position_moves_only_on_request) {
    board.parts = {header_anchored_at(9)};
    set_board_details(board, {.placed_as_stated = true});
    BOOST_TEST(placed("x") == "9");
    BOOST_TEST(placed("x", {{"position", "centre"}}) == "11");
}

BOOST_AUTO_TEST_CASE(altium_goes_by_the_centres_of_pads_and_fabrication_toolkit_by_their_edges) {
    board.parts = {header_anchored_at(10)};
    board.parts[0].pads[2].lands[0].size = {3, 3};
    board.parts[0].mounting = Mounting::through_hole;
    BOOST_TEST(placed("x") == "10");
    board.metadata.format = "kicad";
    BOOST_TEST(placed("x") == "11.500000");
    set_board_details(board, {.placed_by_pads = true});
    BOOST_TEST(placed("x") == "11");
}

BOOST_AUTO_TEST_CASE(an_anchor_in_the_body_or_on_the_exposed_pad_stays) {
    board.layers = {{.role = LayerRole::fabrication}};
    board.parts = {header_anchored_at(16), chip("U1", "QFN")};
    board.parts[0].drawings = {{.shape = Segment{{8, 5}, {24, 15}}}};
    board.parts[1].pads = {surface_pad("1", {8, 8}), surface_pad("2", {16, 12}),
                           surface_pad("EP", {10, 10})};
    BOOST_TEST(placed("x") == "16|10");
}

BOOST_AUTO_TEST_CASE(a_part_may_name_its_origin) {
    board.parts = {header_anchored_at(9, {{"FT Origin", "Anchor"}})};
    BOOST_TEST(placed("x", {{"position", "centre"}}) == "9");
    board.parts = {header_anchored_at(10, {{"Origin", "center"}})};
    BOOST_TEST(placed("x") == "11");
    board.parts = {header_anchored_at(10, {{"Origin", "China"}})};
    BOOST_TEST(placed("x") == "10");
}

BOOST_AUTO_TEST_CASE(the_correction_fields_of_other_tools_apply_once) {
    board.parts = {
        chip("U1", "a", {{"RotOffset", "90"}}), chip("U2", "a", {{"Position Offset", "1,2"}}),
        chip("U3", "a", {{"JLCPCB_CORRECTION", "1;2;180"}}),
        chip("U4", "a", {{"JLC_ROTATION", "-90"}}),
        chip("U5", "a", {{"FT Rotation Offset", "90"}, {"JLCPCB_CORRECTION", "0;0;90"}})};
    BOOST_TEST(placed("x,y,angle") == "10,-10,90|11,-8,0|11,-12,180|10,-10,270|10,-10,90");
    BOOST_TEST(placed("angle", {{"preset", "pcbway"}}) == "0|0|0|0|0");
    board.parts = {chip("U1", "a", {{"JLCPCB_CORRECTION", "0;90"}})};
    BOOST_TEST(
        mentions(error_from([&] { placed("x"); }), "correction of U1, '0;90', is no triple"));
}

BOOST_AUTO_TEST_CASE(a_layer_override_moves_the_part_in_both_files) {
    board.parts = {on_back(chip("SW1", "socket", {{"FT Layer Override", "b"}}))};
    board.parts[0].side = Side::front;
    BOOST_TEST(placed("side,angle") == "Bottom,180");
    BOOST_TEST(bought("Designator", {{"side", "back"}}) == "SW1");
    BOOST_TEST(!warned("pads-on-far-side"));
}

BOOST_AUTO_TEST_CASE(angles_on_the_back_follow_the_preset_and_the_format) {
    board.parts = {on_back(chip("D1", "red", {{"FT Rotation Offset", "5"}}))};
    board.parts[0].angle = 30;
    BOOST_TEST(placed("angle") == "155");
    BOOST_TEST(placed("angle", {{"back-angle", "from-front"}}) == "25");
    BOOST_TEST(placed("angle", {{"preset", "pcbway"}}) == "30");
    set_board_details(board, {.exported_from = "easyeda"});
    BOOST_TEST(placed("angle") == "25");
    set_board_details(board, {});
    board.metadata.format = "easyeda";
    BOOST_TEST(placed("angle") == "25");
    BOOST_TEST(placed("angle", {{"back-angle", "from-back"}}) == "155");
}

BOOST_AUTO_TEST_CASE(a_table_of_kicad_jlcpcb_tools_matches_as_it_does_there) {
    board.parts = {chip("U1", "a"), chip("U2", "a"), chip("U3", "a"), chip("U4", "LM358")};
    board.parts[0].footprint = "SOT-23-5";
    board.parts[1].footprint = "VQFN-24-1EP";
    board.parts[2].footprint = board.parts[3].footprint = "VSSOP-8_3x3";
    const Field table =
        file("rotation-corrections",
             "Pattern,Rotation,Offset X,Offset Y\n^SOT-23,180,0,0\n"
             "^SOT-23-5,270,0,0\nQFN-24,90,0,1\nVSSOP-8_.*,270,0,0\n^LM358,45,0,0\n");
    BOOST_TEST(placed("angle,y", {table}) == "270,-10|90,-11|270,-10|45,-10");
}

BOOST_AUTO_TEST_CASE(the_builtin_table_knows_kicads_names_and_the_rest_is_named) {
    board.parts = {chip("D1", "a"), chip("Q1", "a"), chip("Q2", "a"), chip("R1", "a"),
                   chip("U1", "a")};
    board.parts[1].footprint = "SOT-23";
    board.parts[2].footprint = "SOT-23-3_L2.9-W1.3-P1.90-LS2.4-BR";
    board.parts[2].pads.push_back(surface_pad("3", {10, 11}));
    board.parts[4].footprint = "SOIC-8_3.9x4.9mm_P1.27mm";
    BOOST_TEST(placed("angle", {{"rotation-corrections", "builtin"}}) == "0|180|0|0|270");
    BOOST_TEST(warned("2 polarised part(s) face: D1, Q2"));
}

BOOST_AUTO_TEST_SUITE_END()
