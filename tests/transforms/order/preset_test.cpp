#include "fixture.h"

#include <pcbx/pipeline.h>
#include <pcbx/support/output.h>

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_SUITE(presets, OrderFixture)

BOOST_AUTO_TEST_CASE(a_preset_of_version_1_is_read) {
    const std::vector<Field> fields{{"stock", "S1"},       {"MPN", "L-1"},
                                    {"Manufacturer", "M"}, {"Description", "lamp"},
                                    {"Colour", "red"},     {"ACME_CORRECTION", "0;0;10"}};
    board.parts = {chip("D1", "LED", fields), chip("D2", "LED", fields),
                   on_back(chip("D3", "LED", fields))};
    board.drill_origin = {7.46, 15.08};
    const Field preset{"preset", ORDER_FIXTURES "/preset-1.ini"};
    BOOST_TEST(replaced(write(board, "bom-csv", {preset}), "\"", "") ==
               "Line,Parts,Count,Value,Comment,Package,Stock #,MPN,Maker,Text,Type,Colour,Notes\n"
               "1,D1,D2,2,LED,LED,0603,S1,L-1,M,lamp,SMD,red,\n"
               "2,D3,1,LED,LED,0603,S1,L-1,M,lamp,SMD,red,\n");
    BOOST_TEST(write(board, "placement-csv", {preset, {"side", "back"}}) ==
               "Part,X (mil),Y (mil),Angle,Side\n"
               "\"D3\",100.000000,200.000000,190.000000,\"B, flipped\"\n");
    board.metadata.format = "geda";
    BOOST_TEST(placed("angle", {preset, {"side", "back"}}) == "350");
}

BOOST_AUTO_TEST_CASE(pcbway_buys_by_the_manufacturers_number) {
    board.parts = {chip("R1", "1k", {{"Manufacturer_Part_Number", "RC1K"}, {"MFR", "Yageo"}})};
    BOOST_TEST(write(board, "bom-csv", {{"preset", "PCBWay"}}) ==
               "\xEF\xBB\xBF"
               "Item #,*Designator,*Qty,Manufacturer,*Mfg Part #,Description / Value,"
               "*Package/Footprint,Type,Your Instructions / Notes\n"
               "1,\"R1\",1,\"Yageo\",\"RC1K\",\"1k\",\"0603\",\"SMD\",\"\"\n");
}

BOOST_AUTO_TEST_CASE(a_program_may_give_each_writer_its_own_preset) {
    board.parts = {chip("R1", "1k", {{"LCSC", "C1"}, {"MPN", "RC1K"}}), chip("R2", "DNP")};
    const Host host;
    StringSink own;
    StringSink common;
    StringSink plain;
    pcbx::Pipeline(host)
        .set("preset", "pcbway")
        .write("bom-csv", own, {{"preset", "jlcpcb"}})
        .write("bom-csv", common)
        .write("bom-csv", plain, {{"preset", "none"}})
        .run_board(board);
    BOOST_TEST(own.text.ends_with("#\n\"1k\",\"R1\",\"0603\",\"C1\"\n"));
    BOOST_TEST(mentions(common.text, "RC1K"));
    BOOST_TEST(mentions(plain.text, "R2"));
}

BOOST_AUTO_TEST_CASE(a_bad_preset_names_its_line) {
    const auto error = [&](std::string_view text) {
        return error_from([&] { write(board, "bom-csv", {file("preset", text)}); });
    };
    BOOST_TEST(mentions(error("[preset]\nversion = 2\n"), "side.txt:2: error: this release reads"));
    BOOST_TEST(mentions(error("[preset]\nversion = 1\nfilter = rm\n"), ":3: error: a key is one"));
    BOOST_TEST(mentions(error("[preset]\nversion = 1\n[bom]\nx = X\n"), ":4: error: a column is"));
    BOOST_TEST(mentions(error("[preset]\nversion = 1\n"), "[bom] needs the column 'designator'"));
    BOOST_TEST(mentions(error("Ref,Value\n"), "this is no preset"));
    BOOST_TEST(mentions(error_from([&] {
                            bought("value", {{"preset", "jlcpbc"}});
                        }),
                        "did you mean 'jlcpcb'"));
}

BOOST_AUTO_TEST_CASE(columns_are_picked_and_renamed_with_or_without_a_preset) {
    board.parts = {chip("R1", "1k", {{"Bin", "A4"}})};
    BOOST_TEST(write(board, "bom-csv", {{"columns", "quantity=Qty,References,bin"}}) ==
               "Qty,References,Bin\n1,\"R1\",\"A4\"\n");
    BOOST_TEST(write(board, "placement-csv", {{"preset", "jlcpcb"}, {"columns", "Mid X=X,value"}})
                   .ends_with("X,value\n10.000000,\"1k\"\n"));
    BOOST_TEST(mentions(error_from([&] { bought("Designater"); }), "did you mean 'Designator'"));
}

BOOST_AUTO_TEST_SUITE_END()
