#include "boards.h"

#include "support/files.h"

#include <string>

namespace pcbx::test::altium {
namespace {

/// 40 by 30 mm, with its origin marker at (5, 5) and U1 at (10, 5).
const std::string small_board =
    binary_board("|RECORD=Board|ORIGINX=5mm|ORIGINY=5mm\n"
                 "|RECORD=Component|ID=0|LAYER=TOP|X=10mm|Y=5mm|SOURCEDESIGNATOR=U1\n");

Board panel_with(const std::string& keys, Pipeline& pipeline) {
    TemporaryFolder folder;
    folder.write("boards/One.PcbDoc", small_board);
    folder.write("panel/two.PcbDoc", small_board);
    folder.write("panel/bad.PcbDoc", "nothing");
    return pipeline.read_file(folder.write(
        "panel/panel.PcbDoc", binary_board("|RECORD=EmbeddedBoard|X=100mm|Y=200mm" + keys)));
}

} // namespace

BOOST_AUTO_TEST_SUITE(panels)

BOOST_AUTO_TEST_CASE(an_array_turns_as_a_whole_and_is_placed_by_its_bottom_left_corner) {
    Pipeline pipeline;
    const Board panel = panel_with("|DOCUMENTPATH=..\\boards\\one.pcbdoc|ORIGINMODE=1|ROTATION=90|"
                                   "ROWCOUNT=2|COLCOUNT=3|ROWSPACING=50mm|COLSPACING=45mm",
                                   pipeline);
    BOOST_TEST_REQUIRE(panel.parts.size() == 6U);
    BOOST_TEST(near(panel.parts.front().position, {175, -210}, rounding));
    BOOST_TEST(near(panel.parts.back().position, {125, -300}, rounding));
    BOOST_TEST(near(panel.parts.back().angle, 90));
    BOOST_TEST(drawn_on(panel, panel.drawings, LayerRole::outline).size() == 4U);
}

BOOST_AUTO_TEST_CASE(or_at_the_boards_origin_marker_and_may_be_turned_over) {
    Pipeline pipeline;
    const Board panel =
        panel_with("|DOCUMENTPATH=C:\\Work\\two.PcbDoc|ORIGINMODE=0|MIRROR=TRUE", pipeline);
    BOOST_TEST(near(panel.parts.at(0).position, {95, -200}, rounding));
    BOOST_TEST((panel.parts[0].side == Side::back));
}

BOOST_AUTO_TEST_CASE(a_board_that_cannot_be_had_is_named) {
    for (const auto& [name, words] :
         {std::pair("gone", "'gone.PcbDoc', whose file is not"),
          std::pair("bad", "no Altium board"), std::pair("panel", "too deep")}) {
        Pipeline pipeline;
        BOOST_TEST(
            panel_with(std::string("|DOCUMENTPATH=") + name + ".PcbDoc", pipeline).parts.empty());
        BOOST_TEST(pipeline.warned(words));
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test::altium
