// The tables that assemblers and design tools hand out.
#include "fixture.h"
#include "support/zip.h"

using namespace pcbx;
using namespace pcbx::test;

namespace {

/// The first sheet is a cover, and the second holds `rows`.
std::string workbook_with(const std::string& rows) {
    return zip_of(
        {{"xl/workbook.xml",
          R"(<workbook><sheets><sheet r:id="a"/><sheet r:id="b"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="a" Type="x/worksheet" Target="one.xml"/>)"
          R"(<Relationship Id="b" Type="x/worksheet" Target="/xl/two.xml"/>)"
          R"(<Relationship Id="c" Type="x/sharedStrings" Target="texts.xml"/></Relationships>)"},
         {"xl/texts.xml", "<sst><si><t>Designator</t></si><si><r><t>M</t></r><r><t>PN</t></r></si>"
                          "<si><t>R1, R2</t></si></sst>"},
         {"xl/one.xml", "<worksheet><sheetData><row><c><v>1</v></c></row></sheetData></worksheet>"},
         {"xl/two.xml",
          R"(<x:worksheet><x:sheetData><x:row r="3"><x:c r="A3" t="s"><x:v>0</x:v></x:c>)"
          R"(<x:c r="C3" t="s"><x:v>1</x:v></x:c></x:row>)" +
              rows + "</x:sheetData></x:worksheet>"}});
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(exports, FieldsFixture)

BOOST_AUTO_TEST_CASE(a_workbook_is_read_from_the_sheet_that_has_the_table) {
    merge(workbook_with(R"(<row><c t="s"><v>2</v></c><c/><c><v>4.7000000000000002</v></c></row>)"
                        R"(<row><c t="inlineStr"><is><t>R3</t></is></c>)"
                        R"(<c r="C5"><v>885012206095</v></c></row>)"));
    BOOST_TEST(column("MPN") == "4.7|4.7|885012206095");
    BOOST_TEST(warnings.empty());
    BOOST_TEST(mentions(error_for(workbook_with(R"(<row><c t="s"><v>3</v></c></row>)")),
                        "side.txt:4: error: a cell names a text that the workbook lacks"));
    BOOST_TEST(mentions(error_for(workbook_with("<row>")), "two.xml is malformed"));
}

BOOST_AUTO_TEST_CASE(a_comment_is_compared_with_the_value_unless_it_is_a_remark) {
    merge("Comment,Designator\n4.7k 1%,R1\nsolder last,R2\nRC0603FR-074K7L,R3\n");
    BOOST_TEST(warnings.empty());
    merge("Comment,Designator\n47k,R1-R3\n");
    BOOST_TEST(warned("R1 is '47k' here and '4k7' on the board"));
}

BOOST_AUTO_TEST_CASE(a_table_need_not_have_what_nobody_orders) {
    board.parts[0].in_placement = false;
    board.parts[1].value = "DNP";
    board.parts.push_back(part_with("REF**", "logo"));
    merge("Comment,Designator\n4k7,R3\n");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_blank_value_is_filled) {
    board.parts[0].value.clear();
    merge("Comment,Designator\n4700,R1-R3\n");
    BOOST_TEST(merged.parts[0].value == "4700");
    BOOST_TEST(merged.parts[1].value == "4k7");
}

BOOST_AUTO_TEST_CASE(kicads_marks_are_kept) {
    merge("Reference,DNP,Exclude from BOM\nR1,DNP,\nR2,,Excluded from BOM\nR3,,no\n");
    BOOST_TEST(column("DNP") == "DNP|-|-");
    BOOST_TEST(!merged.parts[1].in_bom);
    BOOST_TEST(merged.parts[2].in_bom);
}

BOOST_AUTO_TEST_SUITE_END()
