// The extents expected of stroke text are those of Altium's own Gerber output.
#include "boards.h"
#include "true_type.h"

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

/// In `block_font`, whose em is then 2 mm.
Drawing block_text(const std::string& keys, Pipeline& pipeline,
                   const std::string& font = block_font()) {
    Streams streams = binary_streams(
        ascii_board(text_at + "|HEIGHT=2.5mm|USETTFONTS=TRUE|FONTNAME=Block" + keys));
    streams["EmbeddedFonts6/Data"] = embedded_font("Other", "") + embedded_font("BLOCK", font);
    return pipeline.read(compound_file(streams), "altium").drawings.back();
}

/// In a font that is nowhere to be had.
const std::string unknown_font = text_at + "|HEIGHT=1.5mm|USETTFONTS=TRUE|FONTNAME=Nonesuch";

} // namespace

BOOST_AUTO_TEST_SUITE(texts)

BOOST_AUTO_TEST_CASE(stroke_text_starts_at_its_position_and_has_altiums_advances) {
    const std::string text = text_at + "|HEIGHT=1.2mm|WIDTH=7mil|TEXT=";
    for (const Board& board : both_forms(text + "W1.i M")) {
        BOOST_TEST(spans(ink_box(board.drawings.back()), {10, -11.257}, {16.2, -10}, 0.002));
        BOOST_TEST(near(board.drawings.back().width, 0.1778));
    }
    for (const Board& board : both_forms(text + "WM|MIRROR=TRUE|ROTATION=90")) {
        BOOST_TEST(spans(ink_box(board.drawings.back()), {8.8, -10}, {10, -8}, 0.002));
    }
    for (const Board& board : both_forms(text + "Button|FONT=SANSSERIF")) {
        BOOST_TEST(spans(ink_box(board.drawings.back()), {10, -11.2}, {14.902, -10}, 0.07));
    }
}

BOOST_AUTO_TEST_CASE(a_stale_box_does_not_squeeze_text) {
    const std::string stale = "|TEXT=POWER IN|ADVANCEMODE=FALSE|INVRECTWIDTH=6mm|INVRECTHEIGHT=3mm";
    for (const std::string& text : {text_at + "|HEIGHT=1mm", unknown_font}) {
        const Box free = ink_box(board_from(ascii_board(text + "|TEXT=POWER IN")).drawings.back());
        BOOST_TEST(free.max.x > 15.9);
        for (const Board& board : both_forms(text + stale)) {
            BOOST_TEST(spans(ink_box(board.drawings.back()), free.min, free.max));
        }
    }
}

BOOST_AUTO_TEST_CASE(true_type_text_is_drawn_in_the_embedded_font) {
    Pipeline pipeline;
    const Drawing drawing = block_text("|TEXT=A AA", pipeline);
    const Text& text = std::get<Text>(drawing.shape);
    BOOST_TEST((text.content == "A AA" && text.strokes.empty() && drawing.width == 0));
    BOOST_TEST(text.outline.rings.size() == 3U);
    BOOST_TEST(spans(ink_box(drawing), {10, -11.4}, {10 + 1.2 + 0.6 + 1.2 + 0.8, -10}));
    BOOST_TEST(
        spans(ink_box(block_text("|TEXT=A|INVERTED=TRUE|INVERTEDTTTEXTBORDER=0.5mm", pipeline)),
              {9.5, -11.9}, {11.3, -9.5}));
    BOOST_TEST(pipeline.warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_damaged_font_gives_way_to_strokes) {
    for (std::size_t size = 0; size + 32 < block_font().size(); size += 41) {
        Pipeline pipeline;
        const Drawing drawing = block_text("|TEXT=A", pipeline, block_font().substr(0, size));
        BOOST_TEST(!strokes_of(std::get<Text>(drawing.shape)).empty());
        BOOST_TEST(pipeline.warned("the embedded font 'BLOCK' cannot be used"));
    }
}

// It needs a font with Arial's metrics, such as Liberation Sans.
BOOST_AUTO_TEST_CASE(an_installed_font_of_like_metrics_stands_in) {
    // Altium measures "R12" in Arial of 1.5 mm as 2.28 by 0.96 mm.
    for (const Board& board :
         both_forms(text_at + "|TEXT=R12|HEIGHT=1.5mm|USETTFONTS=TRUE|FONTNAME=Arial")) {
        BOOST_TEST(!std::get<Text>(board.drawings.back().shape).outline.rings.empty());
        BOOST_TEST(spans(ink_box(board.drawings.back()), {10, -10.96}, {12.28, -10}, 0.03));
    }
}

BOOST_AUTO_TEST_CASE(without_a_font_strokes_take_the_stored_width) {
    const std::string r12 = unknown_font + "|TEXT=R12|ADVANCEMODE=FALSE|INVRECTHEIGHT=0.96mm";
    for (const Board& board : both_forms(r12 + "|INVRECTWIDTH=2.28mm")) {
        BOOST_TEST(spans(painted_box(board.drawings.back()), {10, -10.96}, {12.28, -10}, 0.03));
    }
    // An offset is no part of the letters.
    const Board board = board_from(binary_board(
        r12 + "|INVRECTWIDTH=2.78mm|INVERTEDTTTEXTBORDER=0.4mm|TTFOFFSETFROMINVERTEDRECT=0.5mm"
              "|TTFINVERTEDTEXTJUSTIFY=2"));
    BOOST_TEST(spans(painted_box(board.drawings.back()), {10, -10.96}, {12.28, -10}, 0.03));
}

BOOST_AUTO_TEST_CASE(inverted_text_is_cut_out_of_a_plate) {
    const std::string inverted = unknown_font + "|TEXT=LT|INVERTED=TRUE";
    for (const Board& board :
         both_forms(inverted + "|INVERTEDTTTEXTBORDER=0.3mm|ADVANCEMODE=FALSE|INVRECTWIDTH=2.1mm"
                               "|INVRECTHEIGHT=1.56mm")) {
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
        BOOST_TEST(near(ink_box(board.drawings.back()).max.x, 15.5, rounding));
        BOOST_TEST(near(ink_box(board.drawings.back()).min.y, -13.5, rounding));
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
