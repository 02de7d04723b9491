#include <pcbx/support/details.h>

#include <boost/test/unit_test.hpp>

#include <algorithm>

namespace pcbx {

BOOST_AUTO_TEST_SUITE(details)

BOOST_AUTO_TEST_CASE(follow_a_part_that_is_renamed_and_keeps_its_identifier) {
    Board board;
    Part diode{.reference = "D1", .footprint = "SOD-123", .id = "7f3a"};
    add_part_details(board, diode, {.pad_functions = {{"1", "K"}, {"2", "A"}}, .height = 1.25});
    diode.reference = "D9";

    const PartDetailsIndex index(board);
    BOOST_TEST(index.of(diode).function_of({.number = "1"}) == "K");
    BOOST_TEST(index.of(diode).function_of({.number = "3"}).empty());
    BOOST_TEST(index.of(diode).height.value_or(0) == 1.25);
    BOOST_TEST(index.of({.reference = "D1", .footprint = "SOD-123"}).pad_functions.empty());
}

BOOST_AUTO_TEST_CASE(are_withheld_from_parts_that_cannot_be_told_apart) {
    Board board;
    const Part diode{.reference = "D1", .footprint = "SOD-123"};
    add_part_details(board, diode, {.pad_functions = {{"1", "K"}}});
    add_part_details(board, diode, {.pad_functions = {{"1", "K"}}});
    BOOST_TEST(PartDetailsIndex(board).of(diode).function_of({.number = "1"}) == "K");
    add_part_details(board, diode, {.pad_functions = {{"1", "A"}}});
    BOOST_TEST(PartDetailsIndex(board).of(diode).pad_functions.empty());
}

BOOST_AUTO_TEST_CASE(of_the_board_are_replaced_and_leave_other_extras_alone) {
    Board board{.extras = {{"mine.note", "kept"}}};
    set_board_details(board, {.plots_from_drill_origin = true, .placed_by_pads = true});
    set_board_details(board, {.plots_from_drill_origin = false});
    BOOST_TEST((board_details(board) == BoardDetails{.plots_from_drill_origin = false}));
    BOOST_TEST(std::ranges::count_if(board.extras, holds_details) == 1);
    BOOST_TEST(board.extras.front().value == "kept");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx
