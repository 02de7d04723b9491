#include "support/checks.h"
#include "support/parts.h"
#include "support/pipeline.h"

#include <pcbx/support/archive.h>

using namespace pcbx;
using namespace pcbx::test;

namespace {

struct WorkbookFixture : Pipeline {
    void unpack(const std::vector<Part>& parts, const Settings& settings = {}) {
        bytes = write(board_of(parts), "bom-xlsx", settings);
        Archive archive(bytes, limits);
        sheet = archive.read("xl/worksheets/sheet1.xml");
        strings = archive.read("xl/sharedStrings.xml");
        properties = archive.read("docProps/core.xml");
    }

    std::string bytes;
    std::string sheet;
    std::string strings;
    std::string properties;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(bom_xlsx, WorkbookFixture)

BOOST_AUTO_TEST_CASE(the_header_is_frozen_and_columns_fit) {
    unpack({part_with("R1", std::string(30, 'x')), part_with("R2", std::string(30, 'x'))});
    BOOST_TEST(mentions(
        sheet, R"(<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>)"));
    BOOST_TEST(mentions(sheet, R"(<col min="2" max="2" width="32.)"));
    BOOST_TEST(mentions(sheet, R"(<autoFilter ref="A1:D2"/>)"));
    BOOST_TEST(mentions(strings, "<t>R1, R2</t>"));
}

BOOST_AUTO_TEST_CASE(text_stays_text_and_quantities_are_numbers) {
    unpack({part_with("R1", "=1+1"), part_with("R2", "<r><t>a</t></r>"),
            part_with("R3", std::string("a\0b\1", 4))});
    BOOST_TEST(mentions(strings, "<t>=1+1</t>"));
    BOOST_TEST(mentions(strings, "<t>0603</t>"));
    BOOST_TEST(mentions(strings, "&lt;r&gt;&lt;t&gt;a"));
    BOOST_TEST(mentions(strings, "a b_x0001_"));
    BOOST_TEST(mentions(sheet, R"(numberStoredAsText="1")"));
    BOOST_TEST(sheet.find("<f>") == std::string::npos);
    // A cell without a type holds a number.
    const std::size_t quantity = sheet.find("<c r=\"D2\"");
    const std::string cell = sheet.substr(quantity, sheet.find("</c>", quantity) - quantity);
    BOOST_TEST(cell.find(" t=") == std::string::npos);
    BOOST_TEST(mentions(cell, "<v>1</v>"));
}

BOOST_AUTO_TEST_CASE(what_is_too_long_for_a_cell_is_continued_or_reported) {
    unpack(std::vector(2001, part_with("R1", "1k")));
    BOOST_TEST(mentions(sheet, "<v>2000</v>"));
    BOOST_TEST(mentions(sheet, R"(<autoFilter ref="A1:D3"/>)"));
    BOOST_TEST(warnings.empty());
    unpack({part_with("R1", std::string(40000, 'x'))});
    BOOST_TEST(warned("1 cell(s) are cut"));
}

BOOST_AUTO_TEST_CASE(the_preset_applies) {
    Part part = part_with("R1", "1k", {{"LCSC", "C21190"}});
    part.pads = {{.lands = {{.front = true, .size = {1, 1}}}}};
    unpack({part}, {{"preset", "jlcpcb"}});
    BOOST_TEST(mentions(strings, "<t>LCSC Part #</t></si><si><t>C21190</t>"));
}

BOOST_AUTO_TEST_CASE(the_same_board_gives_the_same_bytes) {
    unpack({part_with("R1", "1k")});
    BOOST_TEST(mentions(properties, "1980-01-01T00:00:00Z"));
    BOOST_TEST((bytes == write(board_of({part_with("R1", "1k")}), "bom-xlsx")));
}

BOOST_AUTO_TEST_SUITE_END()
