#include "fixture.h"

#include <pcbx/support/details.h>

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_SUITE(ordered_parts, OrderFixture)

BOOST_AUTO_TEST_CASE(what_cannot_be_assembled_is_in_neither_file_and_is_named_once) {
    board.parts = {chip("R1", "1k"),
                   part_with("LOGO1", "logo"),
                   chip("REF**", "hole"),
                   chip("", "bite"),
                   chip("R2", "DNP"),
                   chip("R3", "10k/NC"),
                   chip("R4", "1k", {{"DNP", "x"}}),
                   chip("R5", "1k", {{"Populate", "no"}}),
                   chip("R6", "1k")};
    board.parts.back().in_placement = false;
    BOOST_TEST(placed("Designator") == "R1");
    BOOST_TEST_REQUIRE(warnings.size() == 1U);
    BOOST_TEST(warned("marked as not fitted (R2, R3, R4, R5); without pads (LOGO1); without a "
                      "designator (0603, REF** 0603); excluded from placement (R6)"));
    BOOST_TEST(bought("Designator") == "R1");
    BOOST_TEST(placed("Designator", {{"keep-dnp", "true"}}) == "R1|R2|R3|R4|R5");
}

BOOST_AUTO_TEST_CASE(the_note_names_parts_kept_out_of_the_bom_but_no_ordered_twin) {
    board.parts = {chip("D1", "red"), chip("D1", "green"), chip("C1", "1u"), chip("J1", "NC")};
    board.parts[1].fitted = false;
    board.parts[2].in_bom = false;
    board.variants = {{.name = "Lite"}};
    BOOST_TEST(placed("Designator") == "D1");
    BOOST_TEST(warned("marked as not fitted (J1); excluded from the BOM (C1)"));
    BOOST_TEST(warned("--variant takes Lite"));
}

BOOST_AUTO_TEST_CASE(a_file_that_gives_no_pads_at_all_can_be_ordered) {
    board.parts = {part_with("R1", "1k")};
    BOOST_TEST(bought("Designator") == "R1");
}

BOOST_AUTO_TEST_CASE(text_that_only_looks_like_a_mark_is_none) {
    board.parts = {chip("C1", "10uF NP"), chip("R1", "1k", {{"DNP", "no"}}),
                   chip("R2", "1k", {{"DNP", "${DNP}"}}), chip("SW1", "NC"),
                   chip("U1", "LP5DNPR", {{"Package", "DNP"}})};
    BOOST_TEST(placed("Designator") == "C1|R1|R2|SW1|U1");
}

BOOST_AUTO_TEST_CASE(np_beside_a_resistance_means_not_placed) {
    board.parts = {chip("C1", "10uF/NP"), chip("R1", "0R/NP"), chip("R2", "0R")};
    BOOST_TEST(placed("Designator") == "C1|R2");
}

BOOST_AUTO_TEST_CASE(a_numbered_part_stays_although_a_guess_gave_it_no_pads) {
    board.parts = {chip("R1", "1k"), part_with("J1", "USB", {{"LCSC", "C165948"}}),
                   part_with("LOGO1", "logo")};
    BOOST_TEST(placed("Designator", {{"preset", "jlcpcb"}}) == "R1");
    set_board_details(board, {.placed_as_stated = true});
    BOOST_TEST(placed("Designator", {{"preset", "jlcpcb"}}) == "J1|R1");
}

BOOST_AUTO_TEST_CASE(what_is_only_copper_or_is_excluded_by_a_field_is_not_ordered) {
    board.parts = {chip("FID1", ""),  chip("R1", "1k", {{"BOM", "EXCLUDE"}}),
                   chip("SJ1", "SJ"), chip("SJ2", "0R"),
                   chip("H1", "nut"), chip("H2", "nut", {{"MPN", "9774"}})};
    board.parts[2].footprint = board.parts[3].footprint = "SOLDERJUMPER_ARROW";
    board.parts[4].footprint = board.parts[5].footprint = "MountingHole_3.2mm_Pad";
    board.parts.push_back(chip("J1", "DB9"));
    board.parts.back().footprint = "DSUB-9_Male_Housed_MountingHolesOffset9.12mm";
    BOOST_TEST(placed("Designator") == "H2|J1|SJ2");
    BOOST_TEST(warned("solder jumpers (FID1, H1, SJ1); excluded from the BOM (R1)"));
}

