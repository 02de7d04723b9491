#include "design.h"
#include "support/files.h"
#include "support/zip.h"

namespace pcbx::test {
namespace {

constexpr const char* lite_is_current =
    "<variantdefs><variantdef name='LITE' current='yes'/><variantdef name='FULL'/></variantdefs>";

/// As Eagle 9 saves a board while LITE is selected.
Design saved_as_lite() {
    return {.board = lite_is_current,
            .elements = element("name='R1' value='1k' x='0' y='0' populate='no'") +
                        element("name='U1' value='74HC00D' x='0' y='0'")};
}

} // namespace

BOOST_AUTO_TEST_SUITE(variants)

BOOST_AUTO_TEST_CASE(eagle_6_lists_them_in_the_board) {
    const Board board =
        Design{.version = "6.5.0",
               .package = "<text x='0' y='0' size='1' layer='27'>&gt;VALUE</text>",
               .board = lite_is_current,
               .elements = element("name='R1' value='1k' x='0' y='0'",
                                   "<variant name='LITE' populate='no' value='0R'/>")}
            .read();
    BOOST_TEST(board.metadata.variant == "LITE");
    BOOST_TEST(!board.parts.at(0).fitted);
    BOOST_TEST(board.parts[0].value == "0R");
    BOOST_TEST(shape_of<Text>(board.parts[0].drawings).content == "0R");
    const PartChange& full = board.variants.at(1).changes.at(0);
    BOOST_TEST((full.fitted == true && full.value == "1k"));
}

BOOST_AUTO_TEST_CASE(later_versions_list_them_in_the_schematic) {
    TemporaryFolder folder;
    folder.write("a.sch", R"(<eagle><drawing><schematic><libraries><library name='lib'><devicesets>
        <deviceset name='74*00'><devices><device name='D'><technologies>
        <technology name='HC'><attribute name='MPN' value='hc'/></technology>
        <technology name='LS'><attribute name='MPN' value='ls'/></technology>
        </technologies></device></devices></deviceset></devicesets></library></libraries><parts>
        <part name='GND1'><variant name='LITE' populate='no'/></part>
        <part name='R1' value='1k'><variant name='LITE' populate='no'/></part>
        <part name='U1' library='lib' deviceset='74*00' device='D' technology='HC'>
        <variant name='FULL' technology='LS'/></part></parts></schematic></drawing></eagle>)");
    Pipeline pipeline;
    const Board board = pipeline.read_file(folder.write("a.brd", saved_as_lite().xml()));
    BOOST_TEST(reader_warnings(pipeline) == 0U);
    BOOST_TEST(!part_named(board, "R1").fitted);
    BOOST_TEST(part_named(board, "U1").value == "74HC00D");
    const Variant& full = board.variants.at(1);
    BOOST_TEST(full.name == "FULL");
    BOOST_TEST((full.changes.at(0).part == 0 && full.changes[0].fitted == true));
    BOOST_TEST(full.changes.at(1).value.value_or("") == "74LS00D");
    BOOST_TEST((full.changes[1].fields == std::vector<Field>{{"MPN", "ls"}}));
}

BOOST_AUTO_TEST_CASE(without_a_schematic_no_variant_is_offered) {
    TemporaryFolder folder;
    const auto file = folder.write("a.brd", saved_as_lite().xml());
    Pipeline pipeline;
    const Board board = pipeline.read_file(file);
    BOOST_TEST(board.variants.empty());
    BOOST_TEST(!part_named(board, "R1").fitted);
    BOOST_TEST(pipeline.warned("there is no .sch file"));

    folder.write("a.sch", "<eagle><drawing>");
    BOOST_TEST(pipeline.read_file(file).variants.empty());
    BOOST_TEST(pipeline.warned("cut short"));
}

BOOST_AUTO_TEST_CASE(a_zipped_board_has_the_schematic_and_the_name_in_its_zip) {
    const std::string schematic = R"(<eagle><drawing><schematic><parts><part name='R1' value='1k'>
        <variant name='LITE' populate='no'/></part></parts></schematic></drawing></eagle>)";
    Design design = saved_as_lite();
    design.package = "<text x='0' y='0' size='1' layer='21'>&gt;DRAWING_NAME</text>";
    const Board board =
        Pipeline().read(zip_of({{"x/amp.brd", design.xml()}, {"x/amp.SCH", schematic}}), "eagle");
    BOOST_TEST((board.variants.at(1).changes.at(0).fitted == true));
    BOOST_TEST(shape_of<Text>(board.parts.at(0).drawings).content == "amp");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
