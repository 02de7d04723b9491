#include "boards.h"

#include <pcbx/support/bounds.h>

namespace pcbx::test {
namespace {

const std::string a_line = R"x(Line[1mm 2mm 31mm 22mm 0 0 ""])x";

/// A letter for the side of each track.
std::string track_sides(const Board& board) {
    std::string sides;
    for (const Track& track : board.tracks) {
        sides +=
            std::string_view("FBI-").at(static_cast<std::size_t>(board.layers[track.layer].side));
    }
    return sides;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(layers, GedaFixture)

BOOST_AUTO_TEST_CASE(sides_come_from_the_groups_and_not_from_names) {
    const Board board =
        read(R"x(PCB("" 100 100) Groups("1,s:2:3:4,5,c:6:"))x" + layer(1, a_line, "top") +
                 layer(2, a_line, "deep") + layer(3, a_line, "shallow") +
                 layer(4, a_line, "bottom") + layer(5, a_line) + layer(6, "", "spare"),
             "geda");
    BOOST_TEST(track_sides(board) == "BIIFF");
    std::string stack;
    for (const Layer& each : board.layers) {
        stack += each.role == LayerRole::copper ? each.name + " " : "";
    }
    BOOST_TEST(stack == "bottom shallow deep top ");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(without_groups_the_sides_are_guessed_aloud) {
    const Board board = read(
        "PCB(\"\" 100 100)" + layer(1, a_line, "solder") + layer(2, a_line, "component"), "geda");
    BOOST_TEST(track_sides(board) == "BF");
    BOOST_TEST(warned("on the top; took 'component'"));
}

BOOST_AUTO_TEST_CASE(notes_and_rats_are_not_copper) {
    const Board board = board_with(R"x(Rat[0 0 0 9mm 9mm 1 ""])x" + layer(3, a_line, "Notes") +
                                   layer(5, a_line, "bottom assembly"));
    BOOST_TEST(board.tracks.empty());
    BOOST_TEST(drawn_on(board, LayerRole::other, Side::none).size() == 1U);
    BOOST_TEST(drawn_on(board, LayerRole::fabrication, Side::back).size() == 1U);
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(the_outline_is_its_layer_or_else_the_drawing_area) {
    const std::string remark = R"x(Text[90mm 70mm 0 100 "Rev A" ""])x";
    const std::string hole = R"x(Via[9mm 9mm 4mm 0 0 3mm "" "hole"])x";
    BOOST_TEST(
        near(outline_bounds(board_with(layer(5, a_line + remark, "outline"))).max, {31, 22}));
    BOOST_TEST(near(outline_bounds(board_with(layer(2, a_line, "route"))).max, {31, 22}));
    BOOST_TEST(
        near(outline_bounds(board_with(R"x(Layer(5 "edge" "outline")()x" + a_line + ")")).max,
             {31, 22}));

    const Board board = board_with(hole + layer(5, "", "outline"));
    BOOST_TEST(near(outline_bounds(board).max, {100, 80}));
    BOOST_TEST(std::get<Circle>(board.drawings.back().shape).radius == 1.5);
    BOOST_TEST(board.vias.empty());
}

BOOST_AUTO_TEST_CASE(old_files_keep_silk_text_in_a_copper_layer) {
    const Board board = board_with(layer(1, R"x(Text(0 0 0 100 "A" 0x480))x"));
    BOOST_TEST(drawn_on(board, LayerRole::silkscreen, Side::back).size() == 1U);
}

BOOST_AUTO_TEST_CASE(vias_have_a_span_and_a_mask) {
    const Board board = board_with(R"x(Via[0 0 1mm 1 0 1 "" ""] Via[0 0 1mm 1 2mm 1 2 3 "" ""])x" +
                                   layer(1, "") + layer(3, a_line) + layer(4, ""));
    BOOST_TEST((board.layers[board.vias.at(0).first_layer].side == Side::front));
    BOOST_TEST((board.layers[board.vias.at(1).first_layer].side == Side::inner));
    BOOST_TEST((board.layers[board.vias[1].last_layer].side == Side::back));
    BOOST_TEST((board.vias[0].tented_front && !board.vias[1].tented_back));
}

BOOST_AUTO_TEST_CASE(an_unknown_member_of_a_group_is_passed_over) {
    const Board board = board_with(R"x(Groups("1,s,odd:2,c"))x" + layer(1, "Line[0 0 9 9 1 1 0]") +
                                   layer(2, "") + layer(3, "") + layer(4, ""));
    BOOST_TEST((board.layers.at(board.tracks.at(0).layer).side == Side::back));
    BOOST_TEST(warned("'odd', which is not a layer"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
