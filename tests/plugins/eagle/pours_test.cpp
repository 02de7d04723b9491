// Probes have the model's Y, which is the negative of Eagle's.
#include "design.h"
#include "sdk/poured.h"

namespace pcbx::test {
namespace {

std::string polygon_over(int reach, const std::string& attributes, int layer = 1) {
    std::string xml = "<polygon layer='" + std::to_string(layer) + "' " + attributes + ">";
    for (const auto& [x, y] : {std::pair(-1, -1), {1, -1}, {1, 1}, {-1, 1}}) {
        xml +=
            "<vertex x='" + std::to_string(x * reach) + "' y='" + std::to_string(y * reach) + "'/>";
    }
    return xml + "</polygon>";
}

/// Ground is poured with a pen of 0.2 to 10 from the origin, where a part has its pad 1.
Design poured(const std::string& attributes = "", const std::string& other_signal = "",
              const std::string& in_ground = "<via x='-8' y='8' drill='0.3'/>") {
    return {.rules = rule("mdWireWire", "0.2mm") + rule("mdWirePad", "0.3mm") +
                     rule("mdWireVia", "0.4mm") + rule("mdCopperDimension", "0.5mm") +
                     rule("slThermalIsolate", "0.25mm"),
            .elements = element("name='U1' value='v' x='0' y='0'"),
            .signals = "<signal name='GND'>" + polygon_over(10, "width='0.2' " + attributes) +
                       in_ground + "</signal><signal name='N' class='1'>" + other_signal +
                       "</signal>"};
}

const std::string upright_track = "<wire x1='5' y1='-3' x2='5' y2='3' width='0.2' layer='1'/>";
const std::string grounded_pad = "<contactref element='U1' pad='1'/>";

} // namespace

BOOST_AUTO_TEST_SUITE(pours)

BOOST_AUTO_TEST_CASE(each_kind_of_copper_has_its_own_rule) {
    Design design = poured("", upright_track + "<via x='-5' y='0' drill='0.4' diameter='1'/>");
    design.package = "<smd name='1' x='0' y='0' dx='2' dy='2' layer='1'/>";
    const Board board = design.read();
    BOOST_TEST(poured_at(board, {{5.29, 0}, {5.31, 0}, {1.29, 0}, {1.31, 0}}) == ".#.#");
    BOOST_TEST(poured_at(board, {{-5.89, 0}, {-5.91, 0}, {10.09, 0}, {10.11, 0}}) == ".##.");
}

BOOST_AUTO_TEST_CASE(isolate_and_net_classes_widen_the_gap) {
    BOOST_TEST(poured_at(poured("isolate='1'", upright_track).read(), {{6.09, 0}, {6.11, 0}}) ==
               ".#");
    Design design = poured("", upright_track);
    const std::string own = "<classes><class number='1'><clearance class='1' value='0.7'/>";
    design.board = own + "</class></classes>";
    BOOST_TEST(poured_at(design.read(), {{5.79, 0}, {5.81, 0}}) == ".#");
    design.board = own + "<clearance class='0' value='0.9'/></class></classes>";
    BOOST_TEST(poured_at(design.read(), {{5.99, 0}, {6.01, 0}}) == ".#");
}

BOOST_AUTO_TEST_CASE(the_outline_and_holes_are_kept_clear_of_but_not_milling) {
    Design design = poured();
    design.plain = "<wire x1='8' y1='-20' x2='8' y2='20' width='0' layer='20'/>"
                   "<hole x='0' y='0' drill='4'/>"
                   "<wire x1='-5' y1='-2' x2='-5' y2='2' width='0' layer='46'/>";
    BOOST_TEST(poured_at(design.read(),
                         {{7.49, 0}, {7.51, 0}, {9.5, 0}, {2.49, 0}, {2.51, 0}, {0, 0}, {-5, 0}}) ==
               "#...#.#");
}

BOOST_AUTO_TEST_CASE(restricts_keep_isolate_away_and_cutouts_follow_their_part) {
    Design design = poured("isolate='0.4'");
    design.plain = "<rectangle x1='4' y1='-1' x2='6' y2='1' layer='41'/>"
                   "<rectangle x1='-6' y1='-1' x2='-4' y2='1' layer='42'/>";
    design.package = polygon_over(1, "width='0' pour='cutout'", 16);
    design.elements = element("name='U1' value='v' x='0' y='5' rot='MR0'") +
                      element("name='U2' value='v' x='0' y='-5'");
    BOOST_TEST(
        poured_at(design.read(), {{6.39, 0}, {6.41, 0}, {-5, 0}, {0.99, -5}, {1.01, -5}, {0, 5}}) ==
        ".##.##");
}

BOOST_AUTO_TEST_CASE(spokes_are_half_the_drill_but_one_to_two_pens_wide) {
    const auto with = [](const std::string& pad, const std::string& attributes = "") {
        Design design = poured(attributes, "", grounded_pad);
        design.package = "<pad name='1' x='0' y='0' diameter='2' shape='square' " + pad + "/>";
        return poured_at(design.read(),
                         {{1.1, 0.09}, {1.1, 0.14}, {1.1, 0.19}, {1.1, 0.21}, {1.26, 0.6}});
    };
    BOOST_TEST(with("drill='0.2'") == "#...#");
    BOOST_TEST(with("drill='0.6'") == "##..#");
    BOOST_TEST(with("drill='1.2'") == "###.#");
    BOOST_TEST(with("drill='0.2' thermals='no'") == "#####");
    BOOST_TEST(with("drill='0.2'", "thermals='no'") == "#####");
}

BOOST_AUTO_TEST_CASE(no_spoke_crosses_another_signal) {
    Design design =
        poured("", "<wire x1='1.3' y1='-3' x2='1.3' y2='3' width='0.1' layer='1'/>", grounded_pad);
    design.package = "<smd name='1' x='0' y='0' dx='2' dy='2' layer='1'/>";
    BOOST_TEST(poured_at(design.read(), {{1.1, 0}, {-1.1, 0}, {0, 1.1}, {0, -1.1}}) == ".###");
}

BOOST_AUTO_TEST_CASE(vias_have_thermals_only_if_the_rules_say_so) {
    Design design = poured("", "", "<via x='0' y='0' drill='0.4' diameter='1'/>");
    BOOST_TEST(poured_at(design.read(), {{0.45, 0.45}}) == "#");
    design.rules += rule("slThermalsForVias", "1");
    BOOST_TEST(poured_at(design.read(), {{0.45, 0.45}, {0.6, 0}}) == ".#");
}

BOOST_AUTO_TEST_CASE(orphans_go_unless_asked_for_or_the_signal_has_nothing_else) {
    const std::string fence = "<wire x1='5' y1='-20' x2='5' y2='20' width='0.2' layer='1'/>";
    BOOST_TEST(poured_at(poured("", fence).read(), {{0, 0}, {8, 0}}) == "#.");
    BOOST_TEST(poured_at(poured("orphans='yes'", fence).read(), {{0, 0}, {8, 0}}) == "##");
    BOOST_TEST(poured_at(poured("", fence, "").read(), {{0, 0}, {8, 0}}) == "##");
}

BOOST_AUTO_TEST_CASE(a_higher_rank_number_yields) {
    const Board board = poured("rank='2'", polygon_over(3, "width='0.4'")).read();
    BOOST_TEST(poured_at(board, {{3.19, 0}, {3.21, 0}, {3.39, 0}, {3.41, 0}}) == "#..#");
    BOOST_TEST(!zone_covers(board.zones.at(0), {0, 0}));
}

BOOST_AUTO_TEST_CASE(a_hatch_is_a_lattice_with_drawn_edges) {
    const Board board = poured("pour='hatch' spacing='2'", upright_track).read();
    BOOST_TEST(poured_at(board, {{2.09, 1}, {2.11, 1}, {1, 4.09}, {5.4, 1}, {5, 2}}) == "#.##.");
}

BOOST_AUTO_TEST_CASE(vector_text_is_avoided_by_its_strokes_and_other_text_as_a_whole) {
    const auto with = [](const std::string& font) {
        Design design = poured("orphans='yes'");
        design.plain = "<text x='0' y='0' size='8' layer='1' align='center' " + font + ">O</text>";
        return poured_at(design.read(), {{0, 0}, {0, 3.7}, {0, 5}});
    };
    BOOST_TEST(with("font='vector'") == "#.#");
    BOOST_TEST(with("") == "..#");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
