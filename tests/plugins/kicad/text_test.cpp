#include "boards.h"
#include "support/files.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

using namespace pcbx;
using namespace pcbx::test;

namespace {

const Text& text_of(const Drawing& drawing) { return std::get<Text>(drawing.shape); }

std::string silk_text(const std::string& content) {
    return "(gr_text \"" + content + "\" (at 0 0) (layer F.SilkS))";
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(text, KicadFixture)

BOOST_AUTO_TEST_CASE(size_is_height_then_width) {
    const Drawing drawing = drawing_from(R"((gr_text locked "A" (at 0 0 30) (layer B.SilkS) (effects
        (font (size 2 1) (thickness 0.1) italic) (justify right top mirror))))",
                                         kicad_7);
    const Text& text = text_of(drawing);
    BOOST_TEST((text.content == "A" && text.size == Size{1, 2} && text.italic && text.mirrored));
    BOOST_TEST((text.horizontal == HorizontalAlign::right && text.vertical == VerticalAlign::top));
    BOOST_TEST(near(text.angle, 30));
    BOOST_TEST(near(drawing.width, 0.1));
}

BOOST_AUTO_TEST_CASE(the_baseline_is_where_each_kicad_puts_it) {
    const std::string item = "(gr_text E (at 0 0) (layer F.SilkS)"
                             " (effects (font (size 21 21) (thickness 1)) (justify left bottom)))";
    BOOST_TEST(near(text_of(drawing_from(item, kicad_6)).position, {0.5, -1}));
    BOOST_TEST(near(text_of(drawing_from(item, kicad_9)).position, {0.658, -2.622}, 0.001));
}

BOOST_AUTO_TEST_CASE(footprint_text_is_kept_upright_unless_unlocked) {
    const auto angle = [&](const std::string& members) {
        return text_of(part_with("(fp_text user A (layer F.Fab) " + members + ")").drawings.at(0))
            .angle;
    };
    BOOST_TEST(angle("(at 0 0 180)") == 0);
    BOOST_TEST(angle("(at 0 0 -90)") == 90);
    BOOST_TEST(angle("(at 0 0 180 unlocked)") == 180);
    BOOST_TEST(angle("(at 0 0 180) (unlocked yes)") == 180);
}

BOOST_AUTO_TEST_CASE(a_lone_tilde_is_drawn) {
    const Part part = part_with(R"((property "Value" "~" (at 0 0) (layer F.Fab)))");
    BOOST_TEST(text_of(part.drawings.at(0)).content == "~");
}

BOOST_AUTO_TEST_CASE(old_text_is_rewritten) {
    const Part part = part_with(R"((fp_text reference R1) (fp_text value 10k)
        (fp_text user "%R=%V ~CS~0 ~WE x~~y" (layer F.Fab)))",
                                kicad_5);
    BOOST_TEST(text_of(part.drawings.at(0)).content == "R1=10k ~{CS}0 ~{WE} x~y");
}

BOOST_AUTO_TEST_CASE(variables_come_from_the_title_block_the_board_and_the_project) {
    TemporaryFolder folder;
    folder.write("amp.kicad_pro", R"({"text_variables": {"MAKER": "Acme", "REV": "C"}})");
    const Board board = read_file(folder.write(
        "amp.kicad_pcb",
        kicad_text(
            R"((title_block (rev "${REV}") (comment 2 "two")) (property "MAKER" "stale")
                      (property "LOT" "7"))" +
            silk_text("${MAKER} ${LOT} ${REVISION} ${COMMENT2} ${PROJECTNAME} ${LAYER} ${NO}"))));
    BOOST_TEST(text_of(board.drawings.at(0)).content == "Acme 7 C two amp F.SilkS ${NO}");
    BOOST_TEST(board.metadata.revision == "C");
}

BOOST_AUTO_TEST_CASE(a_broken_project_file_is_named_and_passed_over) {
    TemporaryFolder folder;
    folder.write("amp.kicad_pro", "{\n\"text_variables\": ");
    const Board board = read_file(folder.write("amp.kicad_pcb", kicad_text(silk_text("${A}"))));
    BOOST_TEST(text_of(board.drawings.at(0)).content == "${A}");
    BOOST_TEST(warned("amp.kicad_pro:2"));
}

