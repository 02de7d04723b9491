#include "rows.h"

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_SUITE(options, BomFixture)

BOOST_AUTO_TEST_CASE(unfitted_and_virtual_parts_are_skipped_unless_asked_for) {
    std::vector parts{part_with("R1", "1k"), part_with("R2", "1k"), part_with("R3", "1k"),
                      Part{.in_bom = false}};
    parts[1].fitted = false;
    parts[2].in_bom = false;
    BOOST_TEST(rows(parts) == "R1");
    BOOST_TEST(board.bom->skipped == (std::vector<PartId>{1, 2, 3}));
    BOOST_TEST(board.bom->cells.at(1) == (std::vector<std::string>{"1k", "0603"}));
    BOOST_TEST(rows(parts, {{"keep-dnp", "true"}}) == "R1 R2");
    BOOST_TEST(rows(parts, {{"blacklist-virtual", "false"}}) == "R1|R3");
    BOOST_TEST(rows(parts, {{"keep-dnp", "true"}, {"dnp-field", "kicad_dnp"}}) == "R1");
    BOOST_TEST(rows(parts, {{"keep-dnp", "true"}, {"extra-fields", "kicad_dnp"}}) == "R1|R2");
    BOOST_TEST(board.bom->cells[1][2] == "DNP");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(blacklists) {
    const std::vector parts{part_with("R1", "a"), part_with("RV1", "b"), part_with("X1", "~"),
                            part_with("X10", "")};
    BOOST_TEST(rows(parts, {{"blacklist", "R*,X1"}}) == "X10|RV1");
    BOOST_TEST(rows(parts, {{"blacklist-empty-val", "true"}}) == "R1|RV1");
}

BOOST_AUTO_TEST_CASE(any_text_in_the_dnp_field_skips) {
    BOOST_TEST(rows({part_with("R1", "a", {{"Skip", "no"}}), part_with("R2", "a", {{"Skip", ""}})},
                    {{"dnp-field", "Skip"}}) == "R2");
    BOOST_TEST((!board.parts[0].fitted && board.parts[1].fitted));
}

BOOST_AUTO_TEST_CASE(variant_lists) {
    const std::vector parts{part_with("R1", "a", {{"Build", "pro"}}),
                            part_with("R2", "a", {{"Build", "lite"}}), part_with("R3", "a")};
    const auto listed = [&](const std::string& list, const std::string& names) {
        return rows(parts, {{"variant-field", "Build"}, {list, names}});
    };
    BOOST_TEST(listed("variants-whitelist", "pro") == "R1");
    BOOST_TEST(listed("variants-whitelist", "pro,<empty>") == "R1 R3");
    BOOST_TEST(listed("variants-blacklist", "pro") == "R2 R3");
    BOOST_TEST(listed("variants-blacklist", "<empty>") == "R1 R2");
    BOOST_TEST(warnings.empty());
    BOOST_TEST(rows(parts, {{"variants-whitelist", "pro"}}) == "R1 R2 R3");
    BOOST_TEST(warned("no effect without --variant-field"));
}

BOOST_AUTO_TEST_CASE(only_shown_fields_group) {
    const std::vector parts{part_with("R1", "1k", {{"Tol", "1%"}}),
                            part_with("R2", "1k", {{"Tol", "5%"}})};
    BOOST_TEST(rows(parts, {{"show-fields", "Tol,Value"}}) == "R1 R2");
    BOOST_TEST(board.bom->cells[1] == (std::vector<std::string>{"5%", "1k"}));
    BOOST_TEST(rows(parts, {{"show-fields", "Tol,Value"}, {"group-fields", "Value,Tol"}}) ==
               "R1|R2");
    BOOST_TEST(warnings.empty());
    BOOST_TEST(rows(parts, {{"group-fields", "Value,Tol"}}) == "R1 R2");
    BOOST_TEST(warned("'Tol' does not group"));
}

BOOST_AUTO_TEST_CASE(field_case_matters_unless_normalised) {
    const std::vector parts{part_with("R1", "1k", {{"MPN", "A"}}),
                            part_with("R2", "1k", {{"mpn", "A"}})};
    BOOST_TEST(rows(parts, {{"extra-fields", "MPN"}}) == "R1|R2");
    BOOST_TEST(rows(parts, {{"extra-fields", "Mpn"}, {"normalize-field-case", "true"}}) == "R1 R2");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_mistyped_field_gets_a_suggestion) {
    const std::vector parts{part_with("R1", "1k", {{"Manufacturer", "Yageo"}})};
    rows(parts, {{"extra-fields", "Manufactuer"}});
    BOOST_TEST(warned("no part has a field 'Manufactuer'; did you mean 'Manufacturer'?"));
    rows(parts, {{"dnp-field", "kicad-dnp"}});
    BOOST_TEST(warned("did you mean 'kicad_dnp'?"));
    rows(parts, {{"extra-fields", "MANUFACTURER"}});
    BOOST_TEST(warned("so 'Manufacturer' is used"));
    BOOST_TEST(board.bom->cells[0][2] == "Yageo");
}

BOOST_AUTO_TEST_CASE(a_tilde_in_the_dnp_field_is_empty) {
    BOOST_TEST(rows({part_with("R1", "a", {{"Skip", "-"}}), part_with("R2", "a", {{"Skip", "~"}})},
                    {{"dnp-field", "Skip"}}) == "R2");
}

BOOST_AUTO_TEST_CASE(a_blacklisted_reference_that_no_part_has_is_reported) {
    const std::vector parts{part_with("C1", "a"), part_with("C2", "a"), part_with("C3", "a")};
    BOOST_TEST(rows(parts, {{"blacklist", "C1, C2, MH*"}}) == "C3");
    BOOST_TEST(warnings.empty());
    rows(parts, {{"blacklist", "C1,c2,C9"}});
    BOOST_TEST(warned("2 reference(s) that no part has: c2, C9"));
}

BOOST_AUTO_TEST_CASE(a_prefix_may_hold_any_character) {
    const std::vector parts{part_with("U1", "a"), part_with("U$1", "b"), part_with("TP_A1", "c")};
    BOOST_TEST(rows(parts, {{"blacklist", "U$*,TP_A*"}}) == "U1");
}

BOOST_AUTO_TEST_CASE(a_tilde_is_an_empty_variant_and_a_mistyped_one_is_reported) {
    const std::vector parts{part_with("R1", "a", {{"Build", "A"}}),
                            part_with("R2", "a", {{"Build", "~"}})};
    BOOST_TEST(rows(parts, {{"variant-field", "Build"}, {"variants-whitelist", "a,<empty>"}}) ==
               "R2");
    BOOST_TEST(warned("no part has in 'Build': a"));
}

BOOST_AUTO_TEST_CASE(a_row_of_different_footprints_is_reported) {
    std::vector parts{part_with("R1", "10k"), part_with("R2", "10k")};
    rows(parts, {{"show-fields", "Value"}});
    BOOST_TEST(warnings.empty());
    parts[1].footprint = "0805";
    BOOST_TEST(rows(parts, {{"show-fields", "Value"}}) == "R1 R2");
    BOOST_TEST(warned("different footprints: R1 is '0603' and R2 is '0805'"));
}

BOOST_AUTO_TEST_SUITE_END()
