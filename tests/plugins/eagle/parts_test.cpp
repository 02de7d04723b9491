#include "design.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

namespace pcbx::test {
namespace {

std::vector<Pad> pads_of(const std::string& package, const std::string& rules = "") {
    return Design{.package = package, .rules = rules}.read().parts.at(0).pads;
}

std::string through_pad(const std::string& attributes) {
    return "<pad name='1' x='0' y='0' " + attributes + "/>";
}

} // namespace

BOOST_AUTO_TEST_SUITE(parts)

BOOST_AUTO_TEST_CASE(the_ring_is_a_share_of_the_drill_within_limits) {
    const auto pads = pads_of(
        through_pad("drill='0.6'") + through_pad("drill='1.6'") + through_pad("drill='3'") +
            through_pad("drill='1' diameter='1.4224'") + through_pad("drill='1' diameter='2'"),
        rule("rvPadTop", "0.25") + rule("rlMinPadTop", "10mil") + rule("rlMaxPadTop", "0.508mm"));
    const std::vector<double> diameters{1.108, 2.4, 4.016, 1.508, 2};
    for (std::size_t i = 0; i < diameters.size(); ++i) {
        BOOST_TEST(near(pads.at(i).lands.at(0).size.width, diameters[i]));
    }
    BOOST_TEST(near(pads[0].hole->size.width, 0.6));
}

BOOST_AUTO_TEST_CASE(every_pad_shape) {
    std::string package;
    for (const std::string shape : {"round", "square", "octagon", "long", "offset"}) {
        package += through_pad("drill='1' diameter='2' rot='R90' shape='" + shape + "'");
    }
    const auto pads = pads_of(package, rule("psElongationLong", "50"));
    BOOST_TEST((pads[0].lands.at(0).form == LandForm::circle));
    BOOST_TEST((pads[1].lands.at(0).form == LandForm::rectangle));
    BOOST_TEST(pads[2].lands.at(0).chamfered == corner::all);
    BOOST_TEST(near(pads[2].lands.at(0).chamfer, 0.586, 0.001));
    BOOST_TEST(near(bounds_of(pads[3]).min, {9, -21.5}));
    BOOST_TEST(near(bounds_of(pads[4]).min, {9, -23}));
    BOOST_TEST(near(bounds_of(pads[4]).max, {11, -19}));
}

BOOST_AUTO_TEST_CASE(the_rules_for_each_side_hold_for_mirrored_parts_too) {
    const Board board = Design{.package = through_pad("drill='1' diameter='1.8' shape='square'"),
                               .rules = rule("rlMinPadBottom", "0.5mm") + rule("psBottom", "1") +
                                        rule("layerSetup", "(1*2*15*16)"),
                               .elements = element("name='A' x='0' y='0'") +
                                           element("name='B' x='0' y='0' rot='MR0'")}
                            .read();
    for (const Part& part : board.parts) {
        BOOST_TEST(part.pads.at(0).lands.size() == 3U);
        for (const Land& land : part.pads[0].lands) {
            BOOST_TEST(near(land.size.width, land.front ? 1.8 : land.back ? 2 : 1.508));
            BOOST_TEST((land.form == (land.front ? LandForm::rectangle : LandForm::circle)));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_pad_marked_first_is_the_first_pin_and_takes_that_shape) {
    const auto pads =
        pads_of(through_pad("drill='1'") + "<pad name='K' x='2' y='0' drill='1' first='yes'/>",
                rule("psFirst", "0"));
    BOOST_TEST(!pads[0].first_pin);
    BOOST_TEST(pads[1].first_pin);
    BOOST_TEST((pads[0].lands.at(0).form == LandForm::circle));
    BOOST_TEST((pads[1].lands.at(0).form == LandForm::rectangle));
}

// The last two radii are half the pens with which Eagle 9 plots such pads under these rules.
BOOST_AUTO_TEST_CASE(surface_pads_are_rounded_by_the_library_or_the_rules) {
    const auto pads = pads_of("<smd name='1' x='0' y='0' dx='1' dy='3' layer='1' roundness='50'/>"
                              "<smd name='2' x='0' y='0' dx='1.2' dy='2' layer='1'/>"
                              "<smd name='3' x='0' y='0' dx='0.6' dy='1.35' layer='16'/>",
                              rule("srRoundness", "0") + rule("srMinRoundness", "2mil") +
                                  rule("srMaxRoundness", "2mil"));
    BOOST_TEST(near(pads[0].lands.at(0).corner_radius, 0.25));
    BOOST_TEST(near(pads[1].lands.at(0).corner_radius, 0.048));
    BOOST_TEST(near(pads[2].lands.at(0).corner_radius, 0.051));
    BOOST_TEST((pads[2].lands[0].back && !pads[2].lands[0].front));
}

BOOST_AUTO_TEST_CASE(a_mirrored_part_is_turned_and_then_reflected) {
    for (const int angle : {0, 30, 90, 180, 255}) {
        const Board board =
            Design{.package =
                       "<smd name='1' x='2' y='1' dx='1' dy='0.5' layer='1'/>"
                       "<wire x1='1' y1='0' x2='-1' y2='0' curve='180' width='0' layer='21'/>",
                   .elements =
                       element("name='U1' x='10' y='20' rot='MR" + std::to_string(angle) + "'")}
                .read();
        const auto placed = [&](double x, double y) {
            const double c = std::cos(to_radians(angle));
            const double s = std::sin(to_radians(angle));
            return Point{10 - (x * c - y * s), -(20 + x * s + y * c)};
        };
        const Part& part = board.parts.at(0);
        BOOST_TEST((part.side == Side::back));
        BOOST_TEST(near(part.angle, normalised_angle(180 - angle)));
        BOOST_TEST(near(part.pads.at(0).position, placed(2, 1)));
        BOOST_TEST(part.pads[0].lands.at(0).back);
        const Arc& arc = shape_of<Arc>(part.drawings);
        BOOST_TEST(near(point_at(arc, arc.start_angle + arc.sweep / 2), placed(0, 1)));
        BOOST_TEST(is_on(board, part.drawings[0].layer, LayerRole::silkscreen, Side::back));
        BOOST_TEST(near(part.bounds.min, fitted_bounds(part).min));
        BOOST_TEST(near(part.bounds.max, fitted_bounds(part).max));
    }
}

BOOST_AUTO_TEST_CASE(libraries_of_one_name_are_told_apart_by_urn) {
    const Board board =
        Design{.package = through_pad("drill='1'"),
               .libraries = "<library name='lib' urn='urn:7'><packages><package name='P'>"
                            "<smd name='1' x='0' y='0' dx='1' dy='1' layer='1'/>"
                            "</package></packages></library>",
               .elements = element("name='A' x='0' y='0'") +
                           element("name='B' x='0' y='0' library_urn='urn:7'")}
            .read();
    BOOST_TEST((part_named(board, "A").mounting == Mounting::through_hole));
    BOOST_TEST((part_named(board, "B").mounting == Mounting::surface));
}

BOOST_AUTO_TEST_CASE(attributes_become_fields_and_the_title_block) {
    const Board board =
        Design{.board = "<attributes><attribute name='REV' value='B'/></attributes>",
               .elements = element("name='R1' value='1k' x='0' y='0' populate='no'",
                                   "<attribute name='MPN' value='A&amp;B' display='off'/>"
                                   "<attribute name='VALUE' value='1k' display='off'/>"
                                   "<attribute name='COMPANY' value='Works'/>")}
            .read();
    const Part& part = board.parts.at(0);
    BOOST_TEST((part.fields == std::vector<Field>{{"COMPANY", "Works"}, {"MPN", "A&B"}}));
    BOOST_TEST(!part.fitted);
    BOOST_TEST(!part.in_placement);
    BOOST_TEST(board.metadata.revision == "B");
    BOOST_TEST(board.metadata.company == "Works");
}

BOOST_AUTO_TEST_CASE(a_part_without_its_package_is_kept_with_a_warning) {
    Pipeline pipeline;
    const Design design{.elements = "<element name='R1' library='lib' package='Q' x='1' y='2'/>"};
    BOOST_TEST(near(part_named(pipeline.read(design.xml(), "eagle"), "R1").position, {1, -2}));
    BOOST_TEST(pipeline.warned("library 'lib' has no package 'Q'"));
}

BOOST_AUTO_TEST_CASE(a_slot_pad_is_long_along_its_own_x) {
    const Board board = Design{.package = "<pad name='1' x='0' y='0' drill='0.8' diameter='1.6' "
                                          "shape='slot' slotLength='2.4' rot='R90'/>",
                               .rules = rule("psTop", "0")}
                            .read();
    const Pad& pad = board.parts.at(0).pads.at(0);
    BOOST_TEST((pad.angle == 90 && pad.hole->form == HoleForm::slot));
    BOOST_TEST((pad.hole->size == Size{2.4, 0.8}));
    BOOST_TEST((pad.lands.size() == 1U && pad.lands[0].form == LandForm::oval));
    BOOST_TEST(near({pad.lands[0].size.width, pad.lands[0].size.height}, {3.2, 1.6}));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