BOOST_AUTO_TEST_CASE(a_variable_may_name_a_later_part_or_a_pads_net) {
    const Board board =
        board_with(silk_text("${id-1:VALUE} ${U1:MPN}") + R"x((footprint X (uuid id-1)
        (property Reference U1) (property Value LM358) (property MPN LM358DR)
        (fp_text user "${SHORT_NET_NAME(2)}" (layer F.Fab))
        (pad 2 smd rect (layers F.Cu) (net "/amp/OUT"))))x");
    BOOST_TEST(text_of(board.drawings.at(0)).content == "LM358 LM358DR");
    BOOST_TEST(text_of(board.parts.at(0).drawings.at(0)).content == "OUT");
}

BOOST_AUTO_TEST_CASE(variables_that_refer_to_themselves_or_multiply_end) {
    const Board board =
        board_with(R"((property A "a${B}") (property B "b${A}"))" + silk_text("${A}"));
    BOOST_TEST(text_of(board.drawings.at(0)).content == "ab${A}");

    std::string chain;
    for (char name = 'A'; name < 'J'; ++name) {
        chain += std::string("(property ") + name + " \"";
        for (int i = 0; i < 20; ++i) {
            chain += std::string("${") + static_cast<char>(name + 1) + "}";
        }
        chain += "\")";
    }
    BOOST_TEST(mentions(complaint_about(kicad_text(chain + silk_text("${A}"))), "--max-geometry"));
}

BOOST_AUTO_TEST_CASE(an_outline_font_is_drawn_from_its_cache_unless_that_is_stale) {
    const auto item = [](const std::string& content) {
        return "(gr_text " + content + R"( (at 0 0) (layer F.SilkS) (effects (font (face "Arial")))
            (render_cache "O" 0 (polygon (pts (xy 0 0) (xy 4 0) (xy 4 4) (xy 0 4))
                                         (pts (xy 1 1) (xy 3 1) (xy 3 3) (xy 1 3))))))";
    };
    const Polygon glyph = text_of(drawing_from(item("O"))).outline;
    BOOST_TEST(near(signed_area(glyph.rings.at(0)) + signed_area(glyph.rings.at(1)), 12));
    BOOST_TEST(!warned("outline font"));
    BOOST_TEST(text_of(drawing_from(item("Edited"))).outline.rings.empty());
    BOOST_TEST(warned("outline font"));
}

BOOST_AUTO_TEST_CASE(knockout_text_is_a_plate_with_gaps) {
    const Drawing drawing = drawing_from(R"((gr_text I (at 0 0) (layer F.SilkS knockout)
        (effects (font (size 9 9) (thickness 1)))))");
    BOOST_TEST(text_of(drawing).outline.rings.size() == 2U);
    // The stem, its pen, and a margin of a ninth of the height all round.
    const Box plate = bounds_of(Drawing{.shape = text_of(drawing).outline});
    BOOST_TEST(near(plate.max - plate.min, {3, 12}, 1e-3));
}

BOOST_AUTO_TEST_CASE(a_text_box_wraps_its_words_within_its_margins) {
    const Board board = board_with(R"((gr_text_box "one two three" (start 10 10) (end 20 30)
        (margins 1 2 1 2) (layer F.SilkS) (effects (font (size 1 1) (thickness 0.1))
        (justify left top)) (border yes) (stroke (width 0.2))))");
    const Text& text = text_of(board.drawings.at(0));
    BOOST_TEST(text.content == "one two\nthree");
    BOOST_TEST(near(text.position, {11, 12}, 0.1));
    BOOST_TEST(near(bounds_of(board.drawings.at(1)).max, {20.1, 30.1}));
}

BOOST_AUTO_TEST_CASE(a_turned_text_box_starts_at_its_own_top_left) {
    const Drawing drawing = drawing_from(R"((gr_text_box "A" (start 10 10) (end 20 30) (angle 90)
        (margins 1 2 1 2) (layer F.SilkS) (effects (font (size 1 1)) (justify left top))))");
    BOOST_TEST(near(text_of(drawing).position, {12, 29}, 0.1));
}

BOOST_AUTO_TEST_SUITE_END()
