#include "sets.h"

#include <pcbx/support/building.h>
#include <pcbx/support/details.h>

namespace pcbx::test {

BOOST_FIXTURE_TEST_SUITE(parts, GerberFixture)

BOOST_AUTO_TEST_CASE(the_sample_fills_the_model_without_a_warning) {
    const Board board = read_file(sample("designs/door-lamp-gerber"));
    BOOST_TEST(warnings.empty());
    BOOST_TEST(board.metadata.title + " " + board.metadata.revision == "Door lamp B");
    std::string counts;
    for (const Part& part : board.parts) {
        counts += part.reference + ":" + std::to_string(part.pads.size()) + " ";
    }
    BOOST_TEST(counts == "C1:2 D1:2 J1:3 Q1:3 R1:2 R2:2 :1 ");
    const Part& capacitor = part_named(board, "C1");
    BOOST_TEST((capacitor.side == Side::back && capacitor.angle == 270));
    BOOST_TEST(near(capacitor.pads[0].lands.at(0).corner_radius, 0.2, 0.002));
    BOOST_TEST(part_named(board, "R2").fields.at(0).value == "Resistor, ±1 %");
    BOOST_TEST((board.vias.size() == 1 && board.vias[0].tented_back));
    BOOST_TEST(board.vias[0].net == board.zones.at(0).net);
    BOOST_TEST(board.nets.size() == 7U); // The supply, the switch, ground and three between parts.
}

BOOST_AUTO_TEST_CASE(attributes_give_pads_their_parts_pins_and_nets) {
    const Board board = set_of(
        {{"a.gbl", plot("%TO.P,D1,2,A*%%TO.N,+5\\u00B5*%D11*" + at(0, 0) +
                        "G04 #@! TO.P,D1,1,K*%TO.N,N/C*%G36*" + at(2, 0, "D02") + at(3, 0, "D01") +
                        at(3, 2, "D01") + at(2, 2, "D01") + "G37*%TD*%" + at(9, 9))}});
    const Part& diode = part_named(board, "D1");
    BOOST_TEST_REQUIRE(diode.pads.size() == 2U);
    BOOST_TEST(board.nets[diode.pads[0].net] == "+5µ");
    BOOST_TEST((diode.pads[1].first_pin && diode.pads[1].net == no_net));
    BOOST_TEST(near(diode.pads[1].position, {2.5, -1}));
    BOOST_TEST(PartDetailsIndex(board).of(diode).function_of(diode.pads[1]) == "K");
    BOOST_TEST((diode.side == Side::back && !diode.in_placement));
    BOOST_TEST((warned_as("no-placement") && warned_as("no-values")));
}

BOOST_AUTO_TEST_CASE(each_repeat_has_parts_of_its_own) {
    const Board board = set_of({{"a.gtl", plot("%SRX3Y1I10J0*%D11*%TO.P,R1,1*%" + at(0, 0) +
                                               "%TO.P,R1,2*%" + at(2, 0) + "%SR*%")}});
    BOOST_TEST_REQUIRE(board.parts.size() == 3U);
    BOOST_TEST(near(board.parts[2].position, {21, 0}));
}

BOOST_AUTO_TEST_CASE(a_component_layer_gives_all_of_a_part) {
    const std::string components =
        "%TF.FileFunction,Component,L2,Bot*%" +
        plot("%TA.AperFunction,ComponentMain*%%ADD20C,0.3*%%TA.AperFunction,ComponentPin*%"
             "%ADD21C,0*%%TO.C,D1*%%TO.CVal,\"red\"*%%TO.CMPN,L-1*%%TO.CRot,-90*%%TO.CHgt,0.8*%"
             "%TO.CMnt,SMD*%D20*" +
             at(5, 5) + "D21*%TO.P,D1,2*%" + at(5, 4) + "%TO.P,D1,1*%" + at(5, 6));
    const Board board =
        set_of({{"a.gbl", plot("D11*" + at(5, 6) + at(5, 4))}, {"c.gbr", components}});
    const Part& diode = part_named(board, "D1");
    BOOST_TEST((diode.side == Side::back && diode.angle == 270 && diode.value == "red"));
    BOOST_TEST(diode.fields.at(0).value == "L-1");
    BOOST_TEST((diode.pads.at(1).first_pin && diode.pads.at(1).position == Point{5, -6}));
    BOOST_TEST(near(PartDetailsIndex(board).of(diode).height.value_or(0), 0.8));
}

BOOST_AUTO_TEST_CASE(the_mask_tells_drawn_pads_from_tracks) {
    const std::string long_pad = at(0, 0, "D02") + at(2, 0, "D01");
    std::string painted = "D10*";
    for (const double y : {5.0, 5.1, 5.2, 5.3}) {
        painted += at(0, y, "D02") + at(1, y, "D01");
    }
    const Board board = set_of({{"a.gtl", plot("D12*" + long_pad + "D10*" + at(9, 0, "D01") +
                                               painted + "D11*" + at(20, 0))},
                                {"a.gts", plot("%ADD13C,1.8*%D13*" + long_pad + painted)}});
    const std::vector<Pad> pads = pads_of(board);
    BOOST_TEST_REQUIRE(pads.size() == 2U);
    BOOST_TEST((pads[0].lands[0].form == LandForm::oval));
    BOOST_TEST(near(pads[1].lands[0].size.height, 0.5, 0.005));
    BOOST_TEST((board.tracks.size() == 1 && board.zones.size() == 1));
}

BOOST_AUTO_TEST_CASE(a_large_chip_keeps_its_pads_from_small_neighbours) {
    std::string pads = "D11*" + at(9, 0.95) + at(9, -0.95) + at(11, 0); // Q1
    for (double y = -3.5; y < 4; y += 1) {
        pads += at(-7, y) + at(7, y);
    }
    pads += at(-1, 0) + at(1, 0) + at(0, 9); // C1 under the chip, and a pad of no part.
    const Board board = set_of(
        {{"a.gtl", plot(pads)}, {"a.csv", "Ref,PosX,PosY,Rot\nQ1,10,0,0\nU1,0,0.5,0\nC1,0,0,0\n"}});
    BOOST_TEST(part_named(board, "Q1").pads.size() == 3U);
    BOOST_TEST(part_named(board, "U1").pads.size() == 16U);
    BOOST_TEST(part_named(board, "C1").pads.size() == 2U);
    BOOST_TEST(std::ranges::none_of(pads_of(board), &Pad::first_pin));
}

BOOST_AUTO_TEST_CASE(a_part_takes_the_twin_of_its_first_pin_before_bare_copper) {
    const std::string pads = "D11*" + at(-1, 0) + at(1, 0) + "%ADD20R,1X6*%D20*" + at(0, 2.5);
    const Board board = set_of({{"a.gtl", plot(pads)},
                                {"a.csv", "Designator,Mid X,Mid Y,Pad X,Pad Y,Layer,Rotation\n"
                                          "R1,0mm,0mm,-1mm,0mm,T,0\n"}});
    BOOST_TEST_REQUIRE(part_named(board, "R1").pads.size() == 2U);
    BOOST_TEST(near(part_named(board, "R1").pads[1].position, {1, 0}));
    BOOST_TEST(board_details(board).placed_as_stated);
}

BOOST_AUTO_TEST_CASE(diptrace_s_surface_pads_are_pads_whatever_their_function) {
    const std::string flashes = "%TA.AperFunction,CopperBalancing*%%ADD20R,1X1*%D20*" + at(0, 0);
    const std::string region =
        "G36*" + at(2, 2, "D02") + at(9, 2, "D01") + at(9, 9, "D01") + at(2, 2, "D01") + "D3*G37*";
    const Board board =
        set_of({{"a.gtl", plot(region + flashes + at(20, 0))}, {"a.gts", plot(flashes)}});
    BOOST_TEST(pads_of(board).size() == 1U); // The other flash is under the mask.
    const std::string via = plot("%TA.AperFunction,ViaPad*%%ADD20R,1X1*%D20*" + at(0, 0));
    BOOST_TEST(pads_of(set_of({{"a.gtl", via}, {"a.gtp", via}})).size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_panel_s_tables_may_number_the_copies) {
    const Board board =
        set_of({{"a.gtl", plot("%SRX3Y1I10J0*%D11*%TO.P,R1,1*%" + at(0, 0) + "%TO.P,R1,2*%" +
                               at(2, 0) + "%SR*%")},
                {"positions.csv", "Designator,Mid X,Mid Y,Rotation,Layer\nR1,1,0,0,top\n"
                                  "R1_2,11,0,0,top\nR1_3,21,0,0,top\n"}});
    BOOST_TEST(board.parts.size() == 3U);
    BOOST_TEST(near(part_named(board, "R1_3").pads.at(0).position, {20, 0}));
    BOOST_TEST(board_details(board).placed_as_stated);
}

BOOST_AUTO_TEST_CASE(easyeda_s_set_is_known_by_its_plots_and_keeps_its_comments) {
    const std::string pads = plot("D11*" + at(1, 0) + at(3, 0));
    const ZipMember places{"pick.csv", "Designator,Mid X,Mid Y,Ref X,Ref Y,Layer,Rotation,Comment\n"
                                       "D1,2mm,0mm,2mm,0mm,T,0,BZT52C10\n"};
    const ZipMember bom{"bom.csv", "Comment,Designator,Value\nBZT52C10,D1,10V\n"};
    const ZipMember prices{"cost.csv", "Item,Qty,Unit Cost,Total\nZener diodes,5,0.1,0.5\n"
                                       "Bare boards,2,11,22\n"};
    const Board board = set_of({{"a.gtl", "G04 EasyEDA Pro v2*\n" + pads}, places, bom, prices});
    BOOST_TEST(board_details(board).exported_from == "easyeda");
    BOOST_TEST(part_named(board, "D1").value == "BZT52C10");
    BOOST_TEST(!(warned_as("stale-side-file") || warned_as("stale-placement")));
    // Altium's comment may be a symbol's name, such as Res1.
    const Board other = set_of({{"a.gtl", pads}, places, bom});
    BOOST_TEST(board_details(other).exported_from.empty());
    BOOST_TEST(part_named(other, "D1").value == "10V");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
