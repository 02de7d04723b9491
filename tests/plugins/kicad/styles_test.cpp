// Dashes, hatches, barcodes, and what is or is not drawn on a layer.
#include "boards.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

#include <algorithm>

using namespace pcbx;
using namespace pcbx::test;

namespace {

std::vector<Segment> segments_of(const Board& board) {
    std::vector<Segment> segments;
    for (const Drawing& drawing : board.drawings) {
        if (const auto* segment = std::get_if<Segment>(&drawing.shape)) {
            segments.push_back(*segment);
        }
    }
    return segments;
}

bool is_inked(const Drawing& drawing, Point point) {
    const std::vector<Ring>& rings = std::get<Polygon>(drawing.shape).rings;
    return std::ranges::count_if(rings, [&](const Ring& ring) { return contains(ring, point); }) %
               2 ==
           1;
}

std::string hatched_square(const std::string& fill) {
    return "(gr_rect (start 0 0) (end 4 4) (stroke (width 0.1)) (fill " + fill +
           ") (layer F.SilkS))";
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(styles, KicadFixture)

BOOST_AUTO_TEST_CASE(dashes_follow_the_boards_ratios) {
    const std::vector<Segment> dashes = segments_of(board_with(
        R"((setup (pcbplotparams (dashed_line_dash_ratio 6) (dashed_line_gap_ratio 2)))
        (gr_line (start 0 0) (end 3.5 0) (stroke (width 0.2) (type dash)) (layer F.SilkS)))"));
    // With its round ends a dash is 6 pens long, and a gap 2.
    BOOST_REQUIRE(dashes.size() == 3U);
    BOOST_TEST(near(dashes[0].end, {1, 0}));
    BOOST_TEST(near(dashes[1].start, {1.6, 0}));
    BOOST_TEST(near(dashes[2].end, {3.5, 0}));
}

BOOST_AUTO_TEST_CASE(each_side_starts_with_a_dash_and_arcs_run_clockwise) {
    const std::string stroke = "(stroke (width 0.1) (type dash_dot)) (fill no) (layer F.SilkS))";
    const std::vector<Segment> sides =
        segments_of(board_with("(gr_rect (start 0 0) (end 1.6 1.6) " + stroke));
    BOOST_REQUIRE(sides.size() == 8U);
    BOOST_TEST(near(distance(sides[1].start, sides[1].end), 0.02));
    BOOST_TEST(near(sides[2].start, {1.6, 0}));
    const std::vector<Segment> anticlockwise =
        segments_of(board_with("(gr_poly (pts (xy 0 0) (xy 0 9) (xy 9 9)) " + stroke));
    BOOST_TEST(near(anticlockwise.at(0).end, {0, 1.1}));
    const Arc first =
        std::get<Arc>(drawing_from("(gr_circle (center 0 0) (end 5 0) " + stroke).shape);
    BOOST_TEST(near(start_of(first), {5, 0}));
    BOOST_TEST(near(to_radians(first.sweep) * 5, -1.1));
}

BOOST_AUTO_TEST_CASE(a_dashed_outline_is_still_whole) {
    const Board board = board_with(
        "(gr_line (start 0 0) (end 9 0) (stroke (width 0.1) (type dot)) (layer Edge.Cuts))");
    BOOST_TEST(board.drawings.size() == 1U);
}

BOOST_AUTO_TEST_CASE(unknown_styles_are_warnings) {
    const Drawing square = drawing_from(
        "(gr_rect (start 0 0) (end 4 4) (stroke (width 1) (type wavy)) (fill dots) (layer F.Fab))");
    BOOST_TEST((!square.filled && warned("unknown style") && warned("unknown fill")));
    BOOST_TEST(part_with("(transform (scale 2 2))").footprint == "Name");
    BOOST_TEST(warned("a scaled footprint"));
}

BOOST_AUTO_TEST_CASE(hatching_is_ten_pens_apart_from_the_origin) {
    const std::vector<Segment> rising = segments_of(board_with(hatched_square("hatch"), kicad_10));
    BOOST_REQUIRE(rising.size() == 7U);
    BOOST_TEST(near(rising[0].start, {0, 1}));
    BOOST_TEST(near(rising[0].end, {1, 0}));
    const Segment falling =
        segments_of(board_with(hatched_square("reverse_hatch"), kicad_10)).at(3);
    BOOST_TEST((near(falling.start, {0, 0}) && near(falling.end, {4, 4})));
    BOOST_TEST(segments_of(board_with(hatched_square("cross_hatch"), kicad_10)).size() == 10U);
}

BOOST_AUTO_TEST_CASE(hatching_keeps_half_a_pitch_from_other_drawings) {
    const std::vector<Segment> lines = segments_of(board_with(
        hatched_square("reverse_hatch") +
            "(gr_circle (center 2 2) (end 2.1 2) (stroke (width 0)) (fill yes) (layer F.SilkS))",
        kicad_10));
    BOOST_REQUIRE(lines.size() == 8U);
    BOOST_TEST(near(distance(lines[3].end, {2, 2}), 0.6, 0.01));
    BOOST_TEST(near(distance(lines[4].start, {2, 2}), 0.6, 0.01));
}

BOOST_AUTO_TEST_CASE(a_qr_code_has_its_finders_in_three_corners) {
    const auto code = [&](const std::string& rest) {
        return drawing_from("(barcode (at 10.5 10.5 0) (size 21 21) (text A) (type qr) (hide yes)" +
                                rest + ")",
                            kicad_10);
    };
    // A finder is a dark ring of 7 modules, a light one and a dark square. Light modules part it
    // from the rest.
    const auto has_finder = [](const Drawing& drawing, Point centre, double inwards, bool ink) {
        std::string seen;
        for (int step = -3; step <= 4; ++step) {
            seen += is_inked(drawing, centre + Point{step * inwards, 0}) == ink ? '#' : '.';
        }
        return seen == "#.###.#.";
    };
    const Drawing front = code("(layer F.SilkS)");
    BOOST_TEST(near(bounds_of(front).max, {21, 21}));
    BOOST_TEST(
        (has_finder(front, {3.5, 3.5}, 1, true) && has_finder(front, {17.5, 3.5}, -1, true)));
    BOOST_TEST(has_finder(front, {3.5, 17.5}, 1, true));
    BOOST_TEST(!has_finder(front, {17.5, 17.5}, -1, true));
    BOOST_TEST(has_finder(code("(layer B.SilkS)"), {17.5, 17.5}, -1, true));
    const Drawing plate = code("(layer F.SilkS) (knockout yes) (margins 3 0)");
    BOOST_TEST(near(bounds_of(plate).min, {-3, -2.1}));
    BOOST_TEST(has_finder(plate, {3.5, 3.5}, 1, false));
}

BOOST_AUTO_TEST_CASE(a_barcodes_text_stands_below_it_unless_it_cannot_be_encoded) {
    const std::string start = "(barcode (at 0 0) (layer F.SilkS) (size 20 4) (type code39) (text ";
    const Drawing barcode = drawing_from(start + "HI) (text_height 2))", kicad_10);
    BOOST_TEST(near(bounds_of(barcode).max, {10, 5.25}, 0.01));
    BOOST_TEST(board_with(start + "\"é\"))", kicad_10).drawings.empty());
    BOOST_TEST(warned(":3:1: warning: a barcode is left out"));
}

BOOST_AUTO_TEST_CASE(private_layers_are_not_on_the_board) {
    const Part part = part_with(R"((fp_circle (center 0 0) (end 9 0) (layer F.SilkS))
        (private_layers "F.SilkS") (fp_line (start 0 0) (end 1 0) (layer F.Fab)))");
    BOOST_TEST(part.drawings.size() == 1U);
    BOOST_TEST(near(part.bounds.max.x, 1));
}

BOOST_AUTO_TEST_CASE(a_boards_own_text_cannot_be_hidden) {
    const Drawing text =
        drawing_from("(gr_text HI (at 0 0) (layer F.SilkS) (effects hide))", kicad_6);
    BOOST_TEST(std::get<Text>(text.shape).content == "HI");
}

BOOST_AUTO_TEST_CASE(bare_copper_and_aperture_pads_open_the_mask) {
    const Board board = board_with(R"(
        (segment (start 0 0) (end 5 0) (width 1) (layers F.Cu F.Mask) (solder_mask_margin 0.1))
        (footprint A (pad "" smd rect (at 0 0) (size 2 2) (layers B.Mask))))");
    BOOST_TEST(board.tracks.size() == 1U);
    BOOST_TEST(board.layers[board.drawings.at(0).layer].name == "F.Mask");
    BOOST_TEST(near(board.drawings[0].width, 1.2));
    BOOST_TEST(board.layers[board.parts.at(0).drawings.at(0).layer].name == "B.Mask");
}

BOOST_AUTO_TEST_CASE(after_kicad_10_a_footprints_zones_are_in_its_own_frame) {
    const Part part = part_with(R"((zone (layer F.Cu) (polygon (pts (xy 0 0) (xy 2 0) (xy 2 3)))
        (filled_polygon (pts (xy 0 0) (xy 2 0) (xy 2 3)))))",
                                20260616);
    BOOST_TEST(near(part.bounds.max, {2, 3}));
    BOOST_TEST(near(bounds_of(part.drawings.at(0)).max, {13, 20}));
}

BOOST_AUTO_TEST_SUITE_END()
