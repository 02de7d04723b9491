#include "boards.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/details.h>

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_SUITE(parts, KicadFixture)

BOOST_AUTO_TEST_CASE(a_pads_position_is_relative_but_its_angle_is_not) {
    const Part part = part_with("(pad 1 smd rect (at 2 1 135) (size 1 2) (layers F.Cu F.Mask))");
    BOOST_TEST(near(part.pads.at(0).position, {11, 18}));
    BOOST_TEST(near(part.pads.at(0).angle, 135));
    BOOST_TEST(part.pads[0].first_pin);
    BOOST_TEST(part.library == "Lib");
    BOOST_TEST(part.footprint == "Name");
}

BOOST_AUTO_TEST_CASE(a_slot_keeps_its_place_while_the_copper_is_offset) {
    const Pad pad = part_with("(pad 1 thru_hole oval locked (at 0 0) (size 3 2)"
                              " (drill oval 1.5 0.8 (offset 0.5 0)) (layers *.Cu))")
                        .pads.at(0);
    BOOST_TEST((pad.hole->form == HoleForm::slot && pad.hole->size == Size{1.5, 0.8}));
    BOOST_TEST(near(pad.position, {10, 20}));
    BOOST_TEST(near(pad.lands.at(0).offset, {0.5, 0}));
    BOOST_TEST((pad.lands[0].front && pad.lands[0].inner && pad.lands[0].back));
}

BOOST_AUTO_TEST_CASE(only_copper_and_holes_are_pads) {
    const Part part = part_with(R"((pad 1 connect rect (size 1 1) (drill 0.5) (layers B.Cu))
        (pad "" smd rect (size 1 1) (layers F.Paste))
        (pad "" np_thru_hole circle (size 1 1) (drill 1) (layers *.Mask)))");
    BOOST_REQUIRE(part.pads.size() == 2U);
    BOOST_TEST((!part.pads[0].hole && part.pads[0].lands.at(0).back));
    BOOST_TEST((!part.pads[1].hole->plated && part.pads[1].lands.empty()));
}

BOOST_AUTO_TEST_CASE(a_pad_on_the_silkscreen_alone_is_a_drawing) {
    const Part part = part_with("(pad \"\" smd rect (at 2 0 90) (size 2 1) (layers F.SilkS))");
    BOOST_TEST(part.pads.empty());
    BOOST_TEST(near(bounds_of(part.drawings.at(0)).min, {9.5, 17}));
}

BOOST_AUTO_TEST_CASE(corners_are_shares_of_the_shorter_side) {
    const Land land =
        part_with("(pad 1 smd roundrect (size 4 2) (layers F.Cu) (roundrect_rratio 0.1)"
                  " (chamfer_ratio 0.3) (chamfer top_right bottom_left))")
            .pads.at(0)
            .lands.at(0);
    BOOST_TEST(near(land.corner_radius, 0.2));
    BOOST_TEST(near(land.chamfer, 0.6));
    BOOST_TEST(land.chamfered == (corner::top_right | corner::bottom_left));
}

BOOST_AUTO_TEST_CASE(a_trapezoid_is_wider_at_the_bottom) {
    const Ring ring = part_with("(pad 1 smd trapezoid (size 2 2) (rect_delta 0 1) (layers F.Cu))")
                          .pads.at(0)
                          .lands.at(0)
                          .outline.rings.at(0);
    BOOST_REQUIRE(ring.size() == 4U);
    for (const Point corner : ring) {
        BOOST_TEST(near(std::abs(corner.x), corner.y > 0 ? 1.5 : 0.5));
    }
}

BOOST_AUTO_TEST_CASE(a_custom_pad_is_its_anchor_and_primitives_as_one) {
    const Pad pad = part_with(R"((pad 1 smd custom (size 1 1) (layers F.Cu) (options (anchor rect))
        (primitives (gr_poly (pts (xy 0 0) (xy 3 0) (xy 3 2)) (width 0.2))
                    (gr_bbox (start -9 -9) (end 9 9)))))")
                        .pads.at(0);
    BOOST_TEST(pad.lands.at(0).outline.rings.size() == 1U);
    BOOST_TEST(near(bounds_of(pad).min, {9.5, 19.5}));
    BOOST_TEST(near(bounds_of(pad).max, {13.1, 22.1}, 0.005));
}

BOOST_AUTO_TEST_CASE(a_padstack_gives_each_side_its_shape) {
    const Pad pad = part_with(R"((pad 1 thru_hole rect (size 2 2) (drill 1) (layers "*.Cu")
        (padstack (mode front_inner_back) (layer "Inner" (shape circle) (size 1.2 1.2))
                  (layer "B.Cu" (shape oval) (size 3 2)))))")
                        .pads.at(0);
    BOOST_REQUIRE(pad.lands.size() == 3U);
    BOOST_TEST((pad.lands[0].front && !pad.lands[0].inner && !pad.lands[0].back));
    BOOST_TEST((pad.lands[1].inner && pad.lands[1].form == LandForm::circle));
    BOOST_TEST((pad.lands[2].back && pad.lands[2].size == Size{3, 2}));
}

