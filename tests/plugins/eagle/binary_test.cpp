#include "binary_board.h"
#include "design.h"
#include "sdk/poured.h"
#include "support/files.h"
#include "support/zip.h"

namespace pcbx::test {
namespace {

Board read_binary(const BinaryDesign& design) {
    Pipeline pipeline;
    Board board = pipeline.read(design.file(), "");
    BOOST_TEST(pipeline.warnings.empty());
    return board;
}

std::string refusal_of(const std::string& bytes) {
    return error_from([&] { Pipeline().read(bytes, "eagle"); });
}

} // namespace

BOOST_AUTO_TEST_SUITE(binary)

BOOST_AUTO_TEST_CASE(the_sample_is_the_builders_board) {
    BOOST_TEST((contents_of(sample("boards/lamp-eagle5.brd")) == BinaryDesign().file()));
    BOOST_TEST(Pipeline().read(zip_of({{"a.brd", BinaryDesign().file()}}), "").parts.size() == 3U);
}

BOOST_AUTO_TEST_CASE(the_first_record_may_have_flags) {
    for (const char flags : {'\x40', '\x80'}) {
        std::string file = BinaryDesign().file();
        file[1] = flags;
        BOOST_TEST(Pipeline().read(file, "").parts.size() == 3U);
    }
}

BOOST_AUTO_TEST_CASE(parts_have_their_names_pads_and_nets) {
    const Board board = read_binary({});
    const Part& header = part_named(board, "J1");
    BOOST_TEST(header.value == "Supply, 5 V at most");
    BOOST_TEST((header.footprint == "HEADER-2" && header.library == "lamp"));
    const Pad& ground = header.pads.at(1);
    BOOST_TEST((ground.number == "GROUND" && board.nets[ground.net] == "GND"));
    BOOST_TEST(near(ground.position, {4, -4.73}));
    BOOST_TEST(near({ground.lands.at(0).size.width, ground.lands[0].size.height}, {2.4, 1.6}));

    const Part& diode = part_named(board, "D1");
    BOOST_TEST((diode.side == Side::back && diode.pads.at(1).lands.at(0).back));
    BOOST_TEST(near(diode.pads[1].position, {15, -7}));
    BOOST_TEST(board.nets[diode.pads[1].net] == "LAMP_ANODE");
    BOOST_TEST((diode.fields == std::vector<Field>{{"MPN", "RED-0805"}}));
    BOOST_TEST(diode.drawings.size() == 1U); // The smashed name, and not the package's.
    BOOST_TEST(near(shape_of<Text>(diode.drawings).position, {18, -9}, 0.3));
}

BOOST_AUTO_TEST_CASE(the_rules_and_classes_shape_vias_and_pours) {
    const Board board = read_binary({});
    BOOST_TEST(near(board.vias.at(0).diameter, 1));
    BOOST_TEST(poured_at(board, {{0.49, -2}, {0.51, -2}, {12.01, -7.27}, {11.99, -7.27}}, 1) ==
               ".#.#");
}

BOOST_AUTO_TEST_CASE(arcs_are_quarters_halves_or_packed) {
    BinaryDesign design;
    // From (3, 4) to (-4, 3) about the origin: x2 is negative, and the centre's Y is stored.
    RawBytes packed = raw_wire(21, {3, 4, -4, 3}).number(15, 1, 0).number(19, 1, 1 << 3);
    design.plain =
        RawRecords{raw_wire(21, {2, 0, 0, 2}).number(22, 2, 0x7820),
                   raw_wire(21, {0, 0, 4, 0}).number(22, 2, 0x7F00), packed.number(22, 2, 0x8120),
                   raw_wire(21, {2, 0, 0, 2}).number(0, 1, 0x24).number(22, 2, 0x0300)} +
        design.plain;
    const Board board = read_binary(design);
    const std::vector<std::pair<Point, double>> expected{
        {{0, 0}, 90}, {{2, 0}, -180}, {{0, 0}, 90}, {{2, -2}, -90}};
    for (std::size_t i = 0; i < expected.size(); ++i) {
        BOOST_TEST(near(shape_of<Arc>(board.drawings, i).centre, expected[i].first, 1e-4));
        BOOST_TEST(near(shape_of<Arc>(board.drawings, i).sweep, expected[i].second, 1e-4));
    }
}

BOOST_AUTO_TEST_CASE(a_supply_layer_is_a_plane_of_its_signal) {
    BinaryDesign design;
    design.setup = "(1+2*15+16)";
    design.layers.push_back(raw_record(0x13).number(3, 1, 2).text(15, 9, "$GND"));
    BOOST_TEST(poured_at(read_binary(design), {{18, -2}, {14.09, -7.27}, {14.11, -7.27}}, 1) ==
               "#.#");
}

BOOST_AUTO_TEST_CASE(damage_is_refused_with_its_offset) {
    const std::string whole = BinaryDesign().file();
    for (std::size_t size = 25; size < whole.size() - 4; size += 7) {
        BOOST_TEST(mentions(refusal_of(whole.substr(0, size)), "cut short"));
    }
    BinaryDesign design;
    design.elements.front().number(14, 2, 9);
    BOOST_TEST(
        mentions(refusal_of(design.file()), "offset 408: error: this element has no name, or a"));
    design = {};
    design.signals.front().number(2, 2, 999);
    BOOST_TEST(mentions(refusal_of(design.file()), "claims more records"));
    design = {};
    design.layers.front().number(15, 1, 0x7F);
    BOOST_TEST(mentions(refusal_of(design.file()), "long names ends"));
    design = {};
    design.layers.push_back(raw_record(0x14));
    BOOST_TEST(mentions(refusal_of(design.file()), "schematic"));
    BOOST_TEST(mentions(refusal_of(std::string(whole).replace(8, 1, "\3")), "before Eagle 4"));
}

BOOST_AUTO_TEST_CASE(an_unknown_record_is_skipped_with_a_warning) {
    BinaryDesign design;
    design.plain.push_back(raw_record(0x60));
    Pipeline pipeline;
    pipeline.read(design.file(), "eagle");
    BOOST_TEST(pipeline.warned("offset 408: warning: <record 96> is not known"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
