#include "documents.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/placement.h>

#include <string>
#include <variant>
#include <vector>

using namespace pcbx;
using namespace pcbx::test;

namespace {

struct StandardFixture : Pipeline {
    Board board_of(const std::vector<std::string>& shapes) {
        return read(standard_json(shapes), "");
    }
    Pad pad_of(const std::string& shape) { return board_of({shape}).parts.at(0).pads.at(0); }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(standard, StandardFixture)

BOOST_AUTO_TEST_CASE(a_part_has_its_names_fields_and_flags) {
    const Board board =
        board_of({"LIB~10~20~package`R0603`BOM_Supplier Part`C25804`Note``~90~~gge1~1~u~0~0~~none"
                  "#@$TEXT~N~0~0~0.6~0~0~3~~4.5~10k~M0 0L1 1~none~g"
                  "#@$TEXT~P~0~0~0.6~0~0~3~~4.5~R1~M0 0L1 1M2 0L2 1~~g"
                  "#@$PAD~RECT~10~23~2~4~1~GND~1~0~~90~g#@$PAD~RECT~10~17~2~4~1~~2~0~~90~g"
                  "#@$SOLIDREGION~99~~M0 0L90 0 90 90Z~solid#@$VIA~10~20~2.4~GND~0.6~g"});
    const Part& part = part_named(board, "R1");
    BOOST_TEST(part.value == "10k");
    BOOST_TEST(part.footprint == "R0603");
    BOOST_TEST(part.id == "gge1");
    BOOST_TEST(field_of(part, "BOM_Supplier Part") == "C25804");
    BOOST_TEST(field_of(part, "LCSC") == "C25804");
    BOOST_TEST(!part.in_bom);
    BOOST_TEST((part.mounting == Mounting::surface));
    BOOST_TEST(part.pads.at(0).first_pin);
    BOOST_TEST(board.nets.at(part.pads.at(0).net) == "GND");
    BOOST_TEST(near(part.bounds.max, Point{4, 2} * ten_mil));
    const Text& text = std::get<Text>(part.drawings.at(0).shape);
    BOOST_TEST((text.role == TextRole::reference));
    BOOST_TEST(text.strokes.size() == 2U);
    BOOST_TEST(near(board.vias.at(0).drill, 1.2 * ten_mil));
    BOOST_TEST(near(board.drill_origin, Point{40, 30} * ten_mil));
}

BOOST_AUTO_TEST_CASE(the_angle_of_a_part_on_the_back_leads_from_its_library_drawing) {
    // The library has pad 1 at (-5, 2). The editor mirrored it left to right and turned it by 90.
    const Part part =
        board_of({"LIB~0~0~package`X`~90~~g~2~u~0~0#@$PAD~RECT~2~-5~1~1~2~~1~0~~0~g"}).parts.at(0);
    BOOST_TEST((part.side == Side::back));
    const Placement frame(part.position, part.angle, true);
    BOOST_TEST(near(frame(Point{-5, 2} * ten_mil), part.pads.at(0).position));
}

BOOST_AUTO_TEST_CASE(an_old_part_is_on_the_side_of_its_designator) {
    const Board board =
        board_of({"LIB~0~0~package`X`~~~g~1#@$TEXT~P~0~0~1~0~~4~~4~C1~M0 0L1 1~~g"});
    BOOST_TEST((part_named(board, "C1").side == Side::back));
}

BOOST_AUTO_TEST_CASE(a_slot_follows_its_ends_or_else_the_longer_side) {
    const auto extent = [&](const std::string& shape) {
        Pad pad = pad_of(shape);
        pad.lands.clear();
        return bounds_of(pad).max * (1 / ten_mil);
    };
    BOOST_TEST(near(extent("PAD~OVAL~0~0~4~10~11~~1~1~~90~g~6~2 0.0007 -2 0~Y"), {3, 1}));
    BOOST_TEST(near(extent("PAD~OVAL~0~0~10~4~11~~1~1~~0~g~6~~Y"), {3, 1}));
    BOOST_TEST(near(extent("PAD~OVAL~0~0~4~10~11~~1~1~~0~g~6~~Y"), {1, 3}));
    BOOST_TEST((pad_of("PAD~OVAL~0~0~4~10~11~~1~1~~0~g~2~~Y").hole->form == HoleForm::round));
    BOOST_TEST(!pad_of("PAD~OVAL~0~0~4~10~11~~1~1~~0~g~0~~N").hole->plated);
    BOOST_TEST(!pad_of("PAD~OVAL~0~0~4~10~1~~1~1~~0~g~0~~Y").hole);
}

BOOST_AUTO_TEST_CASE(polygon_and_elliptical_pads_keep_their_copper) {
    const Pad polygon =
        pad_of("PAD~POLYGON~5~5~0~9~11~~1~1~0 0 20 0 20 10 0 10~22.5~g~0~~Y~0~~~15,5");
    BOOST_TEST(near(bounds_of(polygon).min, {0, 0}));
    BOOST_TEST(near(bounds_of(polygon).max, Point{20, 10} * ten_mil));
    BOOST_TEST(near(polygon.position, Point{15, 5} * ten_mil));
    const Pad ellipse = pad_of("PAD~ELLIPSE~0~0~10~4~1~~1~0~~90~g");
    BOOST_TEST(near(bounds_of(ellipse).max, Point{2, 5} * ten_mil));
}

BOOST_AUTO_TEST_CASE(a_free_pad_is_a_part_that_is_not_bought) {
    const Part part = board_of({"PAD~ELLIPSE~1~2~6~6~2~~1~0~~0~g"}).parts.at(0);
    BOOST_TEST((!part.in_bom && !part.in_placement && part.side == Side::back));
}

BOOST_AUTO_TEST_CASE(copper_becomes_tracks_and_zones_in_stack_order) {
    const Board board =
        board_of({"TRACK~1~2~A~0 0 10 0 10 10~g", "ARC~2~22~B~M0,0A5,5 0 0 1 10,0~~g",
                  "SOLIDREGION~1~A~0 0 10 0 10 10~solid~g", "SOLIDREGION~1~~M0 0L9 0 9 9Z~cutout~g",
                  "PLANEZONE~21~B~solid~p#@$p0~M0,0 10,0 10,10 0,10Z M1,1 2,1 2,2 1,2Z"});
    BOOST_REQUIRE(board.tracks.size() == 3U);
    BOOST_REQUIRE(board.zones.size() == 2U);
    BOOST_TEST(near(std::get<Arc>(board.tracks[2].path).sweep, -180));
    BOOST_TEST(board.zones[0].layer == 0U);
    BOOST_TEST(board.zones[1].layer == 1U);
    BOOST_TEST(board.tracks[2].layer == 2U);
    BOOST_TEST(board.tracks[0].layer == 3U);
    BOOST_TEST(is_on(board, 3, LayerRole::copper, Side::back));
    BOOST_TEST(near(area_of(board.zones[1].area), 99 * ten_mil * ten_mil));
}

BOOST_AUTO_TEST_CASE(a_copper_area_has_its_fill_or_else_its_boundary) {
    const std::string start = "COPPERAREA~2px~1~GND~M0 0L20 0 20 20 0 20Z~1~solid~g~spoke~none~";
    const Board board = read(
        standard_json({start + R"([["M0 0L10 0 10 10 0 10Z M1 1L3 1 3 3 1 3Z"]])", start + "[]"}),
        "easyeda", {{"fill-pours", "false"}});
    BOOST_TEST(board.zones.at(0).filled);
    BOOST_TEST(near(area_of(board.zones.at(0).area), 96 * ten_mil * ten_mil));
    BOOST_TEST(!board.zones.at(1).filled);
    BOOST_TEST(near(area_of(board.zones.at(1).area), 400 * ten_mil * ten_mil));
}

BOOST_AUTO_TEST_CASE(holes_and_milled_regions_are_edges) {
    const Board board = board_of({"HOLE~1~2~4~g", "SOLIDREGION~11~~M0 0L9 0 9 9Z~npth~g"});
    BOOST_TEST(near(std::get<Circle>(board.drawings.at(0).shape).radius, 4 * ten_mil));
    for (const Drawing& drawing : {board.drawings.at(0), board.drawings.at(1)}) {
        BOOST_TEST(is_on(board, drawing.layer, LayerRole::outline, Side::none));
        BOOST_TEST(!drawing.filled);
    }
}

BOOST_AUTO_TEST_CASE(rectangles_artwork_and_named_fonts_are_filled_as_they_say) {
    const Board board =
        board_of({"RECT~1~2~10~5~3~g~0~1~none", "RECT~1~2~10~5~3~g~0~0~",
                  R"(SVGNODE~{"layerid":"4","attrs":{"d":"M0 0L4 0 4 4 0 4 M1 1L2 1 2 2 1 2"}})",
                  R"(SVGNODE~{"layerid":"19","attrs":{},"childNodes":[]})",
                  "TEXT~L~0~0~0.8~0~0~3~~8~A\\nB~M0 0L1 0 1 1Z~~g~NotoSans~0"});
    BOOST_REQUIRE(board.drawings.size() == 4U);
    BOOST_TEST(!board.drawings[0].filled);
    BOOST_TEST(near(bounds_of(board.drawings[0]).max, Point{11.5, 7.5} * ten_mil));
    BOOST_TEST(board.drawings[1].filled);
    BOOST_TEST(is_on(board, board.drawings[2].layer, LayerRole::silkscreen, Side::back));
    BOOST_TEST(near(area_of(std::get<Polygon>(board.drawings[2].shape)), 15 * ten_mil * ten_mil));
    const Text& text = std::get<Text>(board.drawings[3].shape);
    BOOST_TEST(text.content == "A\nB");
    BOOST_TEST((text.strokes.empty() && text.outline.rings.size() == 1));
}

BOOST_AUTO_TEST_CASE(what_is_left_out_is_counted) {
    board_of({"BLOB~1", "BLOB~2", "ARC~1~3~~M NaN NaN~~g", "TRACK~1~3~~0 0 NaN 1~g"});
    BOOST_TEST(warned("kind 'BLOB' were left out (2 in all)"));
    BOOST_TEST(warned("NaN for a number were left out (2 in all)"));
}

BOOST_AUTO_TEST_CASE(a_pad_off_copper_is_named) {
    board_of({"PAD~RECT~50~50~4~4~3~~1~0~~0~g"});
    BOOST_TEST(warned("on a layer without copper"));
}

BOOST_AUTO_TEST_CASE(a_dimension_on_the_outline_is_no_edge) {
    const Box box =
        cut_bounds(board_of({"TRACK~1~10~~0 0 200 0 200 100 0 100 0 0~g",
                             "DIMENSION~10~M 0 100 L 0 140 L 200 140~g~5~0~straight~0.4"}));
    BOOST_TEST(near(box.max - box.min, Point{50.8, 25.4}));
}

BOOST_AUTO_TEST_CASE(a_broken_shape_is_named_with_its_part) {
    const std::string message = error_from([&] {
        board_of({"HOLE~1~2~4~g", "LIB~0~0~~~~g~1#@$TEXT~P~0~0~1~0~~3~~4~U7~~~g"
                                  "#@$PAD~RECT~NaN~0~1~1~1~~1~0~~0~g"});
    });
    BOOST_TEST(mentions(message, "shape[1]: part U7: PAD: field 2 should be a number"));
    BOOST_TEST(mentions(error_from([&] { board_of({"VIA~1~2"}); }), "3 fields and needs 6"));
}

BOOST_AUTO_TEST_CASE(huge_arcs_meet_the_geometry_limit) {
    limits.max_geometry_bytes = 1000;
    BOOST_TEST(mentions(
        error_from([&] { board_of({"SOLIDREGION~3~NaN~M0 0A9000 9000 0 1 1 1 0Z~solid~g"}); }),
        "--max-geometry-bytes"));
}

BOOST_AUTO_TEST_SUITE_END()
