#include "sets.h"

namespace pcbx::test {
namespace {

struct PlacementsFixture : GerberFixture {
    /// D1 lies upright on the back at (25.4, 12.7); R1, R2 and R3 lie on the front.
    Board placed_by(std::vector<ZipMember> members, const Settings& settings = {}) {
        members.push_back({"a.gbl", plot("D11*" + at(25.4, 11.7) + at(25.4, 13.7))});
        members.push_back({"a.gtl", plot("D11*" + at(4, 5) + at(6, 5) + at(11, 22) + at(13, 22) +
                                         at(39, 3) + at(41, 3))});
        return set_of(members, settings);
    }
    double back_angle(const std::string& name, const std::string& text) {
        const Part diode = part_named(placed_by({{name, text}}), "D1");
        BOOST_TEST((diode.side == Side::back && diode.pads.size() == 2), text);
        BOOST_TEST(near(diode.position, {25.4, -12.7}), text);
        return diode.angle;
    }
};

const std::string kicad_headings = "Ref,Val,Package,PosX,PosY,Rot,Side\n";
const std::string resistors = "R1,1k,R,5,5,0,top\nR2,1k,R,12,22,0,top\nR3,1k,R,40,3,0,top\n";

} // namespace

BOOST_FIXTURE_TEST_SUITE(placements, PlacementsFixture)

BOOST_AUTO_TEST_CASE(each_tool_has_its_layout_and_its_angles_on_the_back) {
    BOOST_TEST(back_angle("a.pos",
                          "## Unit = inches, Angle = deg.\n# Ref Val Package PosX PosY Rot "
                          "Side\nD1 red LED 1.0 0.5 30.0 bottom\n## End\n") == 30);
    BOOST_TEST(back_angle("a.txt",
                          "Altium Designer Pick and Place Locations\n\nDesignator Comment "
                          "Layer Footprint Center-X(mil) Center-Y(mil) Rotation Description\n"
                          "D1 \"deep red\" BottomLayer LED 1000 500 30 \"A lamp, red\"\n") == 30);
    BOOST_TEST(back_angle("a.txt", "Designator Footprint Mid X Mid Y Ref X Ref Y Pad X Pad Y TB "
                                   "Rotation Comment\nD1 LED 1000mil 500mil 0mil 0mil 1000mil "
                                   "460.6mil B 30.00 deep red\n") == 30);
    BOOST_TEST(back_angle("a.csv", "Designator\tMid X\tMid Y\tRef X\tRef Y\tLayer\tRotation\n"
                                   "\"D1\"\t\"25.4mm\"\t\"12.7mm\"\t0\t0\t\"B\"\t\"30\"\n") == 30);
    BOOST_TEST(back_angle("a.csv",
                          "Designator;Mid X;Mid Y;Layer;Rotation\nD1;25,4;12,7;Bottom;30") == 150);
    BOOST_TEST(back_angle("a.mnb", "D1 25.40 12.70 30  LED\n") == 150);
    BOOST_TEST(back_angle("top_back.txt", "D1\t25.40\t12.70\t30.00\tdeep red\tLED\n") == 150);
    BOOST_TEST(back_angle("a_back.csv", "Name,X,Y,Angle,Value,Package\nD1,25.4,12.7,30,red,LED") ==
               150);
    BOOST_TEST(back_angle("a.txt", "UUNITS = MICRONS\nD1 25400 12700 30 m LED\n") == 210);
    BOOST_TEST(
        back_angle("a.txt", "VERSION = 2.0\nUUNITS = MILS\nD1 ! 1000 ! 500 ! 30 ! m ! LED !\n") ==
        210);
    BOOST_TEST(warned_as("assumed-back-angles"));
}

BOOST_AUTO_TEST_CASE(the_pad_that_a_file_names_is_the_first_pin) {
    const Board board = placed_by({{"a.csv", "Designator,Mid X,Mid Y,Ref X,Ref Y,Pad X,Pad Y,Layer,"
                                             "Rotation\nR1,5,5,5,5,6,5,T,180\n"}});
    const std::vector<Pad>& pads = part_named(board, "R1").pads;
    BOOST_TEST((pads.at(0).first_pin && pads.at(0).position.x == 6 && !pads.at(1).first_pin));
}

BOOST_AUTO_TEST_CASE(another_origin_unit_or_mirrored_back_is_found) {
    const Board moved =
        placed_by({{"a.csv", kicad_headings + "R1,,,105,-45,0,top\nR2,,,112,-28,0,top\n"
                                              "R3,,,140,-47,0,top\nD1,,,-125.4,-37.3,0,bottom"}});
    BOOST_TEST(near(part_named(moved, "D1").position, {25.4, -12.7}));
    BOOST_TEST(warned("X is negated on the back and its origin is at (-100, 50)"));
    BOOST_TEST(back_angle("a.mnb", "D1 1000 500 0 red LED\n") == 180);
}

BOOST_AUTO_TEST_CASE(a_stale_file_is_named_and_not_used) {
    const std::string stale =
        kicad_headings + "R1,2k,R,1,9,0,top\nR2,2k,R,17,2,0,top\nR3,2k,R,33,30,0,top\n";
    BOOST_TEST(placed_by({{"old.csv", stale}}).parts.at(0).reference.empty());
    BOOST_TEST((warned_as("stale-placement") && warned_as("no-components")));
    const Board board = placed_by({{"a-old.csv", stale}, {"b.csv", kicad_headings + resistors}});
    BOOST_TEST(part_named(board, "R1").value == "1k");
    placed_by({{"a.csv", kicad_headings + resistors + "R4,1k,R,70,70,0,top\n"}});
    BOOST_TEST(warned("stale: R4"));
}

BOOST_AUTO_TEST_CASE(the_files_of_two_sides_are_joined_and_the_flag_replaces_them) {
    const std::vector<ZipMember> sides{
        {"a-top.csv", kicad_headings + resistors},
        {"a-bottom.csv", kicad_headings + "D1,,,25.4,12.7,0,bottom"}};
    BOOST_TEST(placed_by(sides).parts.size() == 4U);
    TemporaryFolder folder;
    const auto own = folder.write("own.csv", kicad_headings + "R9,,,5,5,0,top");
    BOOST_TEST(placed_by(sides, {{"placement-file", own.string()}}).parts.at(0).reference == "R9");
    const auto note = folder.write("note.txt", "Hello");
    BOOST_TEST(mentions(error_from([&] {
                            placed_by({}, {{"placement-file", note.string()}});
                        }),
                        "no placement file"));
}

BOOST_AUTO_TEST_CASE(old_line_ends_and_a_row_of_totals_do_no_harm) {
    const Board board = placed_by({{"a.csv", "Ref,PosX,PosY,Rot\rR1,5,5,0\rTotal,5,5,0\r"},
                                   {"bom.csv", "Ref,Value,Qty\rR1,1k,1\rTotal,,1\r"}});
    BOOST_TEST(part_named(board, "R1").value == "1k");
    BOOST_TEST(std::ranges::count(board.parts, "Total", &Part::reference) == 0);
}

BOOST_AUTO_TEST_CASE(a_faulty_cell_is_named) {
    BOOST_TEST(
        mentions(error_from([&] {
                     placed_by({{"a.csv", kicad_headings + resistors + "R4,,,1,2,left,top"}});
                 }),
                 "(a.csv):5: error: expected an angle for 'R4'"));
}

BOOST_AUTO_TEST_CASE(the_bom_gives_values_fields_and_the_parts_that_are_not_placed) {
    const Board board = placed_by(
        {{"cpl.csv",
          "Designator,Mid X,Mid Y,Layer,Rotation\nR1,5,5,T,0\nR2,12,22,T,0\nR3,40,3,T,0\n"},
         {"notes.txt", "Say \"hello, Ref\n\xE9"},
         {"bom.csv", "Comment,Designator,Footprint,Qty,LCSC,DNP\n1k,R1-R2,0603,2,C21190,\n"
                     "2k,R3,0603,1,,DNP\nJack,J1,,1,C1,\n"}});
    const Part& resistor = part_named(board, "R2");
    BOOST_TEST(resistor.value + " " + resistor.footprint == "1k 0603");
    BOOST_TEST((resistor.fields == std::vector<Field>{{"LCSC", "C21190"}}));
    BOOST_TEST(!part_named(board, "R3").fitted);
    const Part& jack = part_named(board, "J1");
    BOOST_TEST((jack.in_bom && !jack.in_placement && jack.pads.empty()));
    BOOST_TEST((warned_as("unplaced-parts") && !warned_as("guessed-encoding")));
}

BOOST_AUTO_TEST_CASE(designspark_s_report_is_read) {
    const Board board = placed_by({{"a (Component Positions).txt",
                                    "Units:    thou (precision 0)\n\n"
                                    "Name  Component  Side    Centre X  Centre Y  Rotation\n"
                                    "-----------------\n"
                                    "D1    SOD 123    Bottom      1000       500     90.00\n"}});
    BOOST_TEST(!warned_as("left-out"));
    BOOST_TEST(near(part_named(board, "D1").position, {25.4, -12.7}));
}

BOOST_AUTO_TEST_CASE(fritzing_s_through_hole_parts_stand_on_top_and_its_texts_are_no_parts) {
    const std::string pads = plot("D12*" + at(2, 5) + at(8, 5));
    const Board board = set_of(
        {{"a.gtl", pads},
         {"a.gbl", pads},
         {"a.drl", "M48\nMETRIC\nT1C0.9\n%\nT1\nX2.0Y5.0\nX8.0Y5.0\nM30\n"},
         {"a_pnp.txt", "*No;Value;Package;X;Y;Rotation;Side;Name\n1;220;THT;5;5;0;Bottom;R1\n"
                       "2;;;20;20;0;Bottom;TXT1\n3;;;30;20;0;Top;IMG1\n"}});
    BOOST_TEST_REQUIRE(board.parts.size() == 1U);
    BOOST_TEST((board.parts[0].side == Side::front && warned_as("assumed-sides")));
}

BOOST_AUTO_TEST_CASE(a_quoted_text_may_hold_an_inch_mark) {
    const Board board = placed_by(
        {{"a.txt", "Designator Comment Layer Footprint Center-X(mm) Center-Y(mm) Rotation\n"
                   "D1 \"0.1\" Pad\" BottomLayer \"0.1\" Pad\" 25.4 12.7 90\n"}});
    BOOST_TEST(part_named(board, "D1").value == "0.1\" Pad");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
