#include "boards.h"
#include "support/files.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

namespace pcbx::test {

BOOST_FIXTURE_TEST_SUITE(syntax, GedaFixture)

BOOST_AUTO_TEST_CASE(the_sample_is_recognised_and_read_without_warnings) {
    const Board board = read(contents_of(sample("boards/indicator.pcb")), "");
    BOOST_TEST(board.metadata.title == "Power indicator");
    BOOST_TEST(board.parts.size() == 4U);
    BOOST_TEST(board.nets[board.zones.at(0).net] == "GND");
    BOOST_TEST(board.nets[board.vias.at(0).net] == "GND");
    BOOST_TEST(*find_field(board.extras, "geda.PCB::grid::unit") == "mm");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(the_bracket_sets_the_unit_of_bare_numbers) {
    const Board board = board_with(R"x(Via(100 200 60 20 0 30 "" 0x2)
        Via [10000 +2mm 1 in 0.0000 0 500um "" ""] # A comment with a " and a ].
        Via[1500000nm .5mm 6000cmil 0 0 0.001m "" ""])x");
    BOOST_TEST(near(board.vias.at(0).position, {2.54, 5.08}));
    BOOST_TEST(near(board.vias.at(1).position, {2.54, 2}));
    BOOST_TEST(near(board.vias.at(1).diameter, 25.4));
    BOOST_TEST(near(board.vias.at(1).drill, 0.5));
    BOOST_TEST(near(board.vias.at(2).position, {1.5, 0.5}));
    BOOST_TEST(near(board.vias.at(2).diameter, 60 * mil));
    BOOST_TEST(near(board.vias.at(2).drill, 1));
}

BOOST_AUTO_TEST_CASE(strings_are_escaped_and_glyph_names_are_not) {
    const Board board = board_with(R"x(Symbol(''' 1)() Symbol('\' 1)() Symbol('"' 1)()
        Symbol('#' 1)() Symbol(')' 1)()
        Element["" "0.1\" # \\" "" "" 0 0 0 0 0 100 ""]())x");
    BOOST_TEST(board.parts.at(0).footprint == R"(0.1" # \)");
}

BOOST_AUTO_TEST_CASE(short_legacy_records) {
    const Board board = board_with(R"x(Via(10 20 50 "" 0) Via(10 20 50 24 "" 0)
        Via(10 20 50 30 26 "" 0)
        Element("DIP" "U1" 500 600 0) (
            Pin(100 200 60 "a" 0x101) Pin(200 200 60 28 "b" 1) Pin(300 200 60 32 "c" "7" 1)
            Pad(100 300 140 300 20 "d" 0x100) Pad(200 300 240 300 20 "e" "9" 0) Mark(100 200))
        Element(0x80 "SO" "U2" 500 600 0 100 0) ()
        Element(0 "SO" "U3" "555" 500 600 0 100 0) (Mark(10 20))
        Layer(1 "top") (Line(0 0 100 0 10 0) Line(0 0 9 9 10 0x10) Arc(0 0 50 99 10 0 90 0)
            Rectangle(10 20 30 40 0) Text(0 0 0 "A" 0)))x");
    BOOST_TEST(near(board.vias.at(0).drill, 20 * mil));
    BOOST_TEST(near(board.vias.at(1).drill, 24 * mil));
    BOOST_TEST(near(board.vias.at(2).drill, 26 * mil));

    const std::vector<Pad>& pads = part_named(board, "U1").pads;
    std::string numbers;
    for (const Pad& pad : pads) {
        numbers += pad.number;
    }
    BOOST_TEST(numbers == "12739");
    BOOST_TEST(near(pads.at(0).position, {100 * mil, 200 * mil}));
    BOOST_TEST(near(pads.at(2).hole->size.width, 32 * mil));
    BOOST_TEST(near(pads.at(3).position, {120 * mil, 300 * mil}));
    BOOST_TEST((part_named(board, "U2").side == Side::back));
    BOOST_TEST(part_named(board, "U3").value == "555");
    BOOST_TEST(near(part_named(board, "U3").position, {10 * mil, 20 * mil}));

    BOOST_TEST_REQUIRE(board.tracks.size() == 2U); // The second line is a rat.
    BOOST_TEST(near(std::get<Arc>(board.tracks[1].path).radius, 50 * mil));
    BOOST_TEST(near(signed_area(board.zones.at(0).area.rings.at(0)), 1200 * mil * mil));
    BOOST_TEST(drawn_on(board, LayerRole::copper, Side::front).size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_footprint_file_is_a_board_of_one_part) {
    const Board board = read("# Licence\n" + element("", R"x(Pin(0 0 60 30 66 28 "" "1" 1))x"), "");
    BOOST_TEST(board.parts.at(0).pads.size() == 1U);
    BOOST_TEST(board.drawings.empty());
}

BOOST_AUTO_TEST_CASE(unknown_records_and_flat_polygons_are_reported) {
    const Board board = board_with("Future(1) (Inner(\")\"))\nFuture[2]\n" +
                                   layer(1, "Polygon(0) ([0 0] [1 1]) Line[0 0 1 1 1 1 0]"));
    BOOST_TEST(board.tracks.size() == 1U);
    BOOST_TEST(warned("4:1: warning: skipped 2 unknown record(s); the first is 'Future'"));
    BOOST_TEST(warned("skipped 1 polygon(s)"));
}

BOOST_AUTO_TEST_CASE(errors_give_the_place_and_the_cause) {
    BOOST_TEST(mentions(error_in("Via[1 2 3]"), "4:1: error: Via has 3 arguments"));
    BOOST_TEST(mentions(error_in(R"(Via[1 "2" 3 "" 0])"), "4:7: error: argument 2 of Via"));
    BOOST_TEST(mentions(error_in(R"(Via[1ft 2 3 "" 0])"), "expected a unit"));
    BOOST_TEST(mentions(error_in(R"(Via[1,5mm 2 3 "" 0])"), "not a comma"));
    BOOST_TEST(mentions(error_in(R"(Via[2km 2 3 "" 0])"), "more than a kilometre"));
    BOOST_TEST(mentions(error_in("Attribute(\"a\\"), "no closing quote"));
    BOOST_TEST(mentions(error_in("Layer(1 \"top\") ("), "cut short"));
    BOOST_TEST(mentions(error_in(layer(65, "")), "from 1 to 64"));
    BOOST_TEST(mentions(error_in("<<<<<<< ours\n=======\n>>>>>>> theirs\n"), "conflict"));
    BOOST_TEST(mentions(error_from([&] { read("# Nothing\n", "geda"); }), "neither"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
