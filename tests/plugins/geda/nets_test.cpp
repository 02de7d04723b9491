#include "boards.h"

#include <pcbx/support/numbers.h>

namespace pcbx::test {
namespace {

/// A square top pad of net A at (10, 20), 2 wide, and a pin of net B at (30, 20).
std::string two_nets(const std::string& pin_flags = "") {
    return element("U1", R"x(Pad[0 0 0 0 2mm 1mm 0 "" "1" "square"]
                             Pin[20mm 0 2mm 1mm 0 1mm "" "2" ")x" +
                             pin_flags + "\"]") +
           R"x(NetList() (Net("A" "") (Connect("U1-1")) Net("B" "") (Connect("U1-2"))))x";
}

/// 0.2 wide.
std::string track(double x1, double y1, double x2, double y2,
                  const std::string& flags = "clearline") {
    std::string text = "Line[";
    for (const double value : {x1, y1, x2, y2}) {
        text += number_text(value) + "mm ";
    }
    return text + "0.2mm 1mm \"" + flags + "\"]\n";
}

const std::string plane =
    R"x(Polygon("clearpoly") ([0 0] [50mm 0] [50mm 50mm] [0 50mm]
                              Hole([40mm 40mm] [48mm 40mm] [48mm 48mm] [40mm 48mm])))x";

/// The one-letter net of each item, or '-'.
template <typename Item>
std::string nets_of(const Board& board, const std::vector<Item>& items) {
    std::string names;
    for (const Item& item : items) {
        names += item.net == no_net ? "-" : board.nets[item.net];
    }
    return names;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(nets, GedaFixture)

BOOST_AUTO_TEST_CASE(the_netlist_names_pins_by_number) {
    const std::string pads = R"x(Pad[0 0 0 0 1 1 1 "2" "1" ""] Pad[9mm 0 9mm 0 1 1 1 "1" "2" ""]
        Pad[5mm 0 5mm 0 1 1 1 "" "1" ""] Pad[7mm 0 7mm 0 1 1 1 "" "V-" ""])x";
    const Board board = board_with(element("U1", pads) + element("LED-1", pads) + R"x(NetList() (
        Net("A" "") (Connect("U1a-1") Connect("LED-1-2") Connect("Gone-1") Connect("odd"))
        Net("B" "") (Connect("U1-V-"))))x");
    BOOST_TEST(nets_of(board, board.parts.at(0).pads) == "A-AB");
    BOOST_TEST(nets_of(board, board.parts.at(1).pads) == "-A--");
}

BOOST_AUTO_TEST_CASE(tracks_join_where_their_copper_touches) {
    const Board board = board_with(two_nets() +
                                   layer(1, track(10.95, 20.95, 15, 25) +      // The pad's corner.
                                                track(12, 25, 15, 22) +        // Crosses that.
                                                track(15.19, 25, 18, 25) +     // Overlaps by 0.01.
                                                track(18.21, 25, 20, 25) +     // Misses by 0.01.
                                                track(30.95, 20.95, 35, 25)) + // The pin is round.
                                   layer(2, track(16, 25, 16, 30)) +
                                   layer(4, track(10, 20, 10, 30)));
    BOOST_TEST(nets_of(board, board.tracks) == "AAA--A-");
}

BOOST_AUTO_TEST_CASE(nets_pass_through_arcs_vias_and_inner_layers) {
    const Board board = board_with(
        two_nets() +
        R"x(Via[15mm 25mm 1mm 1mm 0 0.5mm "" ""] Via[60mm 70mm 1mm 1mm 0 0.5mm 2 3 "" ""]
                         Via[15mm 20mm 1mm 1mm 0 0.5mm "" ""])x" +
        layer(1, R"x(Arc[15mm 20mm 5mm 5mm 0.2mm 1mm 0 90 ""])x" + track(60, 70, 70, 70)) +
        layer(3, track(15, 25, 60, 70)) + layer(4, track(60, 70, 70, 70)));
    BOOST_TEST(nets_of(board, board.vias) == "AA-");
    BOOST_TEST(nets_of(board, board.tracks) == "-AAA");
}

BOOST_AUTO_TEST_CASE(a_clearing_polygon_joins_only_thermals_and_joining_lines) {
    const std::string vias = R"x(Via[5mm 5mm 1mm 1mm 0 0.5mm "" "thermal(1-3X)"]
        Via[8mm 5mm 1mm 1mm 0 0.5mm "" "thermal(0S,2)"] Via(400 200 40 30 0 20 "" 0x80002)
        Via[14mm 5mm 1mm 0 0 0.5mm "" ""] Via[44mm 44mm 1mm 1mm 0 0.5mm "" "thermal(3S)"])x";
    const Board board =
        board_with(two_nets("thermal(3X)") + vias + layer(1, plane) +
                   layer(4, plane + track(2, 30, 9, 30) + track(49, 35, 60, 35, "")));
    BOOST_TEST(nets_of(board, board.vias) == "BBBB-");
    BOOST_TEST(nets_of(board, board.tracks) == "-B");
    BOOST_TEST(nets_of(board, board.zones) == "BB"); // The via without clearance reaches both.
    BOOST_TEST(nets_of(board, board_with(two_nets("thermal(2X)") + layer(4, plane)).zones) == "-");
}

BOOST_AUTO_TEST_CASE(solid_polygons_join_what_they_touch) {
    const Board board = board_with(two_nets() + layer(1, R"x(
        Polygon("") ([10mm 20mm] [15mm 20mm] [15mm 25mm])
        Polygon("") ([15mm 22mm] [19mm 22mm] [19mm 29mm])
        Polygon("") ([10mm 23mm] [12mm 25mm] [10mm 25mm]))x" +
                                                             track(19, 28, 25, 28)));
    BOOST_TEST(nets_of(board, board.zones) == "AA-");
    BOOST_TEST(nets_of(board, board.tracks) == "A");
}

BOOST_AUTO_TEST_CASE(a_short_does_not_rename_either_net) {
    const Board board =
        board_with(two_nets() + layer(1, track(10, 20, 20, 20) + track(20, 20, 30, 20)));
    BOOST_TEST(nets_of(board, board.tracks) == "AB");
    BOOST_TEST(nets_of(board, board.parts.at(0).pads) == "BA");
}

BOOST_AUTO_TEST_CASE(heaps_and_long_diagonals_are_traced_within_the_work_budget) {
    std::string heap;
    std::string diagonals = track(10, 20, 1010, 20);
    for (int i = 0; i < 20'000; ++i) {
        heap += R"(Line[30mm 20mm 31mm 21mm 1 1 0])";
    }
    for (int i = 0; i < 2'000; ++i) {
        diagonals += track(10 + i * 0.5, 20, 110 + i * 0.5, 120);
    }
    for (const std::string& copper : {layer(4, heap), layer(1, diagonals)}) {
        const Board board = board_with(two_nets() + copper);
        BOOST_TEST(nets_of(board, board.tracks).find('-') == std::string::npos);
    }
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(tracing_gives_up_on_contrived_overlaps) {
    std::string heap;
    for (int i = 0; i < 10'000; ++i) {
        heap += R"(Line[10mm 20mm 11mm 21mm 1 1 0])";
    }
    board_with(two_nets() + layer(1, heap) + layer(4, heap));
    BOOST_TEST(warned("too densely"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
