#include "documents.h"

#include <pcbx/support/bounds.h>

#include <numbers>
#include <string>
#include <variant>

using namespace pcbx;
using namespace pcbx::test;

namespace {

/// `rest` is the component's layer, x, y, angle and attributes.
std::string component_lines(const std::string& id, const std::string& reference,
                            const std::string& rest) {
    const std::string attribute = R"(["ATTR","a",0,")" + id + R"(",3,null,null,)";
    return R"(["COMPONENT",")" + id + R"(",0,)" + rest + "]\n" + attribute +
           R"("Device","d",0,0])" + "\n" + attribute + R"("Designator",")" + reference +
           "\",0,0]\n";
}

struct ProFixture : Pipeline {
    Board board_of(const std::string& pcb, const std::string& footprint = "") {
        return read(epro_of(pcb, footprint), "");
    }
    /// `rest` is the pad's layer, number, x, y, angle, hole, shape and so on.
    Pad pad_of(const std::string& rest) {
        return board_of(R"(["PAD","e1",0,"",)" + rest + "]").parts.at(0).pads.at(0);
    }
    Box extent_of(const std::string& pcb) {
        Drawing drawing = board_of(pcb).drawings.at(0);
        drawing.width = 0;
        const Box box = bounds_of(drawing);
        return {box.min * (1 / mil), box.max * (1 / mil)};
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(pro, ProFixture)

BOOST_AUTO_TEST_CASE(a_part_on_the_back_has_its_y_negated_and_is_then_turned) {
    const Board board =
        board_of(component_lines("e1", "Q1", "1,1000,500,90,{}") +
                     component_lines("e2", "Q2", "2,1000,500,-270,{}") + R"(["CANVAS",10,20])",
                 R"(["PAD","e7",0,"",1,"1",30,10,0,null,["RECT",20,10,0]]
                    ["POLY","e8",0,"",3,6,[0,0,"L",10,0]]
                    ["VIA","e9",0,"","",0,10,12,24])");
    const Part& front = part_named(board, "Q1");
    BOOST_TEST(near(front.pads.at(0).position, Point{990, -530} * mil));
    const Part& back = part_named(board, "Q2");
    BOOST_TEST((back.side == Side::back));
    BOOST_TEST(near(back.angle, 90));
    BOOST_TEST(near(back.pads.at(0).position, Point{1010, -530} * mil));
    BOOST_TEST(near(bounds_of(back.pads.at(0)).max, Point{1015, -520} * mil));
    BOOST_TEST((back.pads[0].lands.at(0).back && !back.pads[0].lands.at(0).front));
    BOOST_TEST(is_on(board, back.drawings.at(0).layer, LayerRole::silkscreen, Side::back));
    BOOST_TEST(near(board.vias.at(1).position, Point{1010, -500} * mil));
    BOOST_TEST(near(board.drill_origin, Point{10, -20} * mil));
    BOOST_TEST(board.metadata.title == "Lamp");
}

BOOST_AUTO_TEST_CASE(a_component_overrides_its_device) {
    const Board board =
        board_of(component_lines("e1", "C1", R"(1,0,0,0,{"Unique ID":"gge4"})") +
                 component_lines("e2", "C2", R"(1,0,0,0,{"Value":"10pF","Supplier Part":""})") +
                 component_lines("e3", "C3", R"(1,0,0,0,{"Name":"","Value":""})") +
                 component_lines("e4", "C4",
                                 R"(1,0,0,0,{"Name":"={Designator}-{Value}",)"
                                 R"("Add into BOM":"no","Loop":"={Loop}"})"));
    const Part& plain = part_named(board, "C1");
    BOOST_TEST(plain.value == "100nF");
    BOOST_TEST(plain.footprint == "SOT");
    BOOST_TEST(plain.id == "gge4");
    BOOST_TEST(field_of(plain, "LCSC") == "C1525");
    BOOST_TEST(field_of(plain, "Device") == "Cap_C1525");
    BOOST_TEST(field_of(plain, "3D Model") == "(none)");
    BOOST_TEST(part_named(board, "C2").value == "10pF");
    BOOST_TEST(field_of(part_named(board, "C2"), "LCSC") == "(none)");
    BOOST_TEST(part_named(board, "C3").value == "Cap_C1525");
    BOOST_TEST(part_named(board, "C4").value == "C4-100nF");
    BOOST_TEST(field_of(part_named(board, "C4"), "Nominal Value") == "100nF");
    BOOST_TEST((plain.in_bom && !part_named(board, "C4").in_bom));
}

BOOST_AUTO_TEST_CASE(nets_go_by_pad_id_and_the_board_may_replace_a_pad) {
    const Board board = board_of(component_lines("e1", "U1", "1,0,0,0,{}") + R"(
        ["PAD_NET","e1","1","A","e7"]
        ["PAD_NET","e1","1","B","e8"]
        ["PAD_NET","e1","2","C"]
        ["PAD","e1e9",0,"",1,"2",500,0,0,null,["RECT",9,9]])",
                                 R"(["PAD","e7",0,"",1,"1",0,0,0,null,["RECT",9,9]]
                                    ["PAD","e8",0,"",1,1,10,0,0,null,["RECT",9,9]]
                                    ["PAD","e9",0,"",1,"2",20,0,0,null,["RECT",9,9]])");
    BOOST_REQUIRE(board.parts.size() == 1U);
    std::string nets;
    for (const Pad& pad : board.parts[0].pads) {
        nets += board.nets.at(pad.net);
    }
    BOOST_TEST(nets == "CAB");
    BOOST_TEST(near(board.parts[0].pads[0].position, {500 * mil, 0}));
}

BOOST_AUTO_TEST_CASE(pad_shapes) {
    BOOST_TEST(
        near(pad_of(R"(1,"1",0,0,0,null,["RECT",40,20,50])").lands.at(0).corner_radius, 5 * mil));
    const Pad polygon = pad_of(R"(1,"1",0,-75,90,null,["POLY",[-30,-60,"L",30,-60,0,-90]])");
    BOOST_TEST(near(bounds_of(polygon).min, Point{-30, 60} * mil));
    BOOST_TEST(near(bounds_of(polygon).max, Point{30, 90} * mil));
    BOOST_TEST(pad_of(R"(1,"1",0,0,0,null,["NGON",60,8])").lands.at(0).outline.rings.at(0).size() ==
               8U);
    const Pad stack = pad_of(R"(12,"1",0,0,0,null,["ELLIPSE",60,60],[[2,2,["RECT",80,80]]])");
    BOOST_REQUIRE(stack.lands.size() == 2U);
    BOOST_TEST((stack.lands[0].front && stack.lands[0].inner && !stack.lands[0].back));
    BOOST_TEST((stack.lands[1].back && stack.lands[1].form == LandForm::rectangle));
}

BOOST_AUTO_TEST_CASE(pad_holes) {
    const Pad round = pad_of(R"(12,"1",0,0,0,["ROUND",2326,40],["RECT",70,70],[],0,0,0,0)");
    BOOST_TEST((round.hole->form == HoleForm::round && !round.hole->plated));
    BOOST_TEST(near(round.hole->size.width, 40 * mil));
    Pad slot = pad_of(R"(12,"1",0,0,0,["SLOT",60,20],["OVAL",40,100],[],0,10,90,1)");
    BOOST_TEST(near(bounds_of(slot).max, Point{20, 50} * mil));
    slot.lands.clear();
    BOOST_TEST(near(bounds_of(slot).max, Point{10, 20} * mil));
    BOOST_TEST(!pad_of(R"(12,"1",0,0,0,["ROUND",0,0],["RECT",70,70])").hole);
}

BOOST_AUTO_TEST_CASE(a_shape_without_a_path_draws_nothing) {
    const Board board = board_of(R"(["FILL","e1",0,"",3,0.2,0,null,0]
        ["POLY","e2",0,"",3,10,null]
        ["FILL","e3",0,"",3,0.2,0,["CIRCLE",10,20,5]])");
    BOOST_TEST(board.drawings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(paths_of_every_form) {
    const Board board = board_of(R"(["FILL","e1",0,"",3,0.2,0,[["R",0,0,100,50,90,10]]]
        ["FILL","e2",0,"",12,0.2,0,["CIRCLE",10,20,5]]
        ["POLY","e3",0,"",11,10,[10,0,"ARC",90,0,10,"C",0,20,10,30,20,30]]
        ["ARC","e4",0,"N",15,10,0,0,10,-90,8])");
    BOOST_TEST(near(area_of(std::get<Polygon>(board.drawings.at(0).shape)) / (mil * mil),
                    4600 + 100 * std::numbers::pi, 5));
    BOOST_TEST(near(bounds_of(board.drawings[0]).min, Point{0, -100} * mil));
    BOOST_TEST(is_on(board, board.drawings.at(1).layer, LayerRole::outline, Side::none));
    BOOST_TEST(near(std::get<Arc>(board.drawings.at(2).shape).centre, {0, 0}));
    BOOST_TEST(near(std::get<Curve>(board.drawings.at(3).shape).start, Point{0, -10} * mil));
    BOOST_TEST(near(std::get<Arc>(board.tracks.at(0).path).centre, Point{10, -10} * mil));
    BOOST_TEST(is_on(board, board.tracks[0].layer, LayerRole::copper, Side::inner));
}

BOOST_AUTO_TEST_CASE(poured_copper_is_in_ten_mil_and_widened_by_the_neck) {
    const Board board = read(epro_of(R"(
        ["POUR","e1",0,"GND",2,0.2,"POUR1",0,[["R",0,200,200,200,0,0]],["SOLID",8]]
        ["POUR","e2",0,"VCC",1,0.2,"POUR2",0,[["R",0,200,200,200,0,0]],["SOLID",8]]
        ["POURED","e3","e1",0,true,[[0,0,"L",10,0,10,10,0,10],[1,1,"L",2,1,2,2,1,2]]]
        ["POURED","e4","e1",1,false,[[0,0,"L",3,0]]]
        ["POURED","e5","gone",0,true,[[0,0,"L",10,0,10,10]]])"),
                             "", {{"fill-pours", "false"}});
    BOOST_REQUIRE(board.zones.size() == 2U);
    BOOST_TEST(near(area_of(board.zones[0].area), 9900 * mil * mil));
    BOOST_TEST(near(board.zones[0].width, 8 * mil));
    BOOST_TEST(near(board.tracks.at(0).width, 10 * mil));
    BOOST_TEST(board.nets.at(board.tracks[0].net) == "GND");
    BOOST_TEST((board.zones[0].filled && !board.zones[1].filled));
}

BOOST_AUTO_TEST_CASE(older_projects_keep_poured_copper_in_files_named_in_base64) {
    const std::string copper = R"(["DOCTYPE", "POURED", "1.0"]
        ["POURED","e9",0,true,[[0,0,"L",10,0,10,10,0,10]]])";
    // These are "p_e1" and "q_e1".
    const Board board =
        read(epro_of(R"(["POUR","e1",0,"GND",2,0.2,"",0,[["R",0,9,9,9,0,0]]])", "",
                     {{"POUR/cF9lMQ==.ecop", copper}, {"POUR/cV9lMQ==.ecop", copper}}),
             "");
    BOOST_REQUIRE(board.zones.size() == 1U);
    BOOST_TEST(near(area_of(board.zones[0].area), 10000 * mil * mil));
}

BOOST_AUTO_TEST_CASE(stroke_text_lies_where_the_editor_plots_it) {
    // The extents are those of the strokes in the editor's Gerber files.
    const Box line = extent_of(R"(["STRING","e1",0,3,0,0,"GND","default",60,8,0,0,3,0,0,0,0])");
    BOOST_TEST(near(line.min, {4, -49.5}, 2));
    BOOST_TEST(near(line.max, {105.6, -15.4}, 4));
    const Box capitals =
        extent_of(R"(["STRING","e1",0,3,0,0,"HOST","default2",30,6,0,0,3,0,0,0,0])");
    BOOST_TEST(near(capitals.min, {0, -30}, 1));
    BOOST_TEST(near(capitals.max, {110, 0}, 3));
}

BOOST_AUTO_TEST_CASE(saved_glyphs_are_aligned_mirrored_and_turned) {
    const std::string font = R"(["FONT","A","Serif",5,10,0,0,0,0,40,50,[[0,0,"L",4,0,4,5]]])";
    const Box centred =
        extent_of(font + "\n" + R"(["STRING","e1",0,3,0,0,"A","Serif",50,8,0,0,5,0])");
    BOOST_TEST(near(centred.max, {20, 25}));
    // Seen from the back it reads upwards, with its top to the left, which is +X.
    const Box back =
        extent_of(font + "\n" + R"(["STRING","e1",0,4,0,0,"A","Serif",50,8,0,0,3,90])");
    BOOST_TEST(near(back.min, {0, -40}));
    BOOST_TEST(near(back.max, {50, 0}));
}

BOOST_AUTO_TEST_CASE(a_visible_attribute_is_printed_and_reversed_text_is_knocked_out) {
    const Board board = board_of(component_lines("e1", "C1", "1,0,0,0,{}") + R"(
        ["ATTR","e1e5",0,"e1",3,5,5,"Name",null,0,1,"default",45,6,0,0,3,450,0,0,0]
        ["STRING","e2",0,3,0,0,"L","default",60,8,0,0,3,0,1,0,0])");
    const Text& value = std::get<Text>(board.parts.at(0).drawings.at(0).shape);
    BOOST_TEST(value.content == "100nF");
    BOOST_TEST((value.role == TextRole::value));
    BOOST_TEST(near(value.angle, 90));
    BOOST_TEST(std::get<Text>(board.drawings.at(0).shape).outline.rings.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_picture_is_fitted_to_its_box) {
    const std::string rest = R"(,100,200,40,20,0,0,[[500,500,"L",900,500,900,300]]])";
    BOOST_TEST(near(extent_of(R"(["IMAGE","e1",0,3)" + rest).max, {140, -180}));
    BOOST_TEST(near(extent_of(R"(["IMAGE","e1",0,4)" + rest).min, {60, -200}));
}

BOOST_AUTO_TEST_CASE(a_length_is_drawn_with_its_figure) {
    const Board board =
        board_of(R"(["DIMENSION","e1","LENGTH",3,"mm",6,1,1,[0,0,0,99,1000,99,1000,0],0])");
    BOOST_TEST(std::get<Text>(board.drawings.at(1).shape).content == "25.4mm");
}

BOOST_AUTO_TEST_CASE(vias_are_tented_by_rule_unless_they_say_otherwise) {
    const Board board = board_of(R"(["RULE","9","mask",1,["mm",2,2,-1000,-1000]]
        ["VIA","e1",0,"","",0,0,12,24,0,2,null]
        ["VIA","e2",0,"","blind",0,0,12,24])");
    BOOST_TEST((!board.vias.at(0).tented_front && board.vias.at(0).tented_back));
    BOOST_TEST(warned("blind or buried"));
    BOOST_TEST(!warned(" in all)"));
}

BOOST_AUTO_TEST_CASE(faults_are_named) {
    BOOST_TEST(mentions(error_from([&] { board_of("\n[\"LINE\",\"e1\",0,\"\",1,0,0,true]"); }),
                        "(PCB/p.epcb):3:1: error: [7]: expected a number"));
    board_of(component_lines("e1", "U1", R"(1,0,0,0,{"Footprint":"gone"})") + R"(["WARP","e2"])");
    BOOST_TEST(warned("lacks their footprints"));
    BOOST_TEST(warned("unknown kind 'WARP'"));
}

BOOST_AUTO_TEST_CASE(copies_of_a_footprint_meet_the_geometry_limit) {
    std::string pcb;
    std::string footprint;
    for (int i = 0; i < 50; ++i) {
        pcb += component_lines("e" + std::to_string(i), "U", "1,0,0,0,{}");
        footprint += "[\"PAD\",\"e\",0,\"\",1,\"1\",0,0,0,null,[\"RECT\",9,9]]\n";
    }
    limits.max_geometry_bytes = 200'000;
    BOOST_TEST(mentions(error_from([&] { board_of(pcb, footprint); }), "--max-geometry-bytes"));
}

BOOST_AUTO_TEST_CASE(a_slot_may_be_taller_than_wide) {
    const Hole hole =
        pad_of(R"(12,"1",0,0,0,["SLOT",24,60],["OVAL",44,80],[],0,0,0,1)").hole.value();
    BOOST_TEST((hole.form == HoleForm::slot));
    BOOST_TEST(near(hole.size.width, 60 * mil));
    BOOST_TEST(near(hole.size.height, 24 * mil));
    BOOST_TEST(near(hole.angle, 90));
}

BOOST_AUTO_TEST_CASE(a_dimension_on_the_outline_is_no_edge) {
    const Box box = cut_bounds(board_of(R"(["POLY","e1",0,"",11,10,["R",0,1000,2000,1000,0,0],0]
        ["DIMENSION","e2","LENGTH",11,"mm",6,1,1,[0,0,0,-400,2000,-400,2000,0],0])"));
    BOOST_TEST(near(box.max - box.min, Point{2000, 1000} * mil));
}

BOOST_AUTO_TEST_CASE(a_footprints_via_gets_the_net_that_the_board_gives_it) {
    const Board board = read(R"({"type":"DOCHEAD"}||{"docType":"FOOTPRINT","uuid":"f"}|
{"type":"VIA","id":"e2"}||{"centerX":0,"centerY":0,"holeDiameter":12,"viaDiameter":24}|
{"type":"VIA","id":"e3"}||{"centerX":50,"centerY":0,"holeDiameter":12,"viaDiameter":24}|
{"type":"DOCHEAD"}||{"docType":"PCB","uuid":"p"}|
{"type":"COMPONENT","id":"e1"}||{"layerId":1,"x":100,"y":100,"attrs":{"Footprint":"f"}}|
{"type":"FOOTPRINT_NET","id":"[\"FOOTPRINT_NET\",\"e1\",\"e2\"]"}||{"net":"GND"}|)",
                             "");
    BOOST_TEST(board.nets.at(board.vias.at(0).net) == "GND");
    BOOST_TEST(board.vias.at(1).net == no_net);
}

BOOST_AUTO_TEST_SUITE_END()
