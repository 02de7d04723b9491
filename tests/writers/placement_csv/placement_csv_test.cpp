#include "support/checks.h"
#include "support/files.h"
#include "support/parts.h"
#include "support/pipeline.h"

#include <pcbx/support/strings.h>

using namespace pcbx;
using namespace pcbx::test;

namespace {

struct PlacementFixture : Pipeline {
    PlacementFixture() {
        board.drill_origin = {100, 80};
        board.parts = {{.reference = "D1",
                        .value = "red",
                        .footprint = "LED_0805",
                        .library = "LED",
                        .side = Side::back,
                        .position = {110, 70},
                        .angle = 30,
                        .mounting = Mounting::surface},
                       {.reference = "Q10",
                        .value = "BSS138",
                        .footprint = "SOT-23",
                        .position = {127, 50.8},
                        .angle = 270,
                        .mounting = Mounting::surface},
                       {.reference = "Q2",
                        .value = "-x",
                        .footprint = "TO-92",
                        .position = {105, 60},
                        .angle = 90,
                        .mounting = Mounting::through_hole}};
        board.parts[0].pads = {{.position = {110, 70}, .lands = {{.back = true, .size = {1, 1}}}}};
        board.parts[1].pads = {
            {.position = {127, 50.8}, .lands = {{.front = true, .size = {1, 1}}}}};
        for (const double y : {60.0, 57.46}) {
            board.parts[2].pads.push_back(
                {.position = {105, y}, .lands = {{.front = true, .size = {1, 1}}}});
        }
    }

    /// That cell of every row, parted by spaces.
    std::string column(std::size_t index, const Settings& settings = {}) {
        const std::string csv = write(board, "placement-csv", settings);
        const std::vector<std::string_view> lines = split(trimmed(csv), '\n');
        std::vector<std::string> cells;
        for (std::size_t i = 1; i < lines.size(); ++i) {
            cells.push_back(
                replaced(replaced(split(lines[i], ',').at(index), "\"", ""), ".000000", ""));
        }
        return joined(cells, " ");
    }

    Field corrections(std::string_view text) {
        return {"rotation-corrections", folder.write("angles.csv", text).string()};
    }

