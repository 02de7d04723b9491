#include "design.h"

#include <pcbx/support/geometry.h>

namespace pcbx::test {
namespace {

std::string ground(const std::string& items) { return "<signal name='GND'>" + items + "</signal>"; }

std::string track_on(int layer) {
    return "<wire x1='0' y1='0' x2='1' y2='0' width='0.2' layer='" + std::to_string(layer) + "'/>";
}

/// A square about the origin, inside the element `tag`.
std::string square_in(const std::string& tag, int reach, const std::string& attributes = "") {
    std::string xml = "<" + tag + " " + attributes + ">";
    for (const auto& [x, y] : {std::pair(-1, -1), {1, -1}, {1, 1}, {-1, 1}}) {
        xml +=
            "<vertex x='" + std::to_string(x * reach) + "' y='" + std::to_string(y * reach) + "'/>";
    }
    return xml + "</" + tag + ">";
}

} // namespace

BOOST_AUTO_TEST_SUITE(signals)

BOOST_AUTO_TEST_CASE(pads_and_the_copper_that_extends_them_get_their_net) {
    const Board board = Design{.package = "<smd name='2' x='5' y='0' dx='1' dy='1' layer='1'/>"
                                          "<smd name='1' x='0' y='0' dx='1' dy='1' layer='1'/>" +
                                          square_in("polygon", 2, "width='0.1' layer='1'"),
                               .signals = ground("<contactref element='U1' pad='1'/>")}
                            .read();
    const Part& part = board.parts.at(0);
    BOOST_TEST(part.pads.at(0).net == no_net);
    BOOST_TEST(board.nets.at(part.pads.at(1).net) == "GND");
    BOOST_TEST(board.nets.at(part.drawings.at(0).net) == "GND");
}

BOOST_AUTO_TEST_CASE(tracks_follow_the_layer_set_up_and_airwires_are_not_copper) {
    const Board board = Design{.rules = rule("layerSetup", "[2:(1+2*15+16):15]"),
                               .signals = ground(track_on(16) + track_on(19) + track_on(15))}
                            .read();
    BOOST_TEST(board.tracks.size() == 2U);
    BOOST_TEST(board.drawings.empty());
    BOOST_TEST(board.tracks.at(0).layer == 3U);
    BOOST_TEST(is_on(board, 3, LayerRole::copper, Side::back));
    BOOST_TEST(board.tracks.at(1).layer == 2U);
    BOOST_TEST(is_on(board, 2, LayerRole::copper, Side::inner));
}

BOOST_AUTO_TEST_CASE(newer_fusion_files_have_the_bottom_on_layer_304) {
    const std::string signals = ground(track_on(304) + track_on(16) + track_on(303) +
                                       "<via x='0' y='0' extent='1-64' drill='0.3'/>"
                                       "<via x='0' y='0' extent='63-64' drill='0.3'/>");
    std::string stackup = "<layerstackup><layerdef type='Core' layer='2'/>";
    for (const std::string layer : {"1", "16", "303", "304"}) {
        stackup += "<layerdef type='Signal' layer='" + layer + "'/>";
    }
    for (const Design& design :
         {Design{.rules = stackup + "</layerstackup>", .signals = signals},
          Design{.drawing = "<layers><layer number='304' name='Bottom'/></layers>",
          .rules = rule("layerSetup", "(1*16*63*64)"),
          .signals = signals}}) {
        const Board board = design.read();
        BOOST_TEST(is_on(board, board.tracks.at(0).layer, LayerRole::copper, Side::back));
        BOOST_TEST(is_on(board, board.tracks.at(1).layer, LayerRole::copper, Side::inner));
        BOOST_TEST(board.vias.at(0).last_layer == 3U);
        BOOST_TEST(board.vias.at(1).first_layer == board.tracks.at(2).layer);
    }
}

BOOST_AUTO_TEST_CASE(vias_are_sized_and_tented_by_the_rules) {
    const Board board =
        Design{.rules = rule("layerSetup", "(1+(2*15)+16)") + rule("rlMinViaOuter", "0.1mm") +
                        rule("rlMinViaInner", "0.15mm") + rule("mlViaStopLimit", "20mil"),
               .signals = ground("<via x='0' y='0' extent='1-16' drill='0.508' shape='square'/>"
                                 "<via x='0' y='0' extent='1-16' drill='0.6' diameter='1.2'/>"
                                 "<via x='0' y='0' extent='1-16' drill='0.3' alwaysstop='yes'/>"
                                 "<via x='0' y='0' extent='2-15' drill='0.3'/>")}
            .read();
    const std::vector<double> diameters{0.762, 1.2, 0.5, 0.6};
    for (std::size_t i = 0; i < diameters.size(); ++i) {
        BOOST_TEST(near(board.vias.at(i).diameter, diameters[i]));
    }
    BOOST_TEST((board.vias[0].form == LandForm::rectangle));
    BOOST_TEST(board.vias[0].tented_front);
    BOOST_TEST(!board.vias[1].tented_front);
    BOOST_TEST(!board.vias[2].tented_back);
    BOOST_TEST((board.vias[3].first_layer == 1 && board.vias[3].last_layer == 2));
}

BOOST_AUTO_TEST_CASE(a_classic_pour_is_its_boundary_and_a_cutout_is_not_copper) {
    const std::string cutout = square_in("polygon", 1, "width='0.2' layer='1' pour='cutout'");
    const Board board =
        Design{.plain = cutout,
               .signals = ground(square_in("polygon", 5, "width='0.2' layer='1'") + cutout)}
            .read({{"fill-pours", "false"}});
    BOOST_TEST(board.zones.size() == 1U);
    BOOST_TEST(!board.zones.at(0).filled);
    BOOST_TEST(board.drawings.size() == 2U);
    for (const Drawing& drawing : board.drawings) {
        BOOST_TEST(is_on(board, drawing.layer, LayerRole::other, Side::none));
    }
}

BOOST_AUTO_TEST_CASE(a_fusion_pour_is_its_stored_fill) {
    const std::string start =
        "<polygonpour layer='16' width='0.3'>" + square_in("polygonoutlineobjects", 9);
    const Board board =
        Design{.signals = ground(start + "<polygonfilldetails><polygonshape layer='16'>" +
                                 square_in("polygonoutlineobjects", 5) +
                                 square_in("polygonoutlinesegments", 5) + "<polygonholelist>" +
                                 square_in("polygonholesegments", 1) +
                                 "</polygonholelist></polygonshape></polygonfilldetails>"
                                 "</polygonpour>" +
                                 start + "</polygonpour>")}
            .read({{"fill-pours", "false"}});
    const Zone& poured = board.zones.at(0);
    BOOST_TEST((poured.filled && poured.width == 0));
    BOOST_TEST(poured.area.rings.size() == 2U);
    BOOST_TEST(
        near(signed_area(poured.area.rings.at(0)) + signed_area(poured.area.rings.at(1)), 96));
    BOOST_TEST(!board.zones.at(1).filled);
    BOOST_TEST(near(signed_area(board.zones[1].area.rings.at(0)), 18 * 18));
}

BOOST_AUTO_TEST_CASE(stitching_repeats_its_template_via) {
    const Board board =
        Design{.signals = ground("<viastitch><template><via x='0' y='0' extent='1-16' drill='0.3' "
                                 "diameter='0.9' solderMask='off'/></template><vias>"
                                 "<pos x='1' y='2'/><pos x='3' y='4'/></vias></viastitch>")}
            .read();
    BOOST_TEST(board.vias.size() == 2U);
    BOOST_TEST(near(board.vias.at(1).position, {3, -4}));
    BOOST_TEST(near(board.vias[1].diameter, 0.9));
    BOOST_TEST(board.vias[1].tented_back);
    BOOST_TEST(board.nets.at(board.vias[1].net) == "GND");
}

BOOST_AUTO_TEST_CASE(a_teardrop_tapers_from_base_to_tip) {
    const Board board =
        Design{.signals = ground("<teardrop layer='1' bl='2' tl='1' bx='0' by='0' tx='0' ty='3'/>")}
            .read();
    const Ring& ring = board.zones.at(0).area.rings.at(0);
    BOOST_TEST(near(signed_area(ring), 4.5));
    BOOST_TEST(contains(ring, {0.9, -0.1}));
    BOOST_TEST(!contains(ring, {0.9, -2.9}));
}

BOOST_AUTO_TEST_CASE(what_cannot_be_connected_is_reported) {
    const Design design{.rules = rule("layerSetup", "(1*16)"),
                        .signals = ground(track_on(2) + "<contactref element='U1' pad='9'/>")};
    Pipeline pipeline;
    BOOST_TEST(pipeline.read(design.xml(), "eagle").tracks.empty());
    BOOST_TEST(pipeline.warned("layer set-up"));
    BOOST_TEST(pipeline.warned("a pad that is not on the board"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
