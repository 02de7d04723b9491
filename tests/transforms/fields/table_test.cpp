#include "fixture.h"

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_SUITE(table, FieldsFixture)

BOOST_AUTO_TEST_CASE(is_read_however_it_was_saved) {
    std::string utf16 = "\xFF\xFE";
    for (const char c : std::string("Reference\tMPN\r\nR1, R2\tA\r\nR3\tB\r\n")) {
        utf16 += {c, '\0'};
    }
    const std::string titled =
        "Parts list,,\nReference:,job 7,\n\n"
        "Qty, Reference(s) , MPN ,,\n2, \"R1\nR2\", A\n1,R3,\"=\"\"B\"\"\"\n";
    for (const std::string& text : std::vector<std::string>{
             "Reference,MPN\n\"R1,R2\",A\nR3,B", utf16,
             "\uFEFFDESIGNATOR;mpn\r\nR1,R2;A\r\n;\r\nr3;B\r\n", "sep=;\rMPN;Ref\rA;R1 R2\rB;R3\r",
             titled, "Part,Parts,MPN\nx,R1;R2,A\nPart,Parts,MPN\ny,R3,B\n"}) {
        merge(text);
        BOOST_TEST(column("MPN") == "A|A|B", text << " gave " << column("MPN"));
    }
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_legacy_code_page_is_decoded) {
    merge("Ref,Maker\nR1-R3,W\xFCrth\n");
    BOOST_TEST(merged.parts[2].fields.at(0).value == "W\u00FCrth");
}

BOOST_AUTO_TEST_CASE(quoted_cells_keep_their_text) {
    merge("Ref,Note\nR1,\"5\"\", long\"\nR2,'+5V\nR3,1/4\" pin\n");
    BOOST_TEST(column("Note") == "5\", long|+5V|1/4\" pin");
}

BOOST_AUTO_TEST_CASE(ranges_are_spelled_out) {
    for (const std::string range :
         {"R1-R3", "R1-3", "R1 - R3", "R1..R3", "R1\u2013R3", "R1~2 R3"}) {
        merge("Ref,MPN\n" + range + ",A\n");
        BOOST_TEST(column("MPN") == "A|A|A", range);
    }
    board = board_of(
        {part_with("J1-2", ""), part_with("J2", ""), part_with("D09", ""), part_with("D10", "")});
    merge("Ref,MPN\nJ1-2 D09-D10,A\nJ2,B\n");
    BOOST_TEST(column("MPN") == "A|B|A|A");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(every_copy_of_a_reference_gets_the_fields) {
    board.parts[2].reference = "R2";
    merge("Ref,MPN\nR1,\nR2,A\n");
    BOOST_TEST(column("MPN") == "old|A|A");
}

BOOST_AUTO_TEST_CASE(references_that_differ_in_case_alone_stay_apart) {
    board.parts[2].reference = "r2";
    merge("Ref,MPN\nR1-2,A\nr2,B\n");
    BOOST_TEST(column("MPN") == "A|A|B");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(mismatches_are_reported) {
    merge("Ref,Value,MPN\nR1,4.7K,A\nR2,430R,B\nR2,,C\nU9,,D\n,,total\n");
    BOOST_TEST(warned(
        "1 value(s) disagree with the board's, which are kept: R2 is '430R' here and '4k7'"));
    BOOST_TEST(warned("1 part(s) of this file are not on the board: U9"));
    BOOST_TEST(warned("1 part(s) of the board are not in this file: R3"));
    BOOST_TEST(warned("the first is kept: MPN of R2"));
    BOOST_TEST(warned("side.txt:6: warning: 1 row(s) have no reference"));
    BOOST_TEST(column("MPN") == "A|B|-");
    BOOST_TEST(merged.parts[1].value == "4k7");
}

BOOST_AUTO_TEST_CASE(an_applied_variant_wins) {
    board.variants = {{"Pro", "", {{.part = 0, .fields = {{"MPN", "old"}}}}}};
    board.metadata.variant = "Pro";
    merge("Ref,MPN\nR1-3,A\n");
    BOOST_TEST(column("MPN") == "old|A|A");
}

BOOST_AUTO_TEST_CASE(faults_name_their_place) {
    BOOST_TEST(
        mentions(error_for("Name,MPN\nR1,A\n"), "side.txt: error: this is no KiCad netlist"));
    BOOST_TEST(mentions(error_for(""), "the file is empty"));
    BOOST_TEST(
        mentions(error_for("Ref,MPN\nR1,R2,A\n"), "side.txt:2: error: this row has 3 cells"));
    BOOST_TEST(mentions(error_for("Ref,MPN\nR1,A\nR2,\"B\nR3,C\n"),
                        "side.txt:3: error: a quotation mark"));
    BOOST_TEST(mentions(error_for("Ref,MPN\n<<<<<<< a\nR1,A\n=======\nR1,B\n>>>>>>> b\n"),
                        "merge conflict"));
    BOOST_TEST(mentions(error_for("Ref,MPN\nR1-R999999999,A\n"), "more than 1000000 references"));
    BOOST_TEST(mentions(error_for("PK\3\4xl/workbook.xml"), "save its sheet as CSV"));
}

BOOST_AUTO_TEST_CASE(a_row_of_parts_is_never_the_header) {
    merge("Ref,,MPN\nR1-2,x,AAA\nR3,x,Ref\n");
    BOOST_TEST(column("MPN") == "AAA|AAA|Ref");
}

BOOST_AUTO_TEST_CASE(a_finished_bom_is_refused) {
    board = transform(board, "bom");
    BOOST_TEST(mentions(error_for("Ref,MPN\nR1,A\n"), "put the fields transform before bom"));
}

BOOST_AUTO_TEST_SUITE_END()
