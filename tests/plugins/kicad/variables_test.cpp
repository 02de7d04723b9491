#include "boards.h"

#include "support/files.h"

#include <pcbx/support/building.h>
#include <pcbx/support/strings.h>

using namespace pcbx;
using namespace pcbx::test;

namespace {

struct VariablesFixture : KicadFixture {
    /// What a part's value comes out as, on a board with a few variables.
    std::string value_from(const std::string& text, int version = kicad_10) {
        const std::string quoted = replaced(replaced(text, "\\", "\\\\"), "\"", "\\\"");
        return board_with(R"((property "N" "4") (property "WHICH" "N") (property "LOOP" "${LOOP}")
            (footprint R (property "Reference" "R${N}") (property "Value" ")" +
                              quoted + R"(") (pad 1 smd rect (layers F.Cu) (pinfunction IN))))",
                          version)
            .parts.at(0)
            .value;
    }
};

const std::string board_with_variants =
    kicad_text(R"((variants (variant (name "Lite") (description "Cheap")))
    (footprint A (property "Reference" "U1") (property "Value" "${MPN}") (property "MPN" "AA")
        (variant (name "lite") (dnp yes) (field (name "MPN") (value "BB"))))
    (footprint B (property "Reference" "U2") (property "Value" "1k")
        (property "Mate" "${u1:VALUE} ${VARIANT}"))
    (gr_text "${VARIANT_DESC}/${U1:MPN}/${U1:DNP}" (at 0 0) (layer F.SilkS)))",
               kicad_10);

} // namespace

BOOST_FIXTURE_TEST_SUITE(variables, VariablesFixture)

BOOST_AUTO_TEST_CASE(variables_nest_and_can_be_escaped) {
    BOOST_TEST(value_from("${${WHICH}}") == "4");
    BOOST_TEST(value_from("\\${N} ${N}") == "${N} 4");
    BOOST_TEST(value_from("\\${N}", kicad_9) == "\\4");
    BOOST_TEST(value_from("${REFERENCE} ${PIN_NAME(1)}") == "R4 IN");
    BOOST_TEST(value_from("${DRC_WARNING see ${N}}W") == "W");
    BOOST_TEST(value_from("a{slash}b ~{${N}}") == "a/b ~{4}");
    BOOST_TEST(value_from("${LOOP} ${NONE} ${N") == "${LOOP} ${NONE} ${N");
}

BOOST_AUTO_TEST_CASE(expressions_are_computed_from_kicad_10_on) {
    BOOST_TEST(value_from("x@{${N}*2}k") == "x8k");
    BOOST_TEST(value_from("x@{${N}*2}k", kicad_9) == "x@{4*2}k");
    BOOST_TEST(value_from("@{1 + 2 * 3 - (4 - 5)} @{-2^2} @{2^3^2} @{7 % 4} @{1/4}") ==
               "8 -4 512 3 0.25");
    BOOST_TEST(value_from("@{1in + 1mm} @{round(2.567, 2)} @{format(1.5, 3)} @{max(1, 7, 3)}") ==
               "26.4 2.57 1.500 7");
    BOOST_TEST(
        value_from(R"x(@{if(${N} >= 4, "big", 'small')} @{upper("a") + 1} @{"a" == "b"})x") ==
        "big A1 0");
    BOOST_TEST(value_from(R"x(@{afterlast("a-b-c", "-")}@{beforefirst("a-b-c", "-")})x") == "ca");
    BOOST_TEST(!warned("stays as it is written"));
}

BOOST_AUTO_TEST_CASE(an_expression_without_a_result_stays_and_is_named) {
    for (const std::string text : {"@{1/0}", "@{1 +}", "@{today()}", "@{sqrt(-1)}", "@{'a}"}) {
        BOOST_TEST(value_from(text) == text);
    }
    BOOST_TEST(warned("stays as it is written"));
}

BOOST_AUTO_TEST_CASE(a_variant_reaches_the_fields_that_refer_to_it) {
    const Board plain = read(board_with_variants, "kicad");
    BOOST_TEST(plain.variants.size() == 1U);
    BOOST_TEST(plain.parts.at(0).value == "AA");
    BOOST_TEST(*find_field(plain.parts.at(1).fields, "Mate") == "AA ");
    const Board lite = transform(plain, "variant", {{"variant", "Lite"}});
    BOOST_TEST((lite.parts[0].value == "BB" && !lite.parts[0].fitted));
    BOOST_TEST(*find_field(lite.parts[1].fields, "Mate") == "BB Lite");
}

BOOST_AUTO_TEST_CASE(drawn_text_follows_the_chosen_variant) {
    const auto drawn = [&](const Settings& settings) {
        const Board board = read(board_with_variants, "kicad", settings);
        return std::get<Text>(board.drawings.at(0).shape).content;
    };
    BOOST_TEST(drawn({}) == "/AA/");
    BOOST_TEST(drawn({{"variant", "LITE"}}) == "Cheap/BB/DNP");
}

BOOST_AUTO_TEST_CASE(the_title_block_outranks_the_project_unless_it_refers_to_it) {
    TemporaryFolder folder;
    folder.write("b.kicad_pro",
                 R"({"text_variables": {"TITLE": "Project", "REVISION": "7", "COMPANY": "Us"}})");
    const Board board = read_file(
        folder.write("b.kicad_pcb", kicad_text(R"((title_block (title "Block") (rev "v${REVISION}"))
            (footprint R (property "Value" "${TITLE} ${REVISION} ${COMPANY}")))")));
    BOOST_TEST(board.parts.at(0).value == "Block v7 Us");
}

BOOST_AUTO_TEST_SUITE_END()
