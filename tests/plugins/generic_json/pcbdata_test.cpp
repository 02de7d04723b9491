#include "documents.h"

#include <pcbx/support/geometry.h>

namespace pcbx::test {
namespace {

const std::string two_footprints = R"([
    {"ref": "R1", "layer": "F", "center": [100, 0], "pads": [],
     "bbox": {"pos": [0, 0], "relpos": [0, 0], "size": [1, 1], "angle": 0}},
    {"ref": "H1", "layer": "B", "bbox": {"pos": [0, 0], "size": [1, 1]},
     "pads": [{"layers": [], "pos": [0, 0], "size": [3, 3], "shape": "circle", "type": "th",
               "drillshape": "circle", "drillsize": [3, 0]}]}])";

/// Letters are 2 wide and 4 high, and the pen is 0.2.
std::string text_object(const std::string& members) {
    return R"({"pos": [10, 20], "width": 2, "height": 4, "thickness": 0.2, )" + members + "}";
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(plain_pcbdata, JsonFixture)

BOOST_AUTO_TEST_CASE(values_come_from_the_bom) {
    const Board board = pcbdata(R"("bom": {"skipped": [1], "fields": {"0": ["10k", "0603", 25804]}},
                                   "footprints": )" +
                                two_footprints);
    BOOST_TEST((board.parts.at(0).value == "10k" && board.parts[0].footprint == "0603"));
    BOOST_TEST((board.parts[0].fields == std::vector<Field>{{"Field 3", "25804"}}));
    BOOST_TEST((board.parts[0].in_bom && !board.parts.at(1).in_bom));
    const Pad& hole = board.parts[1].pads.at(0);
    BOOST_TEST((hole.lands.empty() && !hole.hole->plated && hole.hole->size == Size{3, 3}));
}

BOOST_AUTO_TEST_CASE(early_pcbdata_has_modules_and_values_in_its_rows) {
    const Board board = pcbdata(R"("bom": {"both": [[1, "10k", "0603", [["R1", 0]], []]]},
        "silkscreen": {"B": [{"type": "segment", "start": [0, 0], "end": [1, 1], "width": 1}]},
        "modules": )" + two_footprints);
    BOOST_TEST(board.parts.at(0).value == "10k");
    BOOST_TEST((board.layers[board.drawings.at(0).layer].side == Side::back));
}

BOOST_AUTO_TEST_CASE(a_missing_or_broken_bom_is_reported) {
    pcbdata(R"("footprints": )" + two_footprints);
    BOOST_TEST(warned("parts have no values"));
    BOOST_TEST(mentions(error_from([&] {
                            pcbdata(R"("bom": {"fields": {"2": []}}, "footprints": )" +
                                    two_footprints);
                        }),
                        "bom.fields.2: expected the index of one of the 2 footprints"));
}

BOOST_AUTO_TEST_CASE(the_files_unit_wins_over_the_option) {
    const std::string members = R"("footprints": )" + two_footprints;
    const Settings in_inches{{"input-units", "inch"}};
    BOOST_TEST(near(pcbdata(members, in_inches).parts.at(0).position, {2540, 0}));
    BOOST_TEST(
        near(pcbdata(members + R"(, "units": "mil")", in_inches).parts.at(0).position, {2.54, 0}));
}

// The expected points follow drawText in InteractiveHtmlBom's page.
BOOST_AUTO_TEST_CASE(stroke_text_is_set_in_font_data) {
    const auto strokes = [&](const std::string& members) {
        return std::get<Text>(with_silk(text_object(members)).drawings.at(0).shape).strokes;
    };
    const std::string bottom_left = R"("justify": [-1, 1], )";
    BOOST_TEST(near(strokes(bottom_left + R"("text": "LL")").at(1).points.at(0), {12.1, 16}));
    BOOST_TEST(near(strokes(R"("justify": [0, 0], "text": "LL")").at(0).points.at(1), {8, 22}));
    BOOST_TEST(
        near(strokes(R"("justify": [1, -1], "text": "L\nL\n")").at(1).points.at(1), {7.9, 30.2}));
    BOOST_TEST(near(strokes(bottom_left + R"("text": "L", "attr": ["italic"])").at(0).points.at(0),
                    {10.6, 16}));
    BOOST_TEST(
        near(strokes(bottom_left + R"("text": "L", "angle": 90)").at(0).points.at(2), {10.1, 19}));
    BOOST_TEST(near(strokes(bottom_left + R"("text": "L", "angle": 90, "attr": ["mirrored"])")
                        .at(0)
                        .points.at(2),
                    {10.1, 21}));

    const std::vector<Polyline> overlined = strokes(bottom_left + R"("text": "~L~L")");
    BOOST_TEST_REQUIRE(overlined.size() == 3U);
    BOOST_TEST(near(overlined[1].points.at(1), {12.1, 14.4}));
    BOOST_TEST(!strokes(bottom_left + R"("text": "X")").empty()); // From the built-in font.
}

BOOST_AUTO_TEST_CASE(dots_on_both_sides_are_one_via) {
    const Board board = pcbdata(R"("footprints": [], "bom": {"fields": {}}, "tracks": {
        "B": [{"start": [1, 1], "end": [1, 1], "width": 1, "drillsize": 0.5},
              {"start": [2, 2], "end": [2, 2], "width": 1, "drillsize": 0.5}],
        "F": [{"start": [1, 1], "end": [1, 1], "width": 1},
              {"start": [3, 3], "end": [3, 3], "width": 1}],
        "In1": []})");
    BOOST_TEST_REQUIRE(board.vias.size() == 2U);
    BOOST_TEST(
        (board.vias[0].tented_front && !board.vias[0].tented_back && board.vias[0].drill == 0.5));
    BOOST_TEST((board.layers[board.vias[1].first_layer].side == Side::back));
    BOOST_TEST(near(std::get<Segment>(board.tracks.at(0).path).start, {3, 3}));
    BOOST_TEST(warned("unknown layer(s); the first is 'In1'"));
}

BOOST_AUTO_TEST_CASE(a_zones_path_wins_over_unrelated_polygons) {
    const Board board = pcbdata(R"("footprints": [], "zones": {"F": [
        {"svgpath": "M0 0H9V9H0Z", "polygons": [[[1, 1], [2, 1], [2, 2]]]}]})");
    BOOST_TEST(near(signed_area(board.zones.at(0).area.rings.at(0)), 81));
    BOOST_TEST(board.zones[0].width == 0);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
