// The extents expected of stroke text are those of Altium's own Gerber output.
#include "boards.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>

namespace pcbx::test::altium {
namespace {

const std::string text_at = "|RECORD=Text|LAYER=TOPOVERLAY|X=10mm|Y=10mm";

/// Of the centre lines, or of the plate of inverted text.
Box ink_box(const Drawing& drawing) {
    const Text& text = std::get<Text>(drawing.shape);
    std::vector<Ring> lines = text.outline.rings;
    for (const Polyline& stroke : strokes_of(text)) {
        lines.push_back(stroke.points);
    }
    Box box;
    for (const Ring& points : lines) {
        for (const Point point : points) {
            extend(box, point);
        }
    }
    return box;
}

Box painted_box(const Drawing& drawing) { return inflated(ink_box(drawing), drawing.width / 2); }

} // namespace

BOOST_AUTO_TEST_SUITE(texts)

BOOST_AUTO_TEST_CASE(stroke_text_starts_at_its_position_and_has_the_measured_width) {
    const std::string gnd =
        text_at + "|TEXT=GND|HEIGHT=35mil|WIDTH=7mil|ADVANCEMODE=FALSE|INVRECTWIDTH=2.726mm";
    for (const Board& board : both_forms(gnd)) {
        BOOST_TEST(spans(ink_box(board.drawings.back()), {10, -10.889}, {12.370, -10}, 0.002));
        BOOST_TEST(near(board.drawings.back().width, 0.1778));
    }
    for (const Board& board : both_forms(gnd + "|MIRROR=TRUE|ROTATION=90")) {
        BOOST_TEST(spans(ink_box(board.drawings.back()), {9.111, -10}, {10, -7.630}, 0.002));
    }
}

BOOST_AUTO_TEST_CASE(true_type_capitals_are_lower_than_the_height) {
    // Altium measures "R12" in Arial of 1.5 mm as 2.28 by 0.96 mm.
    for (const Board& board : both_forms(
             text_at +
             "|TEXT=R12|HEIGHT=1.5mm|USETTFONTS=TRUE|ADVANCEMODE=FALSE|INVRECTWIDTH=2.28mm")) {
        BOOST_TEST(spans(painted_box(board.drawings.back()), {10, -10.96}, {12.28, -10}, 0.01));
    }
}

BOOST_AUTO_TEST_CASE(an_offset_is_no_part_of_the_measured_letters) {
    const Board board = board_from(binary_board(
        text_at +
        "|TEXT=R12|HEIGHT=1.5mm|USETTFONTS=TRUE|ADVANCEMODE=FALSE|INVRECTWIDTH=2.78mm"
        "|INVERTEDTTTEXTBORDER=0.4mm|TTFOFFSETFROMINVERTEDRECT=0.5mm|TTFINVERTEDTEXTJUSTIFY=2"));
    BOOST_TEST(spans(painted_box(board.drawings.back()), {10, -10.96}, {12.28, -10}, 0.01));
}

BOOST_AUTO_TEST_CASE(inverted_text_is_cut_out_of_a_plate) {
    const std::string inverted = text_at + "|TEXT=LT|HEIGHT=1.5mm|USETTFONTS=TRUE|INVERTED=TRUE";
    for (const Board& board : both_forms(
             inverted + "|INVERTEDTTTEXTBORDER=0.3mm|ADVANCEMODE=FALSE|INVRECTWIDTH=2.1mm")) {
        BOOST_TEST(std::get<Text>(board.drawings.back().shape).outline.rings.size() == 3);
        BOOST_TEST(spans(ink_box(board.drawings.back()), {9.7, -11.26}, {11.8, -9.7}, 0.01));
    }
    for (const Board& board : both_forms(inverted + "|USEINVERTEDRECTANGLE=TRUE|INVRECTWIDTH=5mm|"
                                                    "INVRECTHEIGHT=2mm|TTFINVERTEDTEXTJUSTIFY=5")) {
        BOOST_TEST(spans(ink_box(board.drawings.back()), {10, -12}, {15, -10}));
    }
}

BOOST_AUTO_TEST_CASE(a_frame_justifies_and_wraps) {
    for (const Board& board : both_forms(
             text_at + "|TEXT=MADE HERE|HEIGHT=1mm|ADVANCEMODE=TRUE|INVRECTWIDTH=6mm"
                       "|INVRECTHEIGHT=4mm|INVERTEDTTTEXTBORDER=0.5mm|TTFINVERTEDTEXTJUSTIFY=7")) {
        const Text& text = std::get<Text>(board.drawings.back().shape);
        BOOST_TEST(text.content == "MADE\nHERE");
        BOOST_TEST(
            (text.horizontal == HorizontalAlign::right && text.vertical == VerticalAlign::top));
        BOOST_TEST(near(text.position, {15.5, -13.5}, rounding));
    }
}

BOOST_AUTO_TEST_CASE(special_strings_are_expanded_once) {
    const std::string records =
        component_u1 + "|RECORD=ParamItem|PRIMITIVEINDEX=Component#0|NAME=Loop|VALUE=.Loop\n" +
        text_at + "|COMPONENT=0|HEIGHT=1mm|TEXT=";
    for (const auto& [written, shown] :
         {std::pair(".Designator", "U1"), std::pair(".Layer_Name", "Top Overlay"),
          std::pair("'.Loop' '.Unknown'", ".Loop '.Unknown'")}) {
        for (const Board& board : both_forms(records + written)) {
            BOOST_TEST(std::get<Text>(board.parts.at(0).drawings.at(0).shape).content == shown);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test::altium
