#include "support/checks.h"
#include "support/parts.h"
#include "support/pipeline.h"

using namespace pcbx;
using namespace pcbx::test;

namespace {

Board board_with_variants() {
    Board board = board_of({part_with("R1", "1k", {{"MPN", "A"}}), part_with("R2", "2k")});
    board.layers = {{"F.Fab", LayerRole::fabrication, Side::front}};
    board.parts[0].drawings = {
        {Text{.content = "1k", .size = {1, 1}, .role = TextRole::value, .outline = {{Ring(3)}}}},
        {Text{.content = "R1", .role = TextRole::reference}}};
    board.parts[1].fitted = false;
    board.variants = {
        {"Lite", "", {{.part = 0, .fitted = false, .in_bom = false, .in_placement = false}}},
        {"Pro",
         "",
         {{.part = 0, .value = "4k7", .fields = {{"MPN", "B"}}}, {.part = 1, .fitted = true}}}};
    return board;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(variants, Pipeline)

BOOST_AUTO_TEST_CASE(plain_text_that_spells_the_value_follows_it) {
    Board board = board_with_variants();
    board.parts[0].drawings = {{Text{.content = "1k"}}, {Text{.content = "Gain"}}};
    board = transform(board, "variant", {{"variant", "Pro"}});
    BOOST_TEST(std::get<Text>(board.parts[0].drawings[0].shape).content == "4k7");
    BOOST_TEST(std::get<Text>(board.parts[0].drawings[1].shape).content == "Gain");
}

BOOST_AUTO_TEST_CASE(flags_change_in_both_directions) {
    const Board lite = transform(board_with_variants(), "variant", {{"variant", "Lite"}});
    BOOST_TEST(!(lite.parts[0].fitted || lite.parts[0].in_bom || lite.parts[0].in_placement));
    BOOST_TEST(!lite.parts[1].fitted);
    const Board pro = transform(board_with_variants(), "variant", {{"kicad-variant", "pro"}});
    BOOST_TEST((pro.parts[0].fitted && pro.parts[1].fitted));
    BOOST_TEST(pro.metadata.variant == "Pro");
}

BOOST_AUTO_TEST_CASE(a_new_value_is_drawn_too) {
    const Part part = transform(board_with_variants(), "variant", {{"variant", "Pro"}}).parts[0];
    BOOST_TEST(part.value == "4k7");
    BOOST_TEST((part.fields == std::vector<Field>{{"MPN", "B"}}));
    const Text& value = std::get<Text>(part.drawings[0].shape);
    BOOST_TEST(value.content == "4k7");
    BOOST_TEST(value.outline.rings.empty());
    BOOST_TEST(part.drawings[0].width > 0);
    BOOST_TEST(std::get<Text>(part.drawings[1].shape).content == "R1");
}

BOOST_AUTO_TEST_CASE(an_empty_name_keeps_the_board) {
    BOOST_TEST(transform(board_with_variants(), "variant", {{"variant", ""}}).parts[0].value ==
               "1k");
}

BOOST_AUTO_TEST_CASE(an_unknown_name_lists_those_there_are) {
    BOOST_TEST(mentions(error_from([&] {
                            transform(board_with_variants(), "variant", {{"variant", "Lit"}});
                        }),
                        "the board has 'Lite', 'Pro'; did you mean 'Lite'?"));
    BOOST_TEST(mentions(error_from([&] {
                            transform({}, "variant", {{"variant", "A"}});
                        }),
                        "has none"));
}

BOOST_AUTO_TEST_CASE(one_variant_on_top_of_another_is_reported) {
    const Board lite = transform(board_with_variants(), "variant", {{"variant", "Lite"}});
    transform(lite, "variant", {{"variant", "Lite"}});
    BOOST_TEST(warnings.empty());
    transform(lite, "variant", {{"variant", "Pro"}});
    BOOST_TEST(warned("'Lite' is already applied"));
}

BOOST_AUTO_TEST_SUITE_END()
