#include "documents.h"
#include "support/files.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/strings.h>

namespace pcbx::test {

BOOST_FIXTURE_TEST_SUITE(generic, JsonFixture)

// Users store such files, so this one must never be edited to suit the reader.
BOOST_AUTO_TEST_CASE(a_version_1_file_opens) {
    const Board board = read_file(sample("boards/indicator.generic.json"));
    BOOST_TEST(warnings.empty());
    BOOST_TEST(board.metadata.format == "generic-json");
    BOOST_TEST(board.metadata.revision == "A");
    BOOST_TEST(near(outline_bounds(board).max, {26.05, 16.05}));

    const Part& led = part_named(board, "D1");
    BOOST_TEST((led.value == "Green" && led.footprint == "0805" && led.angle == 90));
    BOOST_TEST((led.fitted && led.in_bom && led.in_placement && led.mounting == Mounting::surface));
    BOOST_TEST(near(led.pads.at(0).position, {18, 8.95}));
    BOOST_TEST((led.pads[0].first_pin && board.nets[led.pads[0].net] == "GND"));
    BOOST_TEST((part_named(board, "R1").fields == std::vector<Field>{{"tolerance", "1%"}}));

    const Part& capacitor = part_named(board, "C1");
    BOOST_TEST((capacitor.side == Side::back && !capacitor.fitted && capacitor.fields.empty()));
    BOOST_TEST((part_named(board, "J1").in_bom && !part_named(board, "J1").in_placement));
    BOOST_TEST((!part_named(board, "TP1").in_bom && !part_named(board, "TP1").in_placement));

    BOOST_TEST(board.tracks.size() == 7U);
    BOOST_TEST(near(end_of(std::get<Arc>(board.tracks.at(3).path)), {18, 7}));
    BOOST_TEST_REQUIRE(board.vias.size() == 1U);
    BOOST_TEST(
        (board.vias[0].drill == 0.5 && board.layers[board.vias[0].last_layer].side == Side::back));
    BOOST_TEST(board.nets[board.zones.at(0).net] == "GND");
}

BOOST_AUTO_TEST_CASE(faults_are_named) {
    const std::string good = contents_of(sample("boards/indicator.generic.json"));
    const auto error_after = [&](std::string_view from, std::string_view to) {
        return error_from([&] { read(replaced(good, from, to), ""); });
    };
    BOOST_TEST(mentions(error_after("\"spec_version\": 1", "\"spec_version\": 2"),
                        "spec_version: version 2 is newer than this release reads"));
    BOOST_TEST(mentions(error_after("\"spec_version\": 1", "\"spec_version\": 0"), "no version 0"));
    BOOST_TEST(mentions(error_after("\"components\": [", "\"components\": [{},"),
                        "6 components for 5 footprints"));
    BOOST_TEST(mentions(error_after("\"components\"", "\"parts\""), "'components' is missing"));
    BOOST_TEST(mentions(error_after("roundrect", "star"), "footprints[1].pads[0].shape: expected"));
    BOOST_TEST(mentions(error_after("[\"B\"]", "[\"In1\"]"), "footprints[3].pads[0].layers[0]"));
    BOOST_TEST(mentions(error_after("M3.8 3L", "M3.8 3X"), "silkscreen.F[1].svgpath: "));
    BOOST_TEST(mentions(error_after("[23, 3]", "[1e300, 3]"), "more than a kilometre"));
}

BOOST_AUTO_TEST_CASE(fields_may_hold_any_json) {
    const Board board =
        read(replaced(contents_of(sample("boards/indicator.generic.json")), R"("tolerance": "1%")",
                      R"("n": 120000, "dnp": false, "hot": true, "list": [1])"),
             "");
    BOOST_TEST((part_named(board, "R1").fields ==
                std::vector<Field>{{"n", "120000"}, {"dnp", ""}, {"hot", "true"}}));
    BOOST_TEST(warned("skipped 1 field(s) holding a list or an object; the first is 'list'"));
}

BOOST_AUTO_TEST_CASE(shapes_that_only_other_tools_write) {
    const Board board = with_silk(R"(
        {"type": "polygon", "pos": [10, 10], "angle": 90, "polygons": [[[0,0], [2,0], [2,1], [0,0]]]},
        {"type": "arc", "width": 1, "svgpath": "M0 0A1 1 0 0 1 2 0"},
        {"type": "arc", "width": 1, "start": [0,0], "radius": 1, "startangle": 350, "endangle": 10},
        {"type": "polygon", "filled": 0, "width": 1, "svgpath": "M0 0H1V1"},
        {"svgpath": "M0 0H4V4H0ZM1 1H2V2H1Z", "fillrule": "evenodd", "val": 1},
        {"type": "hologram"})");
    const Polygon& turned = std::get<Polygon>(board.drawings.at(0).shape);
    BOOST_TEST((board.drawings[0].filled && turned.rings.at(0).size() == 3));
    BOOST_TEST(near(turned.rings[0].at(2), {11, 8}));
    BOOST_TEST(near(bounds_of(board.drawings.at(1)).min, {-0.5, -1.5}));
    BOOST_TEST(near(std::get<Arc>(board.drawings.at(2).shape).sweep, -20));
    BOOST_TEST(std::get<Polyline>(board.drawings.at(3).shape).points.size() == 3U);
    const Text& text = std::get<Text>(board.drawings.at(4).shape);
    BOOST_TEST((text.role == TextRole::value));
    BOOST_TEST(
        near(signed_area(text.outline.rings.at(0)) + signed_area(text.outline.rings.at(1)), 15));
    BOOST_TEST(warned("skipped 1 drawing(s) of an unknown type; the first is 'hologram'"));
}

BOOST_AUTO_TEST_CASE(a_box_may_turn_about_another_point_than_the_anchor) {
    const Board board = pcbdata(R"("bom": {"fields": {}}, "footprints": [
        {"layer": "F", "pads": [], "center": [10, 10],
         "bbox": {"pos": [10, 14], "relpos": [0, -1], "size": [8, 2], "angle": 90}},
        {"layer": "F", "pads": [], "bbox": {"pos": [2, 2], "relpos": [0, 0], "size": [4, 2]}}])");
    BOOST_TEST(near(board.parts.at(0).bounds.min, {-4, -1}));
    BOOST_TEST(near(board.parts[0].bounds.max, {4, 1}));
    BOOST_TEST(near(board.parts.at(1).position, {4, 3}));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
