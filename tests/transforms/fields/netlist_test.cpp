#include "fixture.h"

using namespace pcbx;
using namespace pcbx::test;

namespace {

std::string repeated(std::string_view piece, int times) {
    std::string text;
    for (int i = 0; i < times; ++i) {
        text += piece;
    }
    return text;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(netlist, FieldsFixture)

BOOST_AUTO_TEST_CASE(both_formats_give_fields_and_flags) {
    const std::string_view xml = R"xml(<?xml version="1.0" encoding="UTF-8"?>
        <export version="E"><!-- <a> --><components>
          <comp ref="R1"><value>4.7k</value><datasheet>~</datasheet>
            <fields><field name="MPN">A &amp; "B"</field></fields>
            <libsource lib="Device" description="1/4 W (a>b)"/></comp>
          <comp ref="R2"><datasheet>r.pdf</datasheet><property name="dnp"/></comp>
          <comp ref="R3"><property name="exclude_from_bom"/></comp>
          <comp ref="X1"><property name="exclude_from_board"/></comp>
        </components></export>)xml";
    const std::string_view net = R"net((export (version D) (components
          (comp (ref R1) (value 4.7k) (datasheet ~)
            (fields (field (name "MPN") "A & \"B\""))
            (libsource (lib Device) (description "1/4 W (a>b)")))
          (comp (ref "R2") (datasheet "r.pdf") (fields (field (name "Datasheet")))
            (property (name "dnp")))
          (comp (ref "R3") (property (name "exclude_from_bom")))
          (comp (ref "X1") (property (name "exclude_from_board"))))))net";
    for (const std::string_view text : {xml, net}) {
        merge(text);
        BOOST_TEST(column("MPN") == "A & \"B\"|-|-");
        BOOST_TEST(column("Description") == "1/4 W (a>b)|-|-");
        BOOST_TEST(column("Datasheet") == "-|r.pdf|-");
        BOOST_TEST((merged.parts[0].fitted && !merged.parts[1].fitted));
        BOOST_TEST((merged.parts[0].in_bom && !merged.parts[2].in_bom));
    }
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_board_gives_each_copy_of_a_reference_its_own_fields) {
    board = board_of({part_with("R1", "1k"), part_with("R1", "1k")});
    board.parts[0].id = "b";
    board.parts[1].id = "a";
    const auto footprint = [](const std::string& id) {
        return R"((footprint "R" (layer "F.Cu") (uuid ")" + id + R"(") (at 0 0)
            (property "Reference" "R1") (property "Value" "1k") (property "MPN" ")" +
               id + "\"))";
    };
    merge("(kicad_pcb (version 20240108) (layers (0 \"F.Cu\" signal) (31 \"B.Cu\" signal))" +
          footprint("a") + footprint("b") + ")");
    BOOST_TEST(column("MPN") == "b|a");
}

BOOST_AUTO_TEST_CASE(entities_are_never_expanded) {
    BOOST_TEST(mentions(error_for(R"(<!DOCTYPE export [<!ENTITY a "b">]><export>&a;</export>)"),
                        "side.txt:1:1: error: a netlist may not declare"));
}

BOOST_AUTO_TEST_CASE(nesting_is_bounded) {
    for (const std::string_view level : {"<a>", "<a b='/>'>", "<a><!-- </a> -->", "<a=\">",
                                         "<a><![CDATA[</a>]]>", "<a><?b </a>?>"}) {
        BOOST_TEST(mentions(error_for("<export>" + repeated(level, 300)), "--max-nesting"), level);
    }
    BOOST_TEST(mentions(error_for("(export " + repeated("(a ", 300)), "--max-nesting"));
}

BOOST_AUTO_TEST_CASE(faults_name_their_place) {
    BOOST_TEST(mentions(error_for("<export>\n<components>\n<comp ref="),
                        "side.txt:3: error: malformed XML"));
    BOOST_TEST(mentions(error_for("(export\n(components"),
                        "side.txt:2:12: error: the netlist is cut off"));
    BOOST_TEST(mentions(error_for("(export \"a)"), "side.txt:1:9: error: a quotation mark"));
    BOOST_TEST(mentions(error_for("(export))"), "closes nothing"));
    BOOST_TEST(mentions(error_for("(export)"), "no list of components"));
    BOOST_TEST(mentions(error_for("(export (components (comp)))"), "component 1 has no reference"));
}

BOOST_AUTO_TEST_SUITE_END()