BOOST_AUTO_TEST_CASE(the_box_leaves_out_text_and_since_kicad_8_notes) {
    const std::string children = R"((fp_rect (start -2 -1) (end 2 1) (width 0.1) (layer F.CrtYd))
        (fp_text user "Far away" (at 30 30) (layer F.SilkS))
        (fp_line (start 0 0) (end 9 0) (width 0) (layer Cmts.User)))";
    BOOST_TEST(near(part_with(children).bounds.max, {2.05, 1.05}));
    BOOST_TEST(near(part_with(children, kicad_6).bounds.max, {9, 1.05}));
}

BOOST_AUTO_TEST_CASE(attributes_become_flags) {
    const Part old = part_with("(attr virtual)", kicad_5);
    BOOST_TEST((old.fitted && !old.in_bom && !old.in_placement));
    const Part unfitted = part_with("(attr smd exclude_from_pos_files dnp)");
    BOOST_TEST((!unfitted.fitted && unfitted.in_bom && !unfitted.in_placement));
    BOOST_TEST((unfitted.mounting == Mounting::surface));
    BOOST_TEST(!part_with(R"((property "dnp" ""))", kicad_7).fitted);
}

BOOST_AUTO_TEST_CASE(properties_are_fields_and_are_drawn_unless_hidden) {
    const Part part =
        part_with(R"((uuid "abc") (property "Reference" "U1" (at 0 0) (layer "F.SilkS"))
        (property "Value" "NE555" (at 0 0) (layer "F.Fab") (hide yes))
        (property "MPN" "${VALUE}DR" (at 0 0) (layer "F.Fab") (effects hide))
        (property ki_fp_filters "SOIC*"))");
    BOOST_TEST(part.id == "abc");
    BOOST_TEST((part.fields == std::vector<Field>{{"MPN", "NE555DR"}}));
    BOOST_REQUIRE(part.drawings.size() == 1U);
    BOOST_TEST((std::get<Text>(part.drawings[0].shape).role == TextRole::reference));
}

BOOST_AUTO_TEST_CASE(a_variant_overrides_in_both_directions) {
    const Board board = board_with(R"((variants (variant (name "Lite") (description "Cheaper")))
        (footprint A (variant (name "Lite") (dnp yes)))
        (footprint B (attr dnp) (variant (name "Lite") (dnp no)
            (field (name "Value") (value "1k")) (field (name "MPN") (value "X")))))",
                                   kicad_10);
    const Variant& lite = board.variants.at(0);
    BOOST_TEST(lite.description == "Cheaper");
    BOOST_TEST((lite.changes.at(0).fitted == false && !lite.changes[0].in_bom));
    const PartChange& change = lite.changes.at(1);
    BOOST_TEST((change.part == 1 && change.fitted == true && change.value == "1k"));
    BOOST_TEST(*find_field(change.fields, "MPN") == "X");
}

BOOST_AUTO_TEST_CASE(variables_are_expanded_in_fields_and_in_a_variants_value) {
    const Board board = board_with(R"kicad((property "RV" "4k7") (variants (variant (name "A")))
        (footprint R (property "Signal" "${NET_NAME(1)}" (hide yes))
            (pad "1" smd rect (at 0 0) (size 1 1) (layers F.Cu) (net "CLK"))
            (variant (name "A") (field (name "Value") (value "${RV}")))))kicad",
                                   kicad_10);
    BOOST_TEST(*find_field(board.parts.at(0).fields, "Signal") == "CLK");
    BOOST_TEST((board.variants.at(0).changes.at(0).value == "4k7"));
}

BOOST_AUTO_TEST_CASE(pads_have_the_names_of_their_pins) {
    const auto functions = [&](const std::string& first, const std::string& second, int version) {
        const Board board =
            board_with("(footprint D (pad 1 smd rect (layers F.Cu) (pinfunction " + first +
                           ")) (pad 2 smd rect (layers F.Cu) (pinfunction " + second + ")))",
                       version);
        const Part& part = board.parts.at(0);
        const PartDetails details = PartDetailsIndex(board).of(part);
        return std::string(details.function_of(part.pads.at(0))) + " " +
               std::string(details.function_of(part.pads.at(1)));
    };
    BOOST_TEST(functions("K", "A", kicad_9) == "K A");
    BOOST_TEST(functions("IN_1", "IN_2", kicad_9) == "IN_1 IN_2");
    BOOST_TEST(functions("K_1", "A_2", kicad_10) == "K A");
    BOOST_TEST(functions("IN_1", "GND", kicad_10) == "IN_1 GND");
    BOOST_TEST(functions("Pin_1", "Pin_2", kicad_10) == "Pin_1 Pin_2");
    BOOST_TEST(functions("1_1", "2_2", kicad_10) == " ");
}

BOOST_AUTO_TEST_CASE(the_plot_settings_tell_the_origin_of_the_gerber_files) {
    const auto from_drill_origin = [&](const std::string& setting) {
        return board_details(board_with("(setup (pcbplotparams " + setting + "))"))
            .plots_from_drill_origin;
    };
    BOOST_TEST((from_drill_origin("(useauxorigin true)") == true));
    BOOST_TEST((from_drill_origin("(useauxorigin no)") == false));
    BOOST_TEST(!from_drill_origin("").has_value());
}

BOOST_AUTO_TEST_SUITE_END()
