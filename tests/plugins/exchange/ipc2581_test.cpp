#include "support/checks.h"
#include "support/files.h"
#include "support/pipeline.h"
#include "support/zip.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/strings.h>

#include <map>
#include <numbers>

using namespace pcbx;
using namespace pcbx::test;

namespace {

struct IpcDocument {
    std::string text() const {
        return R"(<IPC-2581 revision="B">)" + head + R"(<Ecad><CadHeader units="MILLIMETER"/>
<CadData><Layer name="T" layerFunction="SIGNAL" side="TOP"/>
<Layer name="I" layerFunction="PLANE" side="INTERNAL"/>
<Layer name="B" layerFunction="SIGNAL" side="BOTTOM"/><Layer name="D" layerFunction="DRILL"/>)" +
               other_steps + R"(<Step name="board"><Datum x="1" y="2"/>
<Package name="P"><Pin number="1" type="SURFACE"><Location x="-1" y="0.5"/><Circle diameter="1"/></Pin>
<Pin number="2" type="SURFACE"><Location x="1" y="0.5"/><Circle diameter="1"/></Pin></Package>)" +
               component + step + "</Step></CadData></Ecad></IPC-2581>";
    }
    Board read(const Settings& settings = {}) { return pipeline.read(text(), "", settings); }

    static std::string pad(const std::string& layer, double x, double y, const std::string& shape,
                           const std::string& pin = "1") {
        return "<LayerFeature layerRef='" + layer + "'><Set><Pad padstackDefRef='S'><Location x='" +
               std::to_string(x) + "' y='" + std::to_string(y) + "'/>" + shape +
               "<PinRef componentRef='U1' pin='" + pin + "'/></Pad></Set></LayerFeature>";
    }

    std::string head;
    std::string other_steps;
    std::string component =
        R"(<Component refDes="U1" packageRef="P" part="NE555" layerRef="T"><Location x="10" y="5"/></Component>)";
    std::string step;
    Pipeline pipeline;
};

const std::string round_land = "<Circle diameter='2'/>";

} // namespace

BOOST_FIXTURE_TEST_SUITE(ipc2581, IpcDocument)

BOOST_AUTO_TEST_CASE(standard_shapes_cover_their_areas) {
    constexpr double pi = std::numbers::pi;
    const std::map<std::string, double> areas{
        {"<Oval width='4' height='2'/>", 4 + pi},
        {"<RectCham width='4' height='2' chamfer='1' upperLeft='TRUE'/>", 7.5},
        {"<RectRound width='4' height='2' radius='1' upperLeft='true' lowerLeft='true'/>",
         6 + pi / 2},
        {"<RectCorner lowerLeftX='0' lowerLeftY='0' upperRightX='3' upperRightY='2'/>", 6},
        {"<Diamond width='4' height='2'/>", 4},
        {"<Triangle base='4' height='2'/>", 4},
        {"<Hexagon length='2'/>", 1.5 * std::sqrt(3)},
        {"<Donut shape='SQUARE' outerDiameter='3' innerDiameter='1'/>", 8},
        {"<Thermal shape='SQUARE' outerDiameter='4' innerDiameter='2' spokeCount='4' "
         "spokeWidth='0.5' spokeStartAngle='0'/>",
         10},
        {"<Butterfly shape='ROUND' diameter='2'/>", pi / 2},
        {"<UserSpecial><Line startX='0' startY='0' endX='2' endY='0'>"
         "<LineDesc lineWidth='2'/></Line></UserSpecial>",
         4 + pi},
    };
    for (const auto& [shape, want] : areas) {
        step = pad("T", 9, 5, shape);
        double area = 0;
        for (const Ring& ring : outline_of(read().parts.at(0).pads.at(0).lands.at(0)).rings) {
            area += signed_area(ring);
        }
        BOOST_TEST(near(area, want, 0.03), shape);
    }
}

