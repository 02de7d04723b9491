#include "rows.h"

#include <utility>

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_SUITE(grouping, BomFixture)

BOOST_AUTO_TEST_CASE(equal_values_share_a_row) {
    const std::vector<std::vector<std::string>> families{
        {"C", "100n", "0.1uF", "100 nF", "100\u00A0nF", "0,1\u00B5F", ".1\u03BCF", "100NF", "0u1",
         "100000p"},
        {"R", "4k7", "4.7K", "4700", "4,7k", "4k7\u03A9", "4.7 k\u2126", "4700 Ohms", "4K70"},
        {"R", "0R1", "0.1\u03A9", "100m", "100mR", "0,100"},
        {"R", "1M", "1meg", "1MEG", "1000k", "1M0"},
        {"R", "0", "0R", "0.0", "0R00"},
        {"L", "4u7", "4.7uH", "4700n"},
        {"C", "10uF/16V", "10uf/16v", "10\u00B5F/16V", "10u 16V", "10 uF 16V"},
        {"R", "10k 1%", "10K 1%"},
        {"R", "R10", "0R1"},
        {"U", "LM358", "LM358 "}};
    for (const auto& family : families) {
        std::vector<Part> parts;
        for (std::size_t i = 1; i < family.size(); ++i) {
            parts.push_back(part_with(family[0] + std::to_string(i), family[i]));
        }
        const std::string got = rows(parts);
        BOOST_TEST(board.bom->both.size() == 1U, family[1] << " gave " << got);
        BOOST_TEST(board.bom->cells.back().front() == family[1]);
    }
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(different_values_never_do) {
    const std::vector<std::pair<std::string, std::string>> pairs{{"1M", "1m"},
                                                                 {"4,7uF", "47uF"},
                                                                 {"1uH", "1uF"},
                                                                 {"12k", "12k 1%"},
                                                                 {"0,001uF", "0,1uF"},
                                                                 {"4,700", "4700"},
                                                                 {"4,700", "4.7"},
                                                                 {"1.5k5", "1.5k"},
                                                                 {"1N540", "1N5400"},
                                                                 {"10", "100"},
                                                                 {"1 2", "1.2"},
                                                                 {"0.0001p", "0.0002p"},
                                                                 {"10k NTC", "10k"},
                                                                 {"", "0"},
                                                                 {"1", "R1e0"},
                                                                 {"74F10", "74F100"},
                                                                 {"10uF/16V", "10uF/25V"},
                                                                 {"1R 1mW", "1R 1MW"},
                                                                 {"10k 1%", "10k 0.1%"}};
    for (const auto& [first, second] : pairs) {
        BOOST_TEST(rows({part_with("R1", first), part_with("R2", second)}) == "R1|R2",
                   first << " joined " << second);
    }
}

BOOST_AUTO_TEST_CASE(parts_without_a_value_are_told_apart_by_description_and_number) {
    BOOST_TEST(rows({part_with("R1", "", {{"Description", "RES 1K"}}),
                     part_with("R2", "", {{"Description", "RES 1K"}}),
                     part_with("R3", "", {{"Description", "RES 2K"}}),
                     part_with("R4", "", {{"Description", "RES 2K"}, {"MPN", "X"}})}) ==
               "R1 R2|R3|R4");
}

BOOST_AUTO_TEST_CASE(identical_text_groups_whatever_the_reference) {
    BOOST_TEST(rows({part_with("RSENSE", "10k"), part_with("R1", "10k"),
                     part_with("R2", "10000R")}) == "R1 R2 RSENSE");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(text_without_a_unit_does_not_join_farads_to_henries) {
    BOOST_TEST(rows({part_with("C1", "1u"), part_with("L1", "1u"), part_with("C2", "1uF"),
                     part_with("L2", "1uH"), part_with("L3", "1u")}) == "C1 C2|L1 L2 L3");
    BOOST_TEST(rows({part_with("C1", "1u"), part_with("L1", "1000n")}) == "C1|L1");
}

BOOST_AUTO_TEST_CASE(footprints_part_equal_values) {
    Part larger = part_with("R2", "1k");
    larger.footprint = "0805";
    BOOST_TEST(rows({part_with("R1", "1k"), larger}) == "R1|R2");
    BOOST_TEST(rows({part_with("R1", "1k"), larger}, {{"group-fields", "Value"}}) == "R1 R2");
}

BOOST_AUTO_TEST_CASE(a_blank_field_does_not_merge_different_values) {
    const std::vector parts{part_with("R1", "62R"), part_with("R2", "430R"), part_with("R3", "62"),
                            part_with("R4", "1k", {{"MPN", "A"}}),
                            part_with("R5", "1k 1%", {{"MPN", "A"}})};
    BOOST_TEST(rows(parts, {{"show-fields", "Value,MPN"}, {"group-fields", "MPN"}}) ==
               "R1 R3|R4 R5|R2");
    BOOST_TEST(board.bom->cells[4][0] == "1k 1%");
    BOOST_TEST(rows(parts, {{"show-fields", "MPN"}}) == "R1 R3|R2|R4|R5");
}

BOOST_AUTO_TEST_CASE(different_part_numbers_in_a_row_are_reported) {
    rows({part_with("R1", "10k", {{"MPN", "RC0603"}, {"Note", "a"}}),
          part_with("R2", "10k", {{"Note", "b"}})});
    BOOST_TEST(warnings.empty());
    const std::vector parts{part_with("R1", "10k", {{"MPN", "RC0603"}}),
                            part_with("R2", "10k", {{"MPN", "NCP18"}})};
    BOOST_TEST(rows(parts, {{"extra-fields", "MPN"}}) == "R1|R2");
    BOOST_TEST(warnings.empty());
    BOOST_TEST(rows(parts) == "R1 R2");
    BOOST_TEST(warned("R1 has MPN 'RC0603' and R2 has 'NCP18'"));
}

BOOST_AUTO_TEST_CASE(rows_go_by_prefix_then_size_then_reference) {
    const std::vector parts{part_with("J1", "a"), part_with("Q1", "b"),  part_with("R10", "c"),
                            part_with("R9", "d"), part_with("R30", "e"), part_with("R4", "e"),
                            part_with("C1", "f")};
    BOOST_TEST(rows(parts) == "C1|R4 R30|R9|R10|Q1|J1");
    BOOST_TEST(rows(parts, {{"sort-order", "J,~,C"}}) == "J1|R4 R30|Q1|R9|R10|C1");
    BOOST_TEST(rows(parts, {{"sort-order", "Q"}}) == "Q1|R4 R30|C1|J1|R9|R10");
}

BOOST_AUTO_TEST_CASE(each_side_is_ordered_afresh) {
    std::vector parts{part_with("R1", "a"), part_with("R2", "b"), part_with("R3", "b")};
    parts[2].side = Side::back;
    BOOST_TEST(rows(parts) == "R2 R3|R1");
    BOOST_TEST(spelled(board, board.bom->front) == "R1|R2");
    BOOST_TEST(spelled(board, board.bom->back) == "R3");
}

BOOST_AUTO_TEST_CASE(repeated_references_all_count) {
    BOOST_TEST(rows({part_with("R1", "1k"), part_with("R1", "1k"), part_with("R1", "2k")}) ==
               "R1 R1|R1");
}

BOOST_AUTO_TEST_CASE(a_placeholder_is_a_blank) {
    for (const std::string blank : {"~", "-", " -- ", "N/A", "n.a.", "None", "?", "TBD"}) {
        BOOST_TEST(
            rows({part_with("R1", "1k", {{"MPN", blank}}), part_with("R2", "2k", {{"MPN", blank}})},
                 {{"show-fields", "Value,MPN"}, {"group-fields", "MPN"}}) == "R1|R2",
            blank);
        rows({part_with("R1", "1k", {{"MPN", blank}}), part_with("R2", "1k", {{"MPN", "A"}})});
    }
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(different_values_in_a_row_are_reported) {
    BOOST_TEST(rows({part_with("C1", "100n"), part_with("C2", "0.1uF")},
                    {{"show-fields", "Footprint"}}) == "C1 C2");
    BOOST_TEST(warnings.empty());
    rows({part_with("C1", "100n"), part_with("C2", "1u")}, {{"show-fields", "Footprint"}});
    BOOST_TEST(warned("different values: C1 is '100n' and C2 is '1u'"));
    rows({part_with("R1", "1k", {{"MPN", "DNP"}}), part_with("U1", "LM358", {{"MPN", "DNP"}})},
         {{"show-fields", "Value,MPN"}, {"group-fields", "MPN"}});
    BOOST_TEST(warned("R1 is '1k' and U1 is 'LM358'"));
}

BOOST_AUTO_TEST_CASE(parts_of_different_kinds_are_not_the_same_for_want_of_a_value) {
    BOOST_TEST(rows({part_with("C1", ""), part_with("C2", ""), part_with("R1", "")}) == "C1 C2|R1");
    BOOST_TEST(rows({{.reference = "D1"}, {.reference = "D2"}, {.reference = "U1"}}) == "D1 D2|U1");
}

BOOST_AUTO_TEST_CASE(part_numbers_are_known_by_many_names) {
    const auto differ = [&](const std::string& first, const std::string& second) {
        warnings.clear();
        rows({part_with("R1", "1k", {{first, "A"}}), part_with("R2", "1k", {{second, "B"}})});
        return warned("different part numbers");
    };
    for (const std::string name : {"Manufacturer Part Number 1", "MFG_PART", "Digikey", "P/N",
                                   "manf#", "Part #", "LCSC Part"}) {
        BOOST_TEST(differ(name, name), name);
    }
    BOOST_TEST(differ("MPN", "mpn"));
    for (const std::string name : {"Manufacturer", "MFG", "Part", "Supplier 1", "1"}) {
        BOOST_TEST(!differ(name, name), name);
    }
    BOOST_TEST(!differ("MPN 1", "MPN 2"));
}

BOOST_AUTO_TEST_SUITE_END()
