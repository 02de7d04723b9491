#include "fixture.h"

#include <pcbx/support/details.h>

using namespace pcbx;
using namespace pcbx::test;

namespace {

struct ChecksFixture : OrderFixture {
    ChecksFixture() {
        board.layers = {{.role = LayerRole::outline}};
        board.drawings = {{.shape = Polyline{{{0, 0}, {20, 0}, {20, 20}, {0, 20}, {0, 0}}}}};
        board.parts = {chip("R1", "1k", {{"LCSC", "C1"}}), chip("R2", "1k", {{"LCSC", "C1"}}),
                       on_back(chip("R3", "2k", {{"LCSC", "C2"}}))};
    }

    /// The names of all that the check says.
    std::string findings() {
        warnings.clear();
        summary = write(board, "check", {{"preset", "jlcpcb"}});
        std::string names;
        for (const Diagnostic& warning : warnings) {
            names += warning.cause.substr(warning.cause.rfind('['));
        }
        return names;
    }

    std::string summary;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(order_checks, ChecksFixture)

BOOST_AUTO_TEST_CASE(a_sound_board_gets_a_summary_and_nothing_else) {
    BOOST_TEST(findings() == "");
    BOOST_TEST(mentions(summary, "3 part(s) in 2 line(s) for JLCPCB\n  2 on the front, 1 on the"));
}

BOOST_AUTO_TEST_CASE(catalogue_numbers_are_missing_or_shared) {
    board.parts[2].fields[0].value = "C1";
    BOOST_TEST(findings() == "[shared-catalogue-number]");
    board.parts[2].fields.clear();
    BOOST_TEST(findings() == "[missing-catalogue-number]");
    board.parts[0].fields = board.parts[1].fields = {};
    BOOST_TEST(findings() == "[no-catalogue-numbers]");
}

BOOST_AUTO_TEST_CASE(resistors_that_share_a_line_by_their_symbol_s_name_are_named) {
    board.parts[0] = chip("R1", "Res3", {{"LibRef", "Res3"}});
    BOOST_TEST(findings() == "[missing-catalogue-number]");
    board.parts[1] = chip("R2", "Res3", {{"LibRef", "Res3"}});
    BOOST_TEST(findings() == "[valueless-line][missing-catalogue-number]");
}

BOOST_AUTO_TEST_CASE(a_diode_whose_pads_have_no_numbers_is_still_polarised) {
    board.parts[2].reference = "D1";
    for (Pad& pad : board.parts[2].pads) {
        pad.number.clear();
    }
    set_board_details(board, {.placed_as_stated = true});
    BOOST_TEST(findings() == "[check-orientation]");
}

BOOST_AUTO_TEST_CASE(a_part_lies_off_the_board_but_not_if_it_overhangs) {
    board.parts[0].pads[0].position.x = -5;
    BOOST_TEST(findings() == "");
    board.parts[0].pads[1].position.x = -3;
    BOOST_TEST(findings() == "[off-board]");
}

BOOST_AUTO_TEST_CASE(all_surface_pads_are_on_the_far_side) {
    board.parts[0].pads[0] = surface_pad("1", {9, 10}, Side::back);
    BOOST_TEST(findings() == "");
    board.parts[0].pads[1] = surface_pad("2", {11, 10}, Side::back);
    BOOST_TEST(findings() == "[pads-on-far-side]");
}

BOOST_AUTO_TEST_CASE(the_origin_is_not_that_of_the_gerber_files) {
    set_board_details(board, {.plots_from_drill_origin = false});
    BOOST_TEST(findings() == "");
    board.drill_origin = {0, 20};
    BOOST_TEST(findings() == "[other-origin]");
    BOOST_TEST(warned("--origin 0,0"));
    set_board_details(board, {.plots_from_drill_origin = true});
    BOOST_TEST(findings() == "");
}

BOOST_AUTO_TEST_CASE(a_real_part_has_no_designator_or_nothing_is_left) {
    board.parts[0].reference = "R?";
    BOOST_TEST(findings() == "[unannotated-part]");
    board.parts.clear();
    BOOST_TEST(findings() == "[empty-order]");
}

BOOST_AUTO_TEST_SUITE_END()