BOOST_AUTO_TEST_CASE(altium_s_export_is_placed_by_pads_as_its_board_is) {
    BOOST_TEST(!board_details(read()).placed_by_pads);
    const std::string altium = replaced(text(), "<Ecad>", "<Ecad name='output PCB cad-data'>");
    BOOST_TEST(board_details(pipeline.read(altium, "", {})).placed_by_pads);
}

BOOST_AUTO_TEST_CASE(a_part_without_placed_pads_takes_its_package_s_and_the_netlist_s_nets) {
    step = "<LogicalNet name='OUT'><PinRef componentRef='U1' pin='2'/></LogicalNet>";
    const Board board = read();
    BOOST_TEST(board.parts.at(0).value == "NE555");
    BOOST_TEST(near(board.parts[0].pads.at(1).position, {11, -5.5}));
    BOOST_TEST(board.nets[board.parts[0].pads.at(1).net] == "OUT");
    BOOST_TEST(near(board.drill_origin, {1, -2}));
}

BOOST_AUTO_TEST_CASE(a_back_package_is_mirrored_unless_it_is_stored_so) {
    component = "<Component refDes='U1' packageRef='P' layerRef='I' part='X'>"
                "<Xform mirror='true'/><Location x='10' y='5'/></Component>";
    // The package's pins lie above its middle; stored mirrored, they end below it.
    for (const double y : {5.5, 4.5}) {
        step = pad("B", 11, y, round_land) + pad("B", 9, y, round_land, "2");
        const Part part = read().parts.at(0);
        BOOST_TEST((part.side == Side::back));
        BOOST_TEST(near(part.angle, 180));
        BOOST_TEST(
            near(Placement(part.position, part.angle)(midpoint(part.bounds.min, part.bounds.max)),
                 {10, -y}));
    }
}

BOOST_AUTO_TEST_CASE(placed_pad_stacks_give_pins_and_blind_vias_once) {
    const auto stack = [](const std::string& net, const std::string& hole, const std::string& x,
                          const std::string& pin) {
        return "<PadStack net='" + net + "'><LayerHole diameter='0.8' x='" + x + "' y='5' " + hole +
               "</LayerHole><LayerPad layerRef='T'><Location x='" + x + "' y='5'/>" + round_land +
               pin + "</LayerPad></PadStack>";
    };
    component =
        stack("No Net", "platingStatus='PLATED'>", "9", "<PinRef componentRef='U1' pin='1'/>") +
        stack("A", "platingStatus='VIA'><Span fromLayer='T' toLayer='I'/>", "3", "") + component;
    step = "<LayerFeature layerRef='D'><Set><Hole diameter='0.8' platingStatus='VIA' x='3' y='5'/>"
           "</Set></LayerFeature>";
    const Board board = read();
    BOOST_TEST(board.parts.at(0).pads.at(0).hole.has_value());
    BOOST_TEST(board.parts[0].pads[0].net == no_net);
    BOOST_TEST_REQUIRE(board.vias.size() == 1U);
    BOOST_TEST(board.layers[board.vias[0].last_layer].name == "I");
}

BOOST_AUTO_TEST_CASE(a_pad_may_leave_its_shape_and_hole_to_its_definition) {
    step =
        "<PadStackDef name='S'><PadstackHoleDef diameter='0.7' platingStatus='PLATED' x='0' y='0'/>"
        "<PadstackPadDef layerRef='T' padUse='REGULAR'>" +
        round_land + "</PadstackPadDef></PadStackDef>" + pad("T", 9, 5, "");
    const Pad got = read().parts.at(0).pads.at(0);
    BOOST_TEST(got.lands.at(0).size.width == 2);
    BOOST_TEST(got.hole.value().size.width == 0.7);
}

