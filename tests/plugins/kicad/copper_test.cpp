#include "boards.h"

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_SUITE(copper, KicadFixture)

BOOST_AUTO_TEST_CASE(a_nets_number_wins_over_its_name) {
    const Board board = board_with(R"((net 0 "") (net 1 "GND") (net 2 "unused")
        (footprint X (pad 1 smd rect (layers F.Cu) (net 1 "stale"))))");
    BOOST_TEST((board.nets == std::vector<std::string>{"", "GND", "unused"}));
    BOOST_TEST(board.parts.at(0).pads.at(0).net == 1U);
}

BOOST_AUTO_TEST_CASE(in_kicad_10_a_quoted_number_is_a_name) {
    const Board board =
        board_with(R"((via (net "12")) (via (net "GND")) (via (net "12")))", kicad_10);
    BOOST_TEST((board.nets == std::vector<std::string>{"", "12", "GND"}));
    BOOST_TEST(board.vias.at(2).net == 1U);
}

BOOST_AUTO_TEST_CASE(old_overbars_in_net_names_get_braces) {
    BOOST_TEST(board_with("(net 1 /~RST)", kicad_5).nets.at(1) == "/~{RST}");
    BOOST_TEST(board_with("(net 1 /~RST)", kicad_6).nets.at(1) == "/~RST");
}

BOOST_AUTO_TEST_CASE(renamed_copper_is_known_by_its_order) {
    const Board board = read(R"((kicad_pcb (version 4)
        (layers (0 Top signal) (1 Ground power) (31 Bottom signal))
        (segment (layer Bottom)) (segment (layer Ground)) (segment (layer Top))))",
                             "kicad");
    BOOST_TEST((board.layers.at(board.tracks.at(0).layer).side == Side::back));
    BOOST_TEST((board.layers.at(board.tracks.at(1).layer).side == Side::inner));
    BOOST_TEST(board.layers.at(board.tracks.at(2).layer).name == "Top");
}

BOOST_AUTO_TEST_CASE(tracks_may_be_arcs_and_may_name_their_mask) {
    const Board board = board_with(R"((arc (start 1 0) (mid 0 1) (end -1 0) (width 0.3)
        (layers "B.Cu" "B.Mask")) (segment (layer In9.Cu)))");
    BOOST_REQUIRE(board.tracks.size() == 1U);
    BOOST_TEST(near(std::get<Arc>(board.tracks[0].path).sweep, -180));
    BOOST_TEST(board.layers[board.tracks[0].layer].name == "B.Cu");
    BOOST_TEST(warned("none of the board's copper layers"));
}

BOOST_AUTO_TEST_CASE(a_blind_via_spans_part_of_the_stack) {
    const Board board = board_with("(via blind (at 1 1) (layers B.Cu In2.Cu))");
    BOOST_TEST(board.layers.at(board.vias.at(0).first_layer).name == "In2.Cu");
    BOOST_TEST(board.layers.at(board.vias.at(0).last_layer).name == "B.Cu");
}

BOOST_AUTO_TEST_CASE(an_old_via_takes_its_drill_from_its_net_class) {
    const Board board = board_with(R"((net 1 A) (net 2 B) (net_class Default "" (via_drill 0.3))
        (net_class Power "" (via_drill 0.5) (add_net B)) (via (net 1)) (via (net 2)))",
                                   kicad_4);
    BOOST_TEST(near(board.vias.at(0).drill, 0.3));
    BOOST_TEST(near(board.vias.at(1).drill, 0.5));
}

BOOST_AUTO_TEST_CASE(tenting_has_three_spellings) {
    const auto tenting = [&](const std::string& setup, const std::string& own) {
        const Via via = board_with("(setup " + setup + ") (via " + own + ")").vias.at(0);
        return std::string(via.tented_front ? "F" : "") + (via.tented_back ? "B" : "");
    };
    BOOST_TEST(tenting("(pcbplotparams (viasonmask true))", "").empty());
    BOOST_TEST(tenting("(pcbplotparams (viasonmask no))", "") == "FB");
    BOOST_TEST(tenting("(tenting back)", "") == "B");
    BOOST_TEST(tenting("(tenting front back)", "(tenting none)").empty());
    BOOST_TEST(tenting("(tenting (front no) (back yes))", "(tenting (front yes) (back none))") ==
               "FB");
}

BOOST_AUTO_TEST_CASE(old_zone_fills_are_stroked) {
    const auto width = [&](const std::string& flag, int version) {
        return board_with("(zone (layer B.Cu) (min_thickness 0.2) " + flag +
                              " (filled_polygon (pts (xy 0 0) (xy 1 0) (xy 1 1))))",
                          version)
            .zones.at(0)
            .width;
    };
    BOOST_TEST(width("", kicad_5) == 0.2);
    BOOST_TEST(width("(filled_areas_thickness no)", kicad_6) == 0);
    BOOST_TEST(width("", kicad_10) == 0);
}

BOOST_AUTO_TEST_CASE(a_zone_is_split_by_layer) {
    const std::string points = " (pts (xy 0 0) (xy 1 0) (xy 1 1)))";
    const Board board = board_with("(zone (layers F.Cu In1.Cu F.SilkS) (fill yes)"
                                   "(filled_polygon (layer F.Cu)" +
                                   points + "(filled_polygon (layer In1.Cu)" + points +
                                   "(filled_polygon (layer F.Cu) (island)" + points +
                                   "(filled_polygon (layer F.SilkS)" + points + ")");
    BOOST_REQUIRE(board.zones.size() == 2U);
    BOOST_TEST(board.zones[0].area.rings.size() == 2U);
    BOOST_TEST(board.drawings.at(0).filled);
}

BOOST_AUTO_TEST_CASE(an_unfilled_zone_is_reported_and_a_keepout_is_not) {
    BOOST_TEST(board_with("(zone (layer F.Cu) (keepout (tracks not_allowed)))").zones.empty());
    BOOST_TEST(!warned("not filled"));
    BOOST_TEST(board_with("(zone (layer F.Cu) (fill (thermal_gap 1)))").zones.empty());
    BOOST_TEST(warned("not filled"));
}

BOOST_AUTO_TEST_CASE(a_shape_with_a_net_is_a_track_or_a_zone) {
    const Board board = board_with(R"((gr_line (start 0 0) (end 1 0) (layer F.Cu) (net "A"))
        (gr_rect (start 0 0) (end 2 2) (fill yes) (layer B.Cu) (net "B"))
        (gr_line (start 0 0) (end 1 0) (layer F.Cu)))",
                                   kicad_10);
    BOOST_TEST(board.nets.at(board.tracks.at(0).net) == "A");
    BOOST_TEST(board.nets.at(board.zones.at(0).net) == "B");
    BOOST_TEST(board.zones[0].area.rings.at(0).size() == 4U);
    BOOST_TEST(board.drawings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_footprints_zone_is_in_board_coordinates) {
    const Part part =
        part_with("(zone (layer F.Cu) (filled_polygon (pts (xy 1 2) (xy 3 2) (xy 3 4))))");
    BOOST_TEST(near(std::get<Polygon>(part.drawings.at(0).shape).rings.at(0).at(0), {1, 2}));
}

BOOST_AUTO_TEST_SUITE_END()
