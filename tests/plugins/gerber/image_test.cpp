#include "sets.h"

#include <pcbx/support/bounds.h>

#include <numbers>

namespace pcbx::test {
namespace {

struct ImageFixture : GerberFixture {
    std::vector<Drawing> drawn(const std::string& commands) {
        return set_of({{"a.gto", plot(commands)}}).drawings;
    }
    Pad flashed(const std::string& definition) {
        return pads_of(set_of({{"a.gtl", plot(definition + "D20*" + at(10, 5))}})).at(0);
    }
    std::string error_in(const std::string& commands) {
        return error_from([&] { drawn(commands); });
    }
};

double area_of(const Polygon& polygon) {
    double area = 0;
    for (const Ring& ring : polygon.rings) {
        area += signed_area(ring);
    }
    return std::abs(area);
}

double area_of(const Drawing& drawing) { return area_of(std::get<Polygon>(drawing.shape)); }
Point end_of_line(const Drawing& drawing) { return std::get<Segment>(drawing.shape).end; }

} // namespace

BOOST_FIXTURE_TEST_SUITE(image, ImageFixture)

BOOST_AUTO_TEST_CASE(coordinates_and_operations_are_modal) {
    const auto lines = drawn("G54D10*X1000Y2000D02*G01X-3000D01*Y\n500*");
    BOOST_TEST_REQUIRE(lines.size() == 2U);
    BOOST_TEST(near(end_of_line(lines[0]), {-3, -2}));
    BOOST_TEST(near(end_of_line(lines[1]), {-3, -0.5}));
    BOOST_TEST(near(lines[1].width, 0.2));
}

BOOST_AUTO_TEST_CASE(deprecated_formats_are_read) {
    const auto end = [&](const std::string& commands) {
        return end_of_line(drawn(commands).back());
    };
    BOOST_TEST(near(end("%FSTAX24Y24*%G70*D10*X01Y-005D01*"), {25.4, 12.7}));
    BOOST_TEST(near(end("%FSLIX33Y33*%D10*X1000Y1000D02*X1000D01*"), {2, -1}));
    BOOST_TEST(near(end("%MIA1B0*SFA2B2*OFA1B0*%D10*X1000Y1000D01*"), {-1, -2}));
    BOOST_TEST(near(end("%IR90*%D10*X1000Y0D01*"), {0, -1}));
    BOOST_TEST(near(end("G04 *** stars *** in a comment*\nD10*X1.5Y0D01*"), {1.5, 0}));
}

BOOST_AUTO_TEST_CASE(arcs_turn_as_told_in_both_quadrant_modes) {
    const auto arc = [&](const std::string& commands) {
        return std::get<Arc>(drawn("D10*X2000Y0D02*" + commands).at(0).shape);
    };
    BOOST_TEST(near(arc("G03X0Y2000I-2000J0D01*").sweep, 90));
    BOOST_TEST(near(arc("G02X0Y2000I-2000J0D01*").sweep, -270));
    BOOST_TEST(near(arc("G02I-2000D01*").sweep, -360));
    BOOST_TEST(near(arc("G74*G03X0Y2000I2000J0D01*").centre, {0, 0}));
    BOOST_TEST(near(arc("G74*G02X0Y2000I0J2000D01*").centre, {2, -2}));
}

BOOST_AUTO_TEST_CASE(a_rectangle_sweeps_an_area) {
    BOOST_TEST(near(area_of(drawn("D11*X3000Y4000D01*").at(0)), 0.6 + 3 * 0.6 + 4 * 1));
}

BOOST_AUTO_TEST_CASE(each_contour_is_a_region_and_clear_objects_erase_earlier_ones) {
    const auto drawings = drawn("G36*X0Y0D02*X4000D01*Y4000D01*X0D01*Y0D01*"
                                "X9000Y0D02*G03X9000Y0I1000J0D01*G37*G01*"
                                "%LPC*%D11*X2000Y2000D03*%LPD*%D10*X2000Y2000D03*");
    BOOST_TEST_REQUIRE(drawings.size() == 3U);
    BOOST_TEST(near(area_of(drawings[0]), 16 - 0.6));
    BOOST_TEST(near(area_of(drawings[1]), std::numbers::pi, 0.01));
    BOOST_TEST(std::holds_alternative<Circle>(drawings[2].shape));
}

BOOST_AUTO_TEST_CASE(macros_that_are_plain_shapes_become_those) {
    const Pad turned = flashed("%AMM*0 a comment*$3=(1+$1)X2-$2/2*21,1,$3,1,1,0,30*%%ADD20M,1X2*%");
    BOOST_TEST((turned.lands[0].form == LandForm::rectangle));
    BOOST_TEST(near(turned.angle, 30));
    BOOST_TEST(near(turned.lands[0].size.width, 3, 1e-4));
    BOOST_TEST(near(turned.position, {10 + std::sqrt(0.75), -5.5}, 1e-4));
    const Land oval = flashed("%AMM*20,1,1,-1,0,1,0,0*1,1,1,-1,0*1,1,1,1,0*%%ADD20M*%").lands.at(0);
    BOOST_TEST((oval.form == LandForm::oval));
    BOOST_TEST(near(oval.size.width, 3, 0.005));
}

BOOST_AUTO_TEST_CASE(every_primitive_has_its_area) {
    const auto area = [&](const std::string& body) {
        return area_of(flashed("%AMM*" + body + "*%%ADD20M*%").lands.at(0).outline);
    };
    BOOST_TEST(near(area("4,1,3,0,0,2,0,0,1,0,0,0"), 1));
    BOOST_TEST(near(area("5,1,6,0,0,2,0"), 1.5 * std::numbers::sqrt3, 1e-4));
    BOOST_TEST(near(area("22,1,2,2,0,0,0*21,0,1,1,1,1,0"), 3));
    BOOST_TEST(near(area("7,0,0,4,2,0.1,45"), 3 * std::numbers::pi - 0.4, 0.02));
    BOOST_TEST(near(area("6,0,0,4,0.5,0.5,2,0,0,0"), 2.5 * std::numbers::pi, 0.03));
    BOOST_TEST(near(area_of(flashed("%ADD20R,2X2X1*%").lands.at(0).outline),
                    4 - std::numbers::pi / 4, 0.01));
}

BOOST_AUTO_TEST_CASE(blocks_are_mirrored_turned_and_scaled_in_that_order) {
    const auto drawings = drawn("%ABD20*%D10*X0Y0D02*X1000Y0D01*%AB*%"
                                "%LMX*%%LR90*%%LS2*%D20*X5000Y5000D03*");
    BOOST_TEST_REQUIRE(drawings.size() == 1U);
    BOOST_TEST(near(end_of_line(drawings[0]), {5, -3}));
    BOOST_TEST(near(drawings[0].width, 0.4));
}

BOOST_AUTO_TEST_CASE(a_clear_flash_of_a_block_inverts_it) {
    const auto drawings = drawn("%ABD20*%D12*X0Y0D03*%LPC*%D10*X0Y0D03*%AB*%"
                                "%LPD*%D11*X0Y0D03*%LPC*%D20*X0Y0D03*");
    BOOST_TEST_REQUIRE(drawings.size() == 1U);
    BOOST_TEST(near(std::get<Circle>(drawings[0].shape).radius, 0.1));
}

BOOST_AUTO_TEST_CASE(step_and_repeat_ends_at_the_next_one) {
    const auto dots = drawn("%SRX3Y2I5J4*%D10*X0Y0D03*%SR*%X-1000Y0D03*");
    BOOST_TEST_REQUIRE(dots.size() == 7U);
    BOOST_TEST(near(std::get<Circle>(dots[5].shape).centre, {10, -4}));
}

BOOST_AUTO_TEST_CASE(faults_name_the_member_and_the_line) {
    BOOST_TEST(mentions(error_in("\nD99*X0Y0D03*"), "(a.gto):5:5: error: the aperture D99"));
    BOOST_TEST(mentions(error_in("what*"), "'what' is no Gerber command"));
    BOOST_TEST(mentions(error_in("%AMM*1,1,1/0,0,0*%%ADD20M*%D20*D03*"), "'1/0'"));
    BOOST_TEST(mentions(error_in("%ABD20*%"), "inside a block"));
    BOOST_TEST(mentions(error_from([&] {
                            set_of({{"a.gtl", "G04*\nD10*X1Y1D03*M02*"}});
                        }),
                        "RS-274-D"));
    BOOST_TEST(mentions(error_from([&] {
                            set_of({{"a.gtl", "%FSLAX33Y33*%X1"}});
                        }),
                        "ends in the middle"));
    drawn("%KOD*%");
    BOOST_TEST(warned("'KO' is not known"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
