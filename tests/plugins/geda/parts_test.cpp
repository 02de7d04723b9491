#include "boards.h"

#include <pcbx/support/pads.h>

#include <numbers>

namespace pcbx::test {
namespace {

std::string pin_at(const std::string& position, const std::string& number) {
    return "Pin[" + position + R"( 1mm 1mm 1mm 0.5mm "" ")" + number + "\" \"\"]\n";
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(parts, GedaFixture)

BOOST_AUTO_TEST_CASE(a_pad_is_a_stroke) {
    const Board board = board_with(element("U1", R"x(
        Pad[0 -1mm 0 1mm 0.5mm 0 0 "" "1" "square"]
        Pad[3mm 0 6mm -4mm 1mm 0 0 "" "2" "onsolder"]
        Pad[8mm 0 8mm 0 1mm 0 0 "" "3" ""]
        Pad[9mm 1mm 1mm 3mm 0 0 "" "4" "square"])x"));
    const std::vector<Pad>& pads = board.parts.at(0).pads;
    BOOST_TEST((pads.at(0).lands.at(0).size == Size{0.5, 2.5}));
    BOOST_TEST((pads[0].lands[0].form == LandForm::rectangle));
    BOOST_TEST((pads[0].first_pin && pads[0].lands[0].front && !pads[0].lands[0].back));

    BOOST_TEST(near(pads.at(1).position, {14.5, 18}));
    BOOST_TEST(near(pads[1].angle, 53.130102));
    BOOST_TEST(near(pads[1].lands.at(0).size.width, 6));
    BOOST_TEST((pads[1].lands[0].form == LandForm::oval && pads[1].lands[0].back));
    BOOST_TEST((pads.at(2).lands.at(0).form == LandForm::circle));
    BOOST_TEST(near(pads.at(3).position, {19, 21}));
    BOOST_TEST((pads[3].lands.at(0).size == Size{1, 3}));
    BOOST_TEST((board.parts[0].mounting == Mounting::surface));
}

BOOST_AUTO_TEST_CASE(pin_shapes_by_name_and_by_number) {
    const Board board = board_with(element("J1", R"x(
        Pin[0 0 2mm 0 0 1mm "" "1" "thermal(0,2X),square"]
        Pin[0 0 2mm 0 0 1mm "" "2" 0x801]
        Pin[0 0 4mm 0 0 3mm "" "3" "hole"])x"));
    const std::vector<Pad>& pads = board.parts.at(0).pads;
    BOOST_TEST(near(signed_area(outline_of(pads.at(0).lands.at(0)).rings.at(0)), 4));
    // A regular octagon that is 2 across its flats.
    BOOST_TEST(near(signed_area(outline_of(pads.at(1).lands.at(0)).rings.at(0)),
                    8 * (std::numbers::sqrt2 - 1)));
    BOOST_TEST((pads.at(2).lands.empty() && !pads[2].hole->plated));
    BOOST_TEST(pads[2].hole->size.width == 3);
}

BOOST_AUTO_TEST_CASE(a_part_stands_at_the_mean_of_its_pads_unless_it_asks_for_its_mark) {
    const std::string pins = pin_at("0 0", "1") + pin_at("4mm 0", "2");
    const Board board = board_with(element("R1", pins) +
                                   element("R2", pins + R"x(Attribute("xy-centre" "origin"))x"));
    BOOST_TEST(near(board.parts.at(0).position, {12, 20}));
    BOOST_TEST(near(board.parts[0].bounds.min, {-2.5, -0.5}));
    BOOST_TEST(near(board.parts.at(1).position, {10, 20}));
    BOOST_TEST(near(board.drill_origin, {0, 80}));
}

BOOST_AUTO_TEST_CASE(the_angle_follows_the_first_pin) {
    const auto angle = [&](const std::string& contents, const std::string& flags = "") {
        return board_with(element("U1", contents, flags)).parts.at(0).angle;
    };
    const auto two_pins = [](const std::string& first) {
        return pin_at(first, "1") + pin_at("0 0", "2");
    };
    BOOST_TEST(angle(two_pins("-1mm 0")) == 0);
    BOOST_TEST(angle(two_pins("0 1mm")) == 90);
    BOOST_TEST(angle(two_pins("1mm 0")) == 180);
    BOOST_TEST(angle(two_pins("0 -1mm")) == 270);
    // On the back the footprint's Y is negated before it is turned.
    BOOST_TEST(angle(two_pins("-1mm 0"), "onsolder") == 0);
    BOOST_TEST(angle(two_pins("0 1mm"), "onsolder") == 90);

    const std::string others = pin_at("-1mm 0", "3") + pin_at("1mm 0", "4");
    BOOST_TEST(angle(others + pin_at("0 -1mm", "1")) == 0);
    BOOST_TEST(angle(others + pin_at("-2mm 2mm", "A1")) == 90);
    BOOST_TEST(angle(others + pin_at("-2mm 2mm", "1"), "onsolder") == 0);
    BOOST_TEST(angle(pin_at("0 0", "1") + pin_at("1mm 0", "2") + pin_at("-1mm 0", "3")) == 270);
    BOOST_TEST(angle(others) == 0);
    BOOST_TEST(angle(others + R"x(Attribute("xy-fixed-rotation" "30"))x") == 30);
}

BOOST_AUTO_TEST_CASE(a_part_off_the_axes_keeps_its_slant) {
    // Two upright pads at x = -1 and x = 1, turned by 30 degrees.
    const std::string pads = R"x(
        Pad[-1.1160mm 0.0670mm -0.6160mm 0.9330mm 1mm 0 0 "" "1" "square"]
        Pad[0.6160mm -0.9330mm 1.1160mm -0.0670mm 1mm 0 0 "" "2" "square"])x";
    const Board board = board_with(element("R1", pads) + element("R2", pads, "onsolder"));
    for (const Part& part : board.parts) {
        BOOST_TEST(near(part.angle, 30));
        BOOST_TEST(near(part.bounds.max, {1.5, 1}, 1e-3));
    }
}

BOOST_AUTO_TEST_CASE(fields_and_nameless_artwork) {
    const Board board =
        board_with(element("R1", R"x(Attribute("mpn" "A") Attribute("mpn" "B"))x") +
                   element("", "ElementLine[0 0 1mm 0 0.2mm]") + element("", pin_at("0 0", "1")));
    BOOST_TEST((board.parts.at(0).fields == std::vector<Field>{{"mpn", "A"}}));
    BOOST_TEST((board.parts[0].value == "val" && board.parts[0].footprint == "fp"));
    BOOST_TEST((board.parts[0].in_bom && !board.parts[0].in_placement));
    BOOST_TEST(!board.parts.at(1).in_bom);
    BOOST_TEST((board.parts.at(2).in_bom && board.parts[2].in_placement));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