BOOST_AUTO_TEST_CASE(a_supplier_s_number_counts_however_its_fields_are_spelled) {
    board.parts = {
        chip("R1", "1", {{"Supplier", "LC"}, {"SuppliersPartNumber", "C1"}}),
        chip("R2", "2", {{"S_1", "Mouser"}, {"SPN_1", "C9"}, {"S_2", "LCSC"}, {"SPN_2", "C2"}}),
        chip("R3", "3", {{"Supplier", "LCSC"}, {"MPN", "C1815"}})};
    BOOST_TEST(bought("Designator,catalogue") == "R1,C1|R2,C2|R3,");
}

BOOST_AUTO_TEST_CASE(both_files_follow_the_side_and_the_mounting) {
    board.parts = {chip("C1", "1u"), on_back(chip("D1", "red")), chip("J1", "plug"),
                   on_back(chip("C1", "2u"))};
    board.parts[2].mounting = Mounting::through_hole;
    const Settings front_smd{{"side", "front"}, {"smd-only", "true"}};
    BOOST_TEST(bought("Designator", front_smd) == "C1");
    BOOST_TEST(placed("Designator", front_smd) == "C1");
    BOOST_TEST(bought("Designator", {{"side", "back"}}) == "C1_2|D1");
    BOOST_TEST(placed("Designator", {{"side", "back"}}) == "C1_2|D1");
}

BOOST_AUTO_TEST_CASE(no_row_is_nameless) {
    board.parts = {chip("U1", "", {{"MPN", "TC1014"}}), chip("U2", "~"), chip("U3", "-")};
    board.parts[2].footprint.clear();
    BOOST_TEST(bought("Comment") == "TC1014|0603|U3");
}

BOOST_AUTO_TEST_CASE(an_upload_is_guarded_only_against_real_formulas) {
    board.parts = {chip("D1", "+5V"), chip("D2", "=A1"), chip("D3", "-cmd|'x'!A1")};
    BOOST_TEST(bought("Comment") == "+5V|'=A1|'-cmd|'x'!A1");
    BOOST_TEST(bought("Comment", {{"formula-guard", "true"}}).starts_with("'+5V"));
}

BOOST_AUTO_TEST_CASE(catalogue_numbers_are_found_under_the_names_that_people_use) {
    board.parts = {chip("R1", "1", {{"LCSC", "C1\u00A0"}}),
                   chip("R2", "2", {{"JLCPCB Part #\uFF08optional\uFF09", "C2"}}),
                   chip("R3", "3",
                        {{"Supplier 1", "Mouser"},
                         {"Supplier Part Number 1", "C9"},
                         {"Supplier_2", "LCSC"},
                         {"Supplier_Part_Number_2", "C3"}}),
                   chip("R4", "4", {{"LCSC alternative", "C9"}, {"LCSC", "C4"}})};
    BOOST_TEST(bought("catalogue") == "C1|C2|C3|C4");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(parts_with_other_numbers_get_their_own_lines_without_a_warning) {
    board.parts = {chip("D1", "LED", {{"MPN", "GREEN-1"}}), chip("D2", "LED", {{"MPN", "RED-2"}}),
                   chip("D3", "LED", {{"MPN", "RED-2"}, {"LCSC", "C7"}})};
    BOOST_TEST(bought("Comment,Designator") == "LED GREEN-1,D1|LED RED-2,D2|LED,D3");
    BOOST_TEST(!warned("different part numbers"));
}

BOOST_AUTO_TEST_CASE(no_row_is_longer_than_the_assembler_takes) {
    for (int n = 0; n < 190; ++n) {
        board.parts.push_back(chip("LED_MATRIX_" + std::to_string(100 + n), "WS2812B"));
    }
    const std::string csv = write(board, "bom-csv", {{"preset", "jlcpcb"}});
    const std::vector<std::string_view> lines = split(trimmed(csv), '\n');
    BOOST_TEST_REQUIRE(lines.size() == 3U);
    BOOST_TEST(lines[1].size() <= 2048U);
    BOOST_TEST(std::ranges::count(csv, 'X') == 190);
}

BOOST_AUTO_TEST_CASE(the_transform_keeps_no_order_of_an_earlier_run) {
    board.parts = {chip("R1", "1k")};
    const Board ordered = transform(transform(board, "bom"), "order", {{"preset", "jlcpcb"}});
    BOOST_TEST(std::ranges::count(ordered.extras, "order.item", &Field::name) == 1);
    BOOST_TEST(transform(ordered, "order").extras.empty());
}

BOOST_AUTO_TEST_SUITE_END()
