#include "boards.h"

#include <pcbx/support/geometry.h>

#include <string>

namespace pcbx::test::altium {
namespace {

/// At a point as Altium has it, with Y up.
bool is_poured(const Board& board, double x, double y) {
    int winding = 0;
    for (const Zone& zone : board.zones) {
        BOOST_TEST(zone.filled);
        for (const Ring& ring : zone.area.rings) {
            winding += !contains(ring, {x, -y}) ? 0 : signed_area(ring) > 0 ? 1 : -1;
        }
    }
    return winding != 0;
}

/// Whether, going right from the point, copper begins after `distance`.
bool begins_after(const Board& board, double x, double y, double distance) {
    return !is_poured(board, x + distance - 0.02, y) && is_poured(board, x + distance + 0.02, y);
}

std::string via_at(const std::string& x, const std::string& net) {
    return "|RECORD=Via|STARTLAYER=TOP|ENDLAYER=BOTTOM|DIAMETER=1mm|HOLESIZE=0.4mm|Y=10mm|X=" + x +
           "mm|NET=" + net + "\n";
}

std::string design_rule(const std::string& kind, const std::string& keys) {
    return "|RECORD=Rule|RULEKIND=" + kind + keys + "\n";
}

const std::string ground_pour = "|RECORD=Polygon|ID=0|LAYER=TOP|NET=0|VX0=-5mm|VY0=2mm|VX1=38mm|"
                                "VY1=2mm|VX2=38mm|VY2=28mm|VX3=-5mm|VY3=28mm\n";
const std::string ground_pad =
    "|RECORD=Pad|LAYER=MULTILAYER|NAME=1|NET=0|X=30mm|Y=10mm|SHAPE=ROUND|"
    "XSIZE=2mm|YSIZE=2mm|HOLESIZE=1mm\n";

} // namespace

BOOST_AUTO_TEST_SUITE(pours)

BOOST_AUTO_TEST_CASE(a_plane_has_its_pull_back_anti_pads_reliefs_and_gaps) {
    for (const Board& board :
         both_forms("|RECORD=Board|LAYER1NEXT=39|LAYER39NEXT=32|PLANE1NETNAME=GND|"
                    "LAYER_V8_0LAYERID=16842753|LAYER_V8_0PULLBACKDISTANCE=1.5mm\n" +
                    design_rule("PlaneClearance", "|CLEARANCE=0.7mm") +
                    design_rule("PlaneConnect", "|PLANECONNECTSTYLE=Relief|RELIEFEXPANSION=0.3mm|"
                                                "RELIEFAIRGAP=0.4mm|VIA.PLANECONNECTSTYLE=Direct") +
                    via_at("10", "1") + via_at("20", "0") + ground_pad +
                    "|RECORD=Track|LAYER=PLANE1|X1=5mm|Y1=20mm|X2=5mm|Y2=25mm|WIDTH=1mm\n")) {
        BOOST_TEST(begins_after(board, 0, 15, 1.5));
        BOOST_TEST(begins_after(board, 10, 10, 0.2 + 0.7));
        BOOST_TEST(is_poured(board, 20.6, 10));
        BOOST_TEST(is_poured(board, 30.7, 10));
        BOOST_TEST(begins_after(board, 30, 10, 0.5 + 0.3 + 0.4));
        BOOST_TEST(is_poured(board, 30.7, 10.7));
        BOOST_TEST(begins_after(board, 5, 22, 0.5));
    }
}

BOOST_AUTO_TEST_CASE(an_unfilled_pour_follows_the_rules_by_priority_and_scope) {
    for (const Board& board : both_forms(
             ground_pour + ground_pad + via_at("10", "1") + via_at("20", "0") +
             "|RECORD=Track|LAYER=TOP|NET=1|X1=5mm|Y1=20mm|X2=5mm|Y2=25mm|WIDTH=1mm\n"
             "|RECORD=Track|LAYER=KEEPOUT|X1=15mm|Y1=20mm|X2=15mm|Y2=25mm|WIDTH=1mm\n"
             "|RECORD=Region|LAYER=TOP|KIND=1|VX0=20mm|VY0=20mm|VX1=24mm|VY1=20mm|VX2=24mm|VY2="
             "26mm\n"
             "|RECORD=Class|NAME=Power|M0=VCC\n" +
             design_rule("Clearance", "|PRIORITY=4|GAP=0.3mm") +
             design_rule("Clearance", "|PRIORITY=1|GAP=2mm|ENABLED=FALSE") +
             design_rule("Clearance", "|PRIORITY=2|GAP=0.8mm|SCOPE2EXPRESSION=InPolygon|"
                                      "SCOPE1EXPRESSION=(IsPad or IsVia) and not InNet('GND')") +
             design_rule("Clearance",
                         "|PRIORITY=3|GAP=0.1mm|SCOPE1EXPRESSION=InNetClass('Power')|"
                         "OBJECTCLEARANCES=ClearanceObj_Track-ClearanceObj_Poly:250000") +
             design_rule("BoardOutlineClearance", "|GAP=1mm") +
             design_rule("PolygonConnect",
                         "|PRIORITY=1|SCOPE1EXPRESSION=IsVia|CONNECTSTYLE=Direct") +
             design_rule("PolygonConnect", "|PRIORITY=2|CONNECTSTYLE=Relief|AIRGAPWIDTH=0.5mm|"
                                           "POLYGONRELIEFANGLE=45 Angle"))) {
        BOOST_TEST(begins_after(board, 0, 15, 1));
        BOOST_TEST(!is_poured(board, -3, 15));
        BOOST_TEST(begins_after(board, 10, 10, 0.5 + 0.8));
        BOOST_TEST(begins_after(board, 5, 22, 0.5 + 0.635));
        BOOST_TEST(begins_after(board, 15, 22, 0.5 + 0.3));
        BOOST_TEST(begins_after(board, 24, 22, 0));
        BOOST_TEST(is_poured(board, 20.45, 10.45));
        BOOST_TEST(begins_after(board, 30, 10, 1 + 0.5));
        BOOST_TEST(is_poured(board, 30.9, 10.9));
    }
}

BOOST_AUTO_TEST_CASE(a_rule_whose_scope_is_not_understood_is_named) {
    Pipeline pipeline;
    const Board board = pipeline.read(
        ascii_board(
            ground_pour + ground_pad + via_at("10", "1") +
            design_rule("Clearance", "|NAME=Room|GAP=2mm|SCOPE1EXPRESSION=WithinRoom('A')")),
        "altium");
    BOOST_TEST(pipeline.warned("'Room'"));
    BOOST_TEST(begins_after(board, 10, 10, 0.5 + 0.254));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test::altium
