#include "design.h"
#include "support/files.h"

#include <pcbx/support/details.h>

namespace pcbx::test {
namespace {

constexpr const char* schematic_of_devices = R"(<eagle><drawing><schematic>
    <libraries><library name='lib'><devicesets>
    <deviceset name='REG*'><devices><device name='-S' package='P'><connects>
    <connect gate='G' pin='GND@2' pad='1 3'/><connect gate='G' pin='P$2' pad='2'/></connects>
    </device><device name='-T' package='OTHER'/></devices></deviceset>
    </devicesets></library></libraries>
    <modules><module name='M'><parts><part name='U1' deviceset='INNER'/></parts></module></modules>
    <parts><part name='U1' library='lib' deviceset='REG*' device='-S' technology='33'/>
    <part name='U2' library='lib' deviceset='SENSOR' device=''/>
    <part name='U3' library='lib' deviceset='REG*' device='-T'/>
    <part name='U4' library='lib' deviceset='REG*' device='-S' value='5V'/></parts>
    <sheets><sheet><moduleinsts><moduleinst name='A' module='M'/>
    <moduleinst name='B' module='M' offset='200'/></moduleinsts></sheet></sheets>
    </schematic></drawing></eagle>)";

struct DeviceFixture {
    DeviceFixture() {
        for (const std::string name : {"U1", "U2", "U3", "A:U1", "U201", "U9"}) {
            design.elements += element("name='" + name + "' value='' x='0' y='0'");
        }
    }

    Board read_with(const std::string& schematic) {
        folder.write("a.sch", schematic);
        return pipeline.read_file(folder.write("a.brd", design.xml()));
    }

    Design design{.package = "<smd name='1' x='0' y='0' dx='1' dy='1' layer='1'/>"
                             "<smd name='2' x='2' y='0' dx='1' dy='1' layer='1'/>"
                             "<smd name='3' x='4' y='0' dx='1' dy='1' layer='1'/>"
                             "<text x='0' y='0' size='1' layer='27'>&gt;VALUE</text>",
                  .elements = element("name='U4' value='5V' x='0' y='0'")};
    TemporaryFolder folder;
    Pipeline pipeline;
};

std::string values_of(const Board& board) {
    std::string values;
    for (const Part& part : board.parts) {
        values += part.value + ",";
    }
    return values;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(devices, DeviceFixture)

BOOST_AUTO_TEST_CASE(a_blank_value_takes_the_name_of_the_device) {
    const Board board = read_with(schematic_of_devices);
    // U3 has another package in the schematic, and U9 is not there.
    BOOST_TEST(values_of(board) == "5V,REG33-S,SENSOR,,INNER,INNER,,");
    BOOST_TEST(part_named(board, "U1").drawings.empty());
}

BOOST_AUTO_TEST_CASE(a_part_without_pads_stays_blank) {
    design.package = "";
    BOOST_TEST(values_of(read_with(schematic_of_devices)) == "5V,,,,,,,");
}

BOOST_AUTO_TEST_CASE(a_variant_does_not_blank_the_name_again) {
    design.version = "6.5.0";
    design.board = "<variantdefs><variantdef name='LITE' current='yes'/></variantdefs>";
    design.elements =
        element("name='U2' value='' x='0' y='0'", "<variant name='LITE' populate='no'/>");
    BOOST_TEST(values_of(read_with(schematic_of_devices)) == "SENSOR,");
}

BOOST_AUTO_TEST_CASE(an_unreadable_schematic_is_mentioned) {
    BOOST_TEST(values_of(read_with("<eagle><drawing>")) == "5V,,,,,,,");
    BOOST_TEST(pipeline.warned("not named after their devices"));
}

BOOST_AUTO_TEST_CASE(pads_have_the_names_of_their_pins) {
    const Board board = read_with(schematic_of_devices);
    const PartDetailsIndex details(board);
    BOOST_TEST((details.of(part_named(board, "U4")).pad_functions ==
                std::vector<Field>{{"1", "GND"}, {"3", "GND"}}));
    BOOST_TEST(details.of(part_named(board, "U2")).pad_functions.empty());
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
