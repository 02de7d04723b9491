#include "support/checks.h"
#include "support/pipeline.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/json_reader.h>

#include <optional>

using namespace pcbx;
using namespace pcbx::test;

namespace {

enum : LayerId { front, inner, back, silk, edge };

struct PcbdataFixture : Pipeline {
    Board board{.layers = {{"F", LayerRole::copper, Side::front},
                           {"In", LayerRole::copper, Side::inner},
                           {"B", LayerRole::copper, Side::back},
                           {"Silk", LayerRole::silkscreen, Side::front},
                           {"Edge", LayerRole::outline}},
                .nets = {"", "VCC", "GND"},
                .drawings = {{.shape = Circle{{10, 10}, 5}, .width = 0.2, .layer = edge}}};

    JsonNode output(const Settings& settings = {{"include-tracks", "true"},
                                                {"include-nets", "true"}}) {
        text = write(board, "pcbdata", settings);
        return reader.emplace(text, limits).parse();
    }
    JsonNode pads_for(const Pad& pad) {
        board.parts = {{.reference = "U1", .pads = {pad}}};
        return output()["footprints"][0]["pads"];
    }
    JsonNode silk_for(const Shape& shape, const Settings& settings = {}) {
        board.drawings.resize(1);
        board.drawings.push_back({.shape = shape, .width = 0.2, .layer = silk});
        document = output(settings);
        return (*document)["drawings"]["silkscreen"]["F"][0];
    }

    std::string text;
    std::optional<JsonReader> reader;
    std::optional<JsonNode> document;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(pcbdata, PcbdataFixture)

BOOST_AUTO_TEST_CASE(tracks_and_nets_are_there_only_on_request) {
    const JsonNode plain = output({});
    BOOST_TEST((!plain.find("tracks") && !plain.find("zones") && !plain.find("nets")));
    BOOST_TEST(near(plain["edges_bbox"]["minx"].number(), 4.9));
    BOOST_TEST(plain["ibom_version"].text() == "v2.11");
    BOOST_TEST(mentions((output(), text), R"("nets":["","GND","VCC"])"));
}

BOOST_AUTO_TEST_CASE(arcs_run_clockwise) {
    for (const Arc arc : {Arc{{}, 1, 0, 90}, Arc{{}, 1, 90, -90}}) {
        const JsonNode written = silk_for(arc);
        BOOST_TEST(written["startangle"].number() == 270);
        BOOST_TEST(written["endangle"].number() == 360);
    }
}

BOOST_AUTO_TEST_CASE(plain_text_is_a_stroke_object_with_its_glyphs) {
    const JsonNode written = silk_for(
        Text{.content = "Rµ", .position = {5, 5}, .size = {1, 2}, .role = TextRole::reference});
    // The page shifts every text right by half its pen.
    BOOST_TEST(near(written["pos"].point(), {4.9, 5}));
    BOOST_TEST(near(written["justify"].point(), {-1, 1}));
    BOOST_TEST(written["height"].number() == 2);
    BOOST_TEST(written["ref"].number() == 1);
    BOOST_TEST((*document)["font_data"].members().size() == 2U);
    BOOST_TEST(near((*document)["font_data"]["R"]["w"].number(), 1));
}

BOOST_AUTO_TEST_CASE(other_text_is_a_path) {
    for (const char* content : {"a\nb", "a\tb", "~a", "V_{CC}", "😀"}) {
        BOOST_TEST(silk_for(Text{.content = content, .size = {1, 1}, .markup = true})
                       .find("svgpath")
                       .has_value(),
                   content);
    }
    BOOST_TEST(warned("drawn as boxes: 😀"));
    const Text letter{.content = "I", .size = {21, 21}};
    BOOST_TEST(silk_for(letter, {{"text", "paths"}})["svgpath"].text() == "M5 -21L5 0");
    const JsonNode filled = silk_for(Text{.outline = {{{{0, 0}, {1, 0}, {1, 1}}}}});
    BOOST_TEST(filled["svgpath"].text() == "M0 0L1 0L1 1Z");
    BOOST_TEST(filled["fillrule"].text() == "nonzero");
}

BOOST_AUTO_TEST_CASE(a_chamfer_is_a_share_of_the_shorter_side) {
    const JsonNode pad = pads_for(
        {.net = 2,
         .first_pin = true,
         .lands = {
             {.back = true, .chamfered = corner::top_right, .size = {4, 2}, .chamfer = 0.5}}})[0];
    BOOST_TEST(pad["shape"].text() == "chamfrect");
    BOOST_TEST(pad["chamfratio"].number() == 0.25);
    BOOST_TEST(pad["chamfpos"].number() == 2);
    BOOST_TEST((pad["layers"][0].text() == "B" && pad["net"].text() == "GND"));
    BOOST_TEST((pad["type"].text() == "smd" && pad["pin1"].number() == 1));
}

BOOST_AUTO_TEST_CASE(a_slot_at_an_angle_to_its_pad_keeps_both_shapes) {
    Pad pad{.lands = {{.front = true, .back = true, .size = {4, 2}}},
            .hole = Hole{HoleForm::slot, true, {1.5, 0.5}, 90}};
    BOOST_TEST(near(pads_for(pad)[0]["drillsize"].point(), {0.5, 1.5}));

    pad.hole->angle = 30;
    const JsonNode turned = pads_for(pad)[0];
    BOOST_TEST(turned["angle"].number() == 30);
    BOOST_TEST(near(turned["drillsize"].point(), {1.5, 0.5}));
    BOOST_TEST(near(turned["polygons"][0][0].point(), {std::sqrt(3) - 0.5, 1 + std::sqrt(3) / 2}));
}

BOOST_AUTO_TEST_CASE(a_bare_hole_is_a_pad_on_no_side) {
    const JsonNode pad = pads_for({.hole = Hole{HoleForm::round, false, {3, 3}}})[0];
    BOOST_TEST((pad["layers"].size() == 0 && pad["type"].text() == "th"));
    BOOST_TEST(near(pad["size"].point(), {3, 3}));
}

BOOST_AUTO_TEST_CASE(a_via_shows_on_the_sides_it_reaches_and_its_hole_where_untented) {
    board.vias = {{.diameter = 1, .drill = 0.4, .last_layer = back, .tented_front = true},
                  {.diameter = 1, .drill = 0.4, .last_layer = inner}};
    board.tracks = {{Segment{}, 1, inner}};
    const JsonNode tracks = output()["tracks"];
    BOOST_TEST((tracks["F"].size() == 2 && tracks["B"].size() == 1));
    BOOST_TEST(!tracks["F"][0].find("drillsize"));
    BOOST_TEST(tracks["B"][0]["drillsize"].number() == 0.4);
}

BOOST_AUTO_TEST_CASE(the_bom_names_parts_by_reference_and_index) {
    board.parts = {{.reference = "R1", .value = "1k", .footprint = "0603", .fitted = false},
                   {.reference = "R2", .value = "2k", .footprint = "0805", .side = Side::back}};
    output();
    BOOST_TEST(mentions(text, R"("bom":{"both":[[["R2",1]]],"F":[],"B":[[["R2",1]]],)"
                              R"("skipped":[0],"fields":{"1":["2k","0805"]}})"));
}

BOOST_AUTO_TEST_SUITE_END()
