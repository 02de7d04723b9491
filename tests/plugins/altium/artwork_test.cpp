#include "boards.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

namespace pcbx::test::altium {
namespace {

const std::string square = "|VX0=0mm|VY0=0mm|VX1=10mm|VY1=0mm|VX2=10mm|VY2=10mm|VX3=0mm|VY3=10mm\n";
const std::string line = "|X1=1mm|Y1=1mm|X2=5mm|Y2=1mm|WIDTH=0.2mm\n";

double area_of(const Polygon& polygon) {
    double area = 0;
    for (const Ring& ring : polygon.rings) {
        area += signed_area(ring);
    }
    return std::abs(area);
}

} // namespace

BOOST_AUTO_TEST_SUITE(artwork)

BOOST_AUTO_TEST_CASE(an_arc_runs_anticlockwise_through_zero) {
    for (const Board& board :
         both_forms("|RECORD=Arc|LAYER=TOP|NET=0|LOCATION.X=10mm|LOCATION.Y=10mm|RADIUS=2mm|"
                    "STARTANGLE=270|ENDANGLE=90|WIDTH=0.2mm")) {
        const Arc& arc = std::get<Arc>(board.tracks.at(0).path);
        BOOST_TEST(near(start_of(arc), {10, -8}, rounding));
        BOOST_TEST(near(point_at(arc, arc.start_angle + arc.sweep / 2), {12, -10}, rounding));
        BOOST_TEST(near(end_of(arc), {10, -12}, rounding));
    }
}

BOOST_AUTO_TEST_CASE(an_outline_arc_may_start_at_either_end) {
    const std::string arc = "|KIND1=1|CX1=10mm|CY1=5mm|R1=5mm|SA1=270|EA1=90";
    for (const std::string vertices :
         {"|VX0=0|VY0=0|VX1=10mm|VY1=0|VX2=10mm|VY2=10mm|VX3=0|VY3=10mm|VX4=0|VY4=0",
          "|VX0=0|VY0=10mm|VX1=10mm|VY1=10mm|VX2=10mm|VY2=0|VX3=0|VY3=0|VX4=0|VY4=10mm"}) {
        const Board board =
            board_from("|RECORD=Board|ORIGINX=100mil|ORIGINY=1,5mm" + vertices + arc);
        BOOST_TEST(board.drawings.size() == 4);
        BOOST_TEST(spans(outline_bounds(board), {0, -10}, {15, 0}, 0.1));
        BOOST_TEST(near(board.drill_origin, {2.54, -1.5}));
    }
}

BOOST_AUTO_TEST_CASE(cut_outs_are_edges_and_keep_outs_are_not_copper) {
    for (const Board& board : both_forms(
             "|RECORD=Region|LAYER=KEEPOUT|ISBOARDCUTOUT=TRUE" + square +
             "|RECORD=Region|LAYER=KEEPOUT|ISBOARDCUTOUT=TRUE|OBJECTKIND=BoardRegion" + square +
             "|RECORD=Region|LAYER=TOP|KIND=1" + square + "|RECORD=Region|LAYER=TOP|KEEPOUT=TRUE" +
             square + "|RECORD=Track|LAYER=TOP|KEEPOUT=TRUE" + line)) {
        const std::vector<Drawing> edges = drawn_on(board, board.drawings, LayerRole::outline);
        BOOST_TEST(edges.size() == 5);
        BOOST_TEST(!edges.back().filled);
        BOOST_TEST((board.zones.empty() && board.tracks.empty()));
        BOOST_TEST(drawn_on(board, board.drawings, LayerRole::other).size() == 2);
    }
}

BOOST_AUTO_TEST_CASE(an_easyeda_export_is_outlined_on_the_keep_out_layer) {
    const Board board = board_from("|RECORD=Board" + square + "|RECORD=Track|LAYER=KEEPOUT" + line +
                                   "|RECORD=Component|ID=0|LAYER=MECHANICAL15|X=0|Y=0\n"
                                   "|RECORD=Track|COMPONENT=0|LAYER=MECHANICAL15" +
                                   line);
    BOOST_TEST(spans(outline_bounds(board), {1, -1}, {5, -1}, 0.1));
    BOOST_TEST(board.parts.empty());
    BOOST_TEST(board.drawings.size() == 2);
}

BOOST_AUTO_TEST_CASE(poured_copper_takes_the_net_of_its_polygon) {
    for (const Board& board :
         both_forms("|RECORD=Polygon|ID=0|LAYER=TOP|NET=1" + square +
                    "|RECORD=Polygon|ID=1|LAYER=BOTTOM|NET=0" + square +
                    "|RECORD=Track|POLYGON=1|LAYER=BOTTOM" + line +
                    "|RECORD=Region|POLYGON=0|LAYER=TOP|HOLECOUNT=1|HOLE0VX0=1mm|HOLE0VY0=1mm|"
                    "HOLE0VX1=3mm|HOLE0VY1=1mm|HOLE0VX2=3mm|HOLE0VY2=4mm" +
                    square)) {
        BOOST_TEST_REQUIRE(board.zones.size() == 1);
        BOOST_TEST(board.zones[0].filled);
        BOOST_TEST(board.nets[board.zones[0].net] == "VCC");
        BOOST_TEST(near(area_of(board.zones[0].area), 97, 1e-3));
        BOOST_TEST(board.nets[board.tracks.at(0).net] == "GND");
    }
}

BOOST_AUTO_TEST_CASE(an_unpoured_polygon_is_unfilled_and_a_shelved_one_is_nothing) {
    for (const Board& board :
         both_forms("|RECORD=Polygon|ID=0|LAYER=TOP|NET=1" + square +
                        "|RECORD=Polygon|ID=1|LAYER=TOP|NET=0|SHELVED=TRUE" + square,
                    {{"fill-pours", "false"}})) {
        BOOST_TEST_REQUIRE(board.zones.size() == 1);
        BOOST_TEST(!board.zones[0].filled);
        BOOST_TEST(near(area_of(board.zones[0].area), 100));
    }
}

BOOST_AUTO_TEST_CASE(a_fill_turns_about_its_middle) {
    for (const Board& board :
         both_forms("|RECORD=Fill|LAYER=TOPOVERLAY|X1=0mm|Y1=0mm|X2=4mm|Y2=2mm|ROTATION=90")) {
        BOOST_TEST(board.drawings.back().filled);
        BOOST_TEST(spans(bounds_of(board.drawings.back()), {1, -3}, {3, 1}));
    }
}

BOOST_AUTO_TEST_CASE(copper_follows_the_stack) {
    for (const Board& board : both_forms("|RECORD=Board|LAYER1NEXT=3|LAYER3NEXT=39|LAYER39NEXT=2|"
                                         "LAYER2NEXT=32|LAYER3NAME=Signals|PLANE1NETNAME=GND\n"
                                         "|RECORD=Via|X=1mm|Y=2mm|DIAMETER=0.6mm|HOLESIZE=0.3mm|"
                                         "STARTLAYER=MID1|ENDLAYER=MID2|TENTINGBOTTOM=TRUE\n"
                                         "|RECORD=Track|LAYER=PLANE1" +
                                             line + "|RECORD=Track|LAYER=MULTILAYER" + line,
                                         {{"fill-pours", "false"}})) {
        std::string names;
        for (const Layer& layer : board.layers) {
            names += layer.role == LayerRole::copper ? layer.name + "," : "";
        }
        BOOST_TEST(names == "Top Layer,Signals,Internal Plane 1,Mid-Layer 1,Bottom Layer,");
        const Via& via = board.vias.at(0);
        BOOST_TEST(
            (via.first_layer == 1 && via.last_layer == 3 && via.tented_back && !via.tented_front));
        BOOST_TEST(board.tracks.size() == 4);
        const Zone& plane = board.zones.at(0);
        BOOST_TEST((plane.layer == 2 && !plane.filled && board.nets[plane.net] == "GND"));
        BOOST_TEST(near(area_of(plane.area), 1200));
    }
}

BOOST_AUTO_TEST_CASE(mechanical_layers_get_roles_from_their_kind_or_name) {
    for (const Board& board : both_forms("|RECORD=Board|LAYER58NAME=Assembly "
                                         "T|LAYER72MECHKIND=CourtyardTop|LAYERV7_0LAYERID=16908308|"
                                         "LAYERV7_0MECHKIND=AssemblyBottom\n"
                                         "|RECORD=Track|LAYER=MECHANICAL2" +
                                         line + "|RECORD=Track|LAYER=MECHANICAL20" + line +
                                         "|RECORD=Track|LAYER=MECHANICAL16" + line)) {
        const std::vector<Drawing> assembly =
            drawn_on(board, board.drawings, LayerRole::fabrication);
        BOOST_TEST_REQUIRE(assembly.size() == 2);
        BOOST_TEST((board.layers[assembly[0].layer].side == Side::front));
        BOOST_TEST((board.layers[assembly[1].layer].side == Side::back));
        BOOST_TEST(board.layers[assembly[1].layer].name == "Mechanical 20");
        BOOST_TEST(drawn_on(board, board.drawings, LayerRole::courtyard).size() == 1);
    }
}

BOOST_AUTO_TEST_CASE(a_body_stands_in_for_a_missing_assembly_drawing) {
    const std::string body =
        component_u1 + "|RECORD=ComponentBody|COMPONENT=0|LAYER=MECHANICAL13" + square;
    const std::string assembly =
        "|RECORD=Board|LAYER58NAME=Top Assy\n|RECORD=Track|COMPONENT=0|LAYER=MECHANICAL2" + line;
    for (const bool has_own : {false, true}) {
        for (const Board& board : both_forms(has_own ? body + assembly : body)) {
            const auto drawn = drawn_on(board, board.parts.at(0).drawings, LayerRole::fabrication);
            BOOST_TEST_REQUIRE(drawn.size() == 1);
            BOOST_TEST(std::holds_alternative<Segment>(drawn[0].shape) == has_own);
            BOOST_TEST(!drawn[0].filled);
        }
    }
}

BOOST_AUTO_TEST_CASE(what_is_left_out_is_counted) {
    const std::string bar_code =
        "|RECORD=Text|LAYER=TOPOVERLAY|X=0|Y=0|HEIGHT=1mm|TEXTKIND=2|TEXT=1\n";
    const std::string records = bar_code + bar_code + "|RECORD=EmbeddedBoard|X=0\n";
    for (const std::string& bytes : {ascii_board(records), binary_board(records)}) {
        Pipeline pipeline;
        pipeline.read(bytes, "altium");
        BOOST_TEST(pipeline.warned("bar codes (2 in all)"));
        BOOST_TEST(pipeline.warned("embedded board"));
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test::altium
