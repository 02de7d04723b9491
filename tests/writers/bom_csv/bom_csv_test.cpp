#include "support/checks.h"
#include "support/parts.h"
#include "support/pipeline.h"

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_SUITE(bom_csv, Pipeline)

BOOST_AUTO_TEST_CASE(a_row_has_references_fields_and_quantity) {
    Board board =
        board_of({part_with("R10", "4k7", {{"Note, long", "5\" lead"}}),
                  part_with("R2", "4700", {{"Note, long", "bent"}}), part_with("C1", "1u")});
    board.parts[0].side = Side::back;
    BOOST_TEST(write(board, "bom-csv", {{"show-fields", "Value,Note\\, long"}}) ==
               "References,Value,\"Note, long\",Quantity\n"
               "\"C1\",\"1u\",\"\",1\n"
               "\"R2, R10\",\"4k7\",\"bent, 5\"\" lead\",2\n");
    BOOST_TEST(write(board, "bom-csv", {{"side", "back"}}) ==
               "References,Value,Footprint,Quantity\n\"R10\",\"4k7\",\"0603\",1\n");
}

BOOST_AUTO_TEST_CASE(formulas_are_guarded_unless_a_machine_reads_them) {
    for (const std::string value : {"=1+1", "+5V", "-A1", "@SUM(A1)", "\tx", " =A1"}) {
        const Board board = board_of({part_with("R1", value)});
        BOOST_TEST(mentions(write(board, "bom-csv"), ",\"'" + value + "\","));
        BOOST_TEST(
            mentions(write(board, "bom-csv", {{"formula-guard", "false"}}), ",\"" + value + "\","));
    }
    BOOST_TEST(mentions(write(board_of({part_with("R1", "-12.5")}), "bom-csv"), ",\"-12.5\","));
}

BOOST_AUTO_TEST_CASE(jlcpcb_gets_one_line_for_each_catalogue_number) {
    const Board board =
        board_of({part_with("r1", "10k", {{"LCSC", "C25804"}}),
                  part_with("R2", "10K", {{"JLCPCB Part #", " c25804"}}),
                  part_with("R3", "10k", {{"LCSC_link", "x"}, {"Supplier Part", "C99"}}),
                  part_with("R4", "10k", {{"Supplier Part", "311-10K-ND"}})});
    BOOST_TEST(write(board, "bom-csv", {{"preset", "jlcpcb"}}) ==
               "\xEF\xBB\xBF"
               "Comment,Designator,Footprint,LCSC Part #\n"
               "\"10k\",\"R4\",\"0603\",\"\"\n"
               "\"10k\",\"R1,R2\",\"0603\",\"C25804\"\n"
               "\"10k\",\"R3\",\"0603\",\"C99\"\n");
}

BOOST_AUTO_TEST_CASE(jlcpcb_gets_unique_designators_and_at_most_200_a_line) {
    std::vector parts(200, part_with("R1", "1k"));
    parts.push_back(part_with("R1_2", "1k"));
    const std::string csv = write(board_of(parts), "bom-csv", {{"preset", "jlcpcb"}});
    BOOST_TEST(mentions(csv, "\"R1,R1_3,R1_4,"));
    BOOST_TEST(mentions(csv, ",R1_201\",\"0603\",\"\"\n\"1k\",\"R1_2\","));
    BOOST_TEST(warned("199 reference(s) repeat"));
}

BOOST_AUTO_TEST_CASE(jlcpcb_never_gets_two_values_or_a_placeholder_on_a_line) {
    const Board board = board_of(
        {part_with("R1", "1k", {{"LCSC", "-"}}), part_with("R2", "2k", {{"LCSC", "N/A"}})});
    BOOST_TEST(write(board, "bom-csv", {{"preset", "jlcpcb"}, {"show-fields", "Footprint"}})
                   .ends_with("#\n\"1k\",\"R1\",\"0603\",\"\"\n\"2k\",\"R2\",\"0603\",\"\"\n"));
}

BOOST_AUTO_TEST_CASE(two_catalogue_numbers_of_one_part_are_reported) {
    Board board = board_of({part_with("R1", "1k", {{"LCSC", "C1"}, {"LCSC Part #", " c1"}})});
    write(board, "bom-csv", {{"preset", "jlcpcb"}});
    BOOST_TEST(warnings.empty());
    board.parts[0].fields[1].value = "C2";
    BOOST_TEST(mentions(write(board, "bom-csv", {{"preset", "jlcpcb"}}), "\"C1\""));
    BOOST_TEST(warned("R1 has LCSC 'C1', which is ordered, and LCSC Part # 'C2'"));
}

BOOST_AUTO_TEST_SUITE_END()
