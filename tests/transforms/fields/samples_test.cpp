#include "fixture.h"

using namespace pcbx;
using namespace pcbx::test;

BOOST_FIXTURE_TEST_CASE(the_sample_side_files_match_the_sample_board, FieldsFixture) {
    board = read_file(sample("boards/blinker.kicad_pcb"));
    for (const std::string extension : {".csv", ".xml", ".net"}) {
        merge(contents_of(sample("side-files/blinker" + extension)));
        BOOST_TEST(*find_field(part_named(merged, "C4").fields, "Supplier") ==
                   "M\u00FCller Bauteile");
        BOOST_TEST(*find_field(part_named(merged, "R7").fields, "Supplier") == "Parts Corner");
    }
    BOOST_TEST(warnings.empty());
}
