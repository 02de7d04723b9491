#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/json_reader.h>
#include <pcbx/support/svg_path.h>

#include <numbers>
#include <optional>

namespace pcbx::test {
namespace {

std::string keys_of(JsonNode object) {
    std::string keys;
    for (const auto& [name, value] : object.members()) {
        keys += (keys.empty() ? "" : " ") + std::string(name);
    }
    return keys;
}

Verdict same_bounds(const Box& got, const Box& want) {
    const Verdict first = near(got.min, want.min, 1e-5);
    return first ? near(got.max, want.max, 1e-5) : first;
}

/// A board with layers, a net and one part, for each test to add to.
struct WriterFixture : Pipeline {
    WriterFixture() {
        board.nets.emplace_back("GND");
        board.parts.push_back({.reference = "U1", .value = "10k", .footprint = "SO8"});
    }

    JsonNode written(const Settings& settings = {}) {
        text = write(board, "generic-json", settings);
        return json.emplace(text, limits).parse();
    }
    Board round_trip() { return read(write(board, "generic-json"), ""); }

    Board board;
    LayerId front = add_layer(board, "F", LayerRole::copper, Side::front);
    LayerId back = add_layer(board, "B", LayerRole::copper, Side::back);
    LayerId silk = add_layer(board, "silk", LayerRole::silkscreen, Side::back);
    LayerId edge = add_layer(board, "edge", LayerRole::outline, Side::none);
    NetId ground = 1;
    Text label{.content = "R1",
               .position = {3, 4},
               .angle = 30,
               .size = {1, 1},
               .role = TextRole::reference};
    std::string text;
    std::optional<JsonReader> json;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(generic_json, WriterFixture)

BOOST_AUTO_TEST_CASE(only_the_schemas_keys_are_written) {
    board.drawings.push_back({.shape = label, .width = 0.1, .layer = silk});
    board.zones.push_back({.area = {{corners({{}, {4, 4}})}}, .layer = front, .net = ground});
    board.parts[0].pads.push_back({.hole = Hole{.plated = false, .size = {3, 3}}});
    const JsonNode root = written();
    const JsonNode pcbdata = root["pcbdata"];
    BOOST_TEST(keys_of(root) == "spec_version pcbdata components");
    BOOST_TEST(root["spec_version"].number() == 1);
    BOOST_TEST(keys_of(pcbdata) ==
               "edges_bbox edges drawings footprints metadata tracks zones nets");
    BOOST_TEST(keys_of(pcbdata["metadata"]) == "title revision company date");
    BOOST_TEST(keys_of(pcbdata["drawings"]["silkscreen"]["B"][0]) == "svgpath thickness ref");
    BOOST_TEST(keys_of(pcbdata["zones"]["F"][0]) == "polygons net");
    BOOST_TEST(keys_of(pcbdata["footprints"][0]) == "ref center bbox pads drawings layer");
    BOOST_TEST(pcbdata["footprints"][0]["pads"][0]["layers"].size() == 2U);
    BOOST_TEST(keys_of(root["components"][0]) == "ref val footprint layer attr extra_fields");
    BOOST_TEST(!round_trip().parts.at(0).pads.at(0).hole->plated);
}

BOOST_AUTO_TEST_CASE(tracks_and_nets_can_be_left_out) {
    const JsonNode root = written({{"include-tracks", "false"}, {"include-nets", "false"}});
    BOOST_TEST(keys_of(root["pcbdata"]) == "edges_bbox edges drawings footprints metadata");
}

BOOST_AUTO_TEST_CASE(a_zones_pen_widens_its_path_and_comes_back) {
    board.zones.push_back({.area = {{corners({{}, {4, 4}})}}, .width = 1, .layer = back});
    const JsonNode object = written()["pcbdata"]["zones"]["B"][0];
    BOOST_TEST(keys_of(object) == "polygons svgpath net");
    const Ring drawn = svg_rings(object["svgpath"].text()).at(0);
    BOOST_TEST(near(std::abs(signed_area(drawn)), 24 + std::numbers::pi / 4, 0.01));

    const Zone zone = round_trip().zones.at(0);
    BOOST_TEST(near(zone.width, 1));
    BOOST_TEST((zone.area.rings == board.zones[0].area.rings));
}

BOOST_AUTO_TEST_CASE(edges_hold_neither_curves_nor_text) {
    board.drawings.push_back({.shape = Curve{{0, 0}, {1, 2}, {3, 2}, {4, 0}}, .layer = edge});
    board.drawings.push_back({.shape = label, .width = 0.1, .layer = edge});
    for (const JsonNode drawing : written()["pcbdata"]["edges"]) {
        BOOST_TEST(drawing["type"].text() == "segment");
    }
    BOOST_TEST(same_bounds(outline_bounds(round_trip()), outline_bounds(board)));

    board.drawings.pop_back();
    BOOST_TEST(near(outline_bounds(round_trip()).max, {4, 1.5}, flattening_tolerance));
}

BOOST_AUTO_TEST_CASE(flags_and_fields_come_back) {
    board.parts[0].fields = {{"M\"PN", "Ω <1>"}, {"empty", ""}};
    for (unsigned bits = 0; bits < 8; ++bits) {
        Part& part = board.parts[0];
        part.fitted = (bits & 1U) != 0;
        part.in_bom = (bits & 2U) != 0;
        part.in_placement = (bits & 4U) != 0;
        const Part returned = round_trip().parts.at(0);
        BOOST_TEST(returned.fitted == part.fitted);
        BOOST_TEST(returned.in_bom == part.in_bom);
        BOOST_TEST(returned.in_placement == part.in_placement);
        BOOST_TEST((returned.fields == part.fields && returned.value == "10k"));
    }
}

BOOST_AUTO_TEST_CASE(geometry_comes_back) {
    Part& part = board.parts[0];
    part.side = Side::back;
    part.position = {7, 8};
    part.angle = 25;
    part.bounds = {{-1, -2}, {3, 4}};
    const Polygon triangle{{{{0, 0}, {2, 0}, {0, 1}}}};
    for (const Land& land :
         {Land{.back = true, .size = {2, 1}, .offset = {0.5, 0}, .corner_radius = 0.2},
          Land{.back = true, .chamfered = corner::top_left, .size = {2, 1}, .chamfer = 0.4},
          Land{.back = true, .form = LandForm::oval, .size = {1, 3}},
          Land{.front = true, .form = LandForm::custom, .outline = triangle}}) {
        part.pads.push_back({.position = {6, 5}, .angle = 40, .net = ground, .lands = {land}});
    }
    part.pads.push_back({.angle = 10, .hole = Hole{HoleForm::slot, false, {3, 1}, 20}});
    for (const Shape& shape :
         std::vector<Shape>{Segment{{1, 2}, {3, 5}}, Arc{{1, 1}, 2, 20, 100},
                            Arc{{1, 1}, 2, 20, -100}, Circle{{4, 4}, 1}, triangle, label}) {
        board.drawings.push_back({.shape = shape, .width = 0.1, .layer = silk});
    }
    board.vias.push_back({{1, 1}, 0.8, 0.4, front, back, ground});

    const Board returned = round_trip();
    const Part& same = returned.parts.at(0);
    BOOST_TEST((same.side == Side::back && same.angle == 25 && same.position == part.position));
    BOOST_TEST(same_bounds(same.bounds, part.bounds));
    for (std::size_t i = 0; i < part.pads.size(); ++i) {
        BOOST_TEST(same_bounds(bounds_of(same.pads.at(i)), bounds_of(part.pads[i])), "pad " << i);
        BOOST_TEST(returned.nets[same.pads[i].net] == board.nets[part.pads[i].net]);
    }
    for (std::size_t i = 0; i < board.drawings.size(); ++i) {
        BOOST_TEST(same_bounds(bounds_of(returned.drawings.at(i)), bounds_of(board.drawings[i])),
                   "drawing " << i);
    }
    BOOST_TEST_REQUIRE(returned.vias.size() == 1U);
    BOOST_TEST((returned.vias[0].drill == 0.4 && returned.nets[returned.vias[0].net] == "GND"));
}

BOOST_AUTO_TEST_CASE(another_unit_than_millimetres_is_pointed_out) {
    board.unit = Unit::mil;
    BOOST_TEST(!written()["pcbdata"].find("units"));
    BOOST_TEST(warned("--input-units mil"));
}

BOOST_AUTO_TEST_CASE(mounting_comes_back_where_the_pads_would_mislead) {
    Part& part = board.parts[0];
    part.pads = {
        {.lands = {{.front = true, .back = true, .size = {2, 2}}}, .hole = Hole{.size = {1, 1}}}};
    part.fields.clear();
    for (const Mounting mounting : {Mounting::surface, Mounting::through_hole}) {
        part.mounting = mounting;
        const Part returned = round_trip().parts.at(0);
        BOOST_TEST((returned.mounting == mounting && returned.fields.empty()));
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