    Board board;
    TemporaryFolder folder;
    Field jlcpcb{"preset", "jlcpcb"};
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(placement_csv, PlacementFixture)

BOOST_AUTO_TEST_CASE(has_kicads_layout) {
    BOOST_TEST(write(board, "placement-csv") ==
               "Ref,Val,Package,PosX,PosY,Rot,Side\n"
               "\"D1\",\"red\",\"LED_0805\",110.000000,-70.000000,30.000000,bottom\n"
               "\"Q2\",\"'-x\",\"TO-92\",105.000000,-60.000000,90.000000,top\n"
               "\"Q10\",\"BSS138\",\"SOT-23\",127.000000,-50.800000,-90.000000,top\n");
    BOOST_TEST(column(1, {{"formula-guard", "false"}}) == "red -x BSS138");
    BOOST_TEST(column(3, {{"bottom-negate-x", "true"}}) == "-110 105 127");
}

BOOST_AUTO_TEST_CASE(jlcpcb_has_centres_from_the_drill_origin_and_its_own_bottom_rule) {
    BOOST_TEST(write(board, "placement-csv", {jlcpcb}) ==
               "\xEF\xBB\xBF"
               "Designator,Mid X,Mid Y,Layer,Rotation\n"
               "\"D1\",10.000000,10.000000,Bottom,150.000000\n"
               "\"Q2\",5.000000,21.270000,Top,90.000000\n"
               "\"Q10\",27.000000,29.200000,Top,270.000000\n");
    board = transform(board, "origin", {{"origin", "105,0"}});
    BOOST_TEST(column(1, {jlcpcb}) == "5 0 22");
}

BOOST_AUTO_TEST_CASE(other_units_are_labelled_but_jlcpcb_stays_in_millimetres) {
    board = transform(board, "units", {{"units", "inch"}});
    const std::string csv = write(board, "placement-csv");
    BOOST_TEST(mentions(csv, "PosX (inch),PosY (inch)"));
    BOOST_TEST(mentions(csv, "\"SOT-23\",5.000000,-2.000000,"));
    BOOST_TEST(column(1, {jlcpcb}) == "10 5 27");
}

BOOST_AUTO_TEST_CASE(options_choose_the_parts) {
    BOOST_TEST(column(0, {{"side", "front"}}) == "Q2 Q10");
    BOOST_TEST(column(0, {{"side", "back"}}) == "D1");
    BOOST_TEST(column(0, {{"smd-only", "true"}}) == "D1 Q10");
    BOOST_TEST(column(0, {{"blacklist", "Q*"}}) == "D1");
}

BOOST_AUTO_TEST_CASE(the_boards_flags_choose_the_parts) {
    board.parts[0].fitted = false;
    board.parts[1].in_placement = false;
    board.parts[2].in_bom = false;
    BOOST_TEST(column(0) == "Q2");
    BOOST_TEST(column(0, {{"keep-dnp", "true"}}) == "D1 Q2");
    BOOST_TEST(column(0, {jlcpcb}).empty());
}

BOOST_AUTO_TEST_CASE(a_correction_turns_a_part_as_seen_from_its_own_side) {
    const Field file = corrections("Footprint,Angle\nsot-23,180\nLED:LED_*,90\n*,0\nTO-92,45\n");
    BOOST_TEST(column(4, {jlcpcb, file}) == "240 90 90");
    BOOST_TEST(column(5, {file}) == "-60 90 90");
    board.parts[0].fields = {{"JLCPCB Rotation Offset", "180"}};
    BOOST_TEST(column(4, {jlcpcb, file}) == "60 90 90");
    board.parts[0].fields[0].value = "half";
    BOOST_TEST(
        mentions(error_from([&] { column(4, {jlcpcb}); }), "offset of D1, 'half', is no angle"));
}

BOOST_AUTO_TEST_CASE(corrections_are_read_as_people_save_them) {
    BOOST_TEST(column(5, {corrections("\xEF\xBB\xBFTO-92;22,5\r\n# note\r\nSOT;5\r\n")}) ==
               "30 112.500000 -90");
    BOOST_TEST(column(5, {corrections("Our table\nRotation\tPackage\n\u221290\u00B0\tTO-92\n")}) ==
               "30 0 -90");
    BOOST_TEST(warnings.empty());
    BOOST_TEST(
        column(5, {corrections("\"Pattern\",\"Rotation\",\"Shift\"\n\"^SOT-\\d+\",-90,0.5\n")}) ==
        "30 90 180");
    BOOST_TEST(warned("numbers after the angle that are not used"));
}

BOOST_AUTO_TEST_CASE(bad_corrections_name_their_place) {
    const auto error = [&](std::string_view text) {
        return error_from([&] { column(5, {corrections(text)}); });
    };
    BOOST_TEST(mentions(error("A,90\nB,left\n"),
                        "angles.csv:2: error: expected a footprint and an angle"));
    BOOST_TEST(mentions(error("Footprint,Angle\nA,\nB,90\n"), "angles.csv:2: error: expected"));
    BOOST_TEST(mentions(error("A,9O\nB,90\n"), "angles.csv:1: error: expected"));
    BOOST_TEST(
        mentions(error("^A(,90\n"), "angles.csv:1: error: '^A(' is no valid regular expression"));
    BOOST_TEST(mentions(error("Footprint,Angle\n"), "no row has a footprint"));
}

// Fabrication Toolkit adds (x cos - y sin, x sin + y cos) on top, and on the bottom
// (x cos + y sin, x sin - y cos).
BOOST_AUTO_TEST_CASE(an_offset_turns_with_its_part) {
    board.parts[0].fields = board.parts[1].fields = {{"FT Position Offset", "1, -2"}};
    BOOST_TEST(column(1, {jlcpcb}) == "9.866025 5 25");
    BOOST_TEST(column(2, {jlcpcb}) == "12.232051 21.270000 28.200000");
    const Field file = corrections("Regex To Match,Rotation,Delta X,Delta Y\n^SOT,90,0,2.54\n");
    BOOST_TEST(column(3, {file}) == "110 105 129.540000");
    board = transform(board, "units", {{"units", "inch"}});
    BOOST_TEST(column(1, {jlcpcb, file}) == "9.866025 5 27.540000");
    BOOST_TEST(!warned("not used"));
    board.parts[0].fields[0].value = "1";
    BOOST_TEST(mentions(error_from([&] { column(1, {jlcpcb}); }), "offset of D1, '1', is no pair"));
}

BOOST_AUTO_TEST_CASE(a_fiducial_can_be_blacklisted) {
    board.parts = {{.reference = "FID1", .in_bom = false}, {.reference = "FID2", .in_bom = false}};
    BOOST_TEST(column(0, {{"blacklist", "FID1"}}) == "FID2");
}

BOOST_AUTO_TEST_CASE(a_footprint_column_is_preferred_to_one_of_names) {
    const std::string expected = column(5, {corrections("Footprint,Angle\nSOT-23,90\n")});
    BOOST_TEST(expected != column(5));
    BOOST_TEST(column(5, {corrections("Name,Footprint,Angle\nswitch,SOT-23,90\n")}) == expected);
}

BOOST_AUTO_TEST_SUITE_END()