BOOST_AUTO_TEST_CASE(a_slot_drawn_as_an_outline_is_its_pad_s_hole) {
    step = pad("T", 9, 5, round_land) + pad("B", 9, 5, round_land) +
           "<LayerFeature layerRef='D'><Set><SlotCavity platingStatus='PLATED'><Outline><Polygon>"
           "<PolyBegin x='8.7' y='4.5'/><PolyStepSegment x='8.7' y='5.5'/>"
           "<PolyStepCurve x='9.3' y='5.5' centerX='9' centerY='5.5' clockwise='true'/>"
           "<PolyStepSegment x='9.3' y='4.5'/>"
           "<PolyStepCurve x='8.7' y='4.5' centerX='9' centerY='4.5' clockwise='true'/>"
           "</Polygon></Outline></SlotCavity></Set></LayerFeature>";
    const Hole hole = read().parts.at(0).pads.at(0).hole.value();
    BOOST_TEST((hole.form == HoleForm::slot));
    BOOST_TEST(near({hole.size.width, hole.size.height}, {1.6, 0.6}, 0.005));
    BOOST_TEST(near(std::abs(std::remainder(hole.angle, 180)), 90));
}

BOOST_AUTO_TEST_CASE(revision_a_and_prefixed_names_reach_the_bom) {
    head = "<Bom><BomItem packageRef='PKG:DIP8' description='Timer'>"
           "<RefDes name='CMP:U1' populate='FALSE'/><Characteristics>"
           "<Textual textualCharacteristicName='COMP_VALUE' textualCharacteristicValue='555'/>"
           "</Characteristics></BomItem></Bom>";
    const Part part = read().parts.at(0);
    BOOST_TEST(part.value == "555");
    BOOST_TEST(part.footprint == "DIP8");
    BOOST_TEST(*find_field(part.fields, "Description") == "Timer");
    BOOST_TEST(!part.fitted);
}

BOOST_AUTO_TEST_CASE(a_panel_repeats_the_board_from_its_datum) {
    other_steps = "<Step name='panel'><StepRepeat stepRef='board' x='100' y='0' nx='2' ny='3' "
                  "dx='30' dy='20' angle='0' mirror='true'/></Step>";
    BOOST_TEST(read().parts.size() == 1U);
    const Board panel = read({{"board", "panel"}});
    BOOST_TEST_REQUIRE(panel.parts.size() == 6U);
    BOOST_TEST(near(panel.parts[5].position, {121, -43}));
    BOOST_TEST((panel.parts[5].side == Side::back));
}

BOOST_AUTO_TEST_CASE(a_zipped_file_is_found) {
    BOOST_TEST(pipeline.read(zip_of({{"out/b.cvg", text()}}), "").metadata.format == "ipc2581");
}

BOOST_AUTO_TEST_CASE(what_is_lacking_is_said) {
    component = "<Component refDes='U1' packageRef='P' part='P' layerRef='T'/>";
    step = pad("T", 9, 5, "<StandardPrimitiveRef id='gone'/>");
    read();
    BOOST_TEST(pipeline.warned("no value for 1 of its 1 parts; add the design's BOM"));
    BOOST_TEST(pipeline.warned("lacks the shape 'gone'"));
    component.clear();
    read();
    BOOST_TEST(pipeline.warned("has no components"));
    BOOST_TEST(mentions(error_from([&] { pipeline.read("<IPC-2581><Bom/></IPC-2581>", ""); }),
                        "holds no board"));
}

BOOST_AUTO_TEST_CASE(errors_name_the_line) {
    step = "\n" + pad("T", 9, 5, "<Circle diameter='wide'/>");
    BOOST_TEST(mentions(error_from([&] { read(); }), ":7:"));
    BOOST_TEST(mentions(error_from([&] { read(); }), "'diameter' of <Circle> must be a number"));
    BOOST_TEST(
        mentions(error_from([&] { pipeline.read(text().substr(0, 200), ""); }), "cut short"));
}

BOOST_AUTO_TEST_SUITE_END()
