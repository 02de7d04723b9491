#include "boards.h"
#include "sdk/poured.h"

namespace pcbx::test {
namespace {

/// It reaches 10 from the origin.
std::string clearing_plane(const std::string& flags = "clearpoly") {
    return "Polygon(\"" + flags + "\") ([-10mm -10mm] [10mm -10mm] [10mm 10mm] [-10mm 10mm])\n";
}

/// At the origin, 4 wide, with a gap of 0.5 on each side and so with spokes 0.5 wide.
std::string via_with(const std::string& flags) {
    return R"(Via[0 0 4mm 1mm 0 1mm "" ")" + flags + "\"]\n";
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(polygons, GedaFixture)

BOOST_AUTO_TEST_CASE(each_object_has_its_own_clearance) {
    const Board board =
        board_with(element("U1", R"(Pad[-15mm -20mm -15mm -20mm 1mm 0.6mm 0 "" "1" "square"])") +
                   R"(Via[0 5mm 9mm 1mm 0 2mm "" "hole"])" +
                   layer(1, clearing_plane() + R"(Line[5mm -2mm 5mm 2mm 0.2mm 0.8mm "clearline"]
                                       Line[8mm -2mm 8mm 2mm 0.2mm 0.8mm ""])") +
                   layer(2, R"(Arc[0 -5mm 2mm 2mm 0.2mm 0.2mm 0 90 "clearline"])"));
    BOOST_TEST(poured_at(board, {{5.49, 0}, {5.51, 0}, {8.2, 0}}) == ".##");
    BOOST_TEST(poured_at(board, {{-5.79, 0}, {-5.81, 0}, {1.49, 5}, {1.51, 5}}) == ".#.#");
    BOOST_TEST(poured_at(board, {{-2.19, -5}, {-2.21, -5}}) == ".#");
}

BOOST_AUTO_TEST_CASE(thermals_have_diagonal_or_upright_spokes) {
    const auto with = [&](const std::string& flags, Point diagonal) {
        return poured_at(board_with(via_with(flags) + layer(1, clearing_plane())),
                         {{2.25, 0}, {0, -2.25}, diagonal, diagonal * -1});
    };
    for (const auto& [shape, diagonal] : {std::pair<std::string, Point>("", {1.59, 1.59}),
                                          {"square,", {2.2, 2.2}},
                                          {"octagon,", {1.59, 1.59}}}) {
        BOOST_TEST_CONTEXT(shape) {
            BOOST_TEST(with(shape + "thermal(1S)", diagonal) == "....");
            BOOST_TEST(with(shape + "thermal(0S)", diagonal) == "####");
            BOOST_TEST(with(shape + "thermal(0)", diagonal) == "..##");
            BOOST_TEST(with(shape + "thermal(0X)", diagonal) == "..##");
            BOOST_TEST(with(shape + "thermal(0+)", diagonal) == "##..");
            BOOST_TEST(with(shape + "thermal(0t)", diagonal) == "##..");
        }
    }
}

BOOST_AUTO_TEST_CASE(the_board_scales_its_spokes_and_some_styles_round_them) {
    const auto with = [&](const std::string& records) {
        return poured_at(board_with(records + layer(1, clearing_plane())),
                         {{2.25, 0.24}, {2.25, 0.27}, {2.45, 0.3}});
    };
    BOOST_TEST(with(via_with("thermal(0+)")) == "#..");
    BOOST_TEST(with(via_with("thermal(0t)")) == "#.#");
    BOOST_TEST(with("Thermal[0.56]" + via_with("thermal(0+)")) == "##.");
}

BOOST_AUTO_TEST_CASE(text_that_clears_is_avoided_as_a_whole) {
    const auto with = [&](const std::string& flags) {
        const std::string text = R"(Text[0 0 0 400 "O" ")" + flags + "\"]";
        return poured_at(board_with(layer(1, clearing_plane() + text)), {{1.7, 2.5}, {1.7, 6}});
    };
    BOOST_TEST(with("clearline") == ".#");
    BOOST_TEST(with("") == "##");
}

BOOST_AUTO_TEST_CASE(only_the_largest_piece_stays_and_nets_follow_the_pieces) {
    const std::string rest =
        element("U1", R"x(Pin[-15mm -20mm 2mm 1mm 0 1mm "" "1" "thermal(0X)"])x") +
        R"x(Via[8mm 0 1mm 1mm 0 0.5mm "" "thermal(0S)"] Via[0 0 1mm 1mm 0 0.5mm "" "thermal(0S)"]
            NetList() (Net("A" "") (Connect("U1-1"))))x";
    const std::string fence = R"(Line[5mm -20mm 5mm 20mm 0.2mm 1mm "clearline"])";
    const Board largest = board_with(rest + layer(1, clearing_plane() + fence));
    BOOST_TEST(poured_at(largest, {{0, 5}, {8, 5}}) == "#.");
    const Board all = board_with(rest + layer(1, clearing_plane("clearpoly,fullpoly") + fence));
    BOOST_TEST(poured_at(all, {{0, 5}, {8, 5}}) == "##");
    for (const Board* board : {&largest, &all}) {
        BOOST_TEST(board->vias.at(0).net == no_net);
        BOOST_TEST(board->nets.at(board->vias.at(1).net) == "A");
    }
    const Board uncut = read(four_layer_head + rest + layer(1, clearing_plane() + fence), "geda",
                             {{"fill-pours", "false"}});
    BOOST_TEST(uncut.nets.at(uncut.vias.at(0).net) == "A");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
