#include "design.h"

#include <pcbx/support/bounds.h>

namespace pcbx::test {
namespace {

std::string text_item(const std::string& content, const std::string& attributes = "layer='21'") {
    return "<text x='0' y='0' size='2' " + attributes + ">" + content + "</text>";
}

Drawing free_text(const std::string& content, const std::string& attributes = "",
                  const std::string& settings = "") {
    return Design{.drawing = settings, .plain = text_item(content, "layer='21' " + attributes)}
        .read()
        .drawings.at(0);
}

std::string texts_in(const std::vector<Drawing>& drawings) {
    std::string texts;
    for (const Drawing& drawing : drawings) {
        texts += std::get<Text>(drawing.shape).content + ";";
    }
    return texts;
}

} // namespace

BOOST_AUTO_TEST_SUITE(text)

// In Eagle's plots, capitals are `size` high with their pen, and touch the anchor.
BOOST_AUTO_TEST_CASE(ink_is_aligned_to_the_anchor) {
    constexpr double glyphs_differ = 0.06;
    const auto ink = [](const std::string& attributes) {
        return bounds_of(free_text("WW", "ratio='15' " + attributes));
    };
    BOOST_TEST(near(free_text("H", "ratio='15'").width, 0.3));
    BOOST_TEST(near(free_text("H").width, 0.16));
    BOOST_TEST(near(ink("").min.y, -2));
    BOOST_TEST(near(ink("").max.y, 0));
    BOOST_TEST(near(ink("").min.x, 0, glyphs_differ));
    BOOST_TEST(near(ink("align='top-right'").min.y, 0));
    BOOST_TEST(near(ink("align='top-right'").max.x, 0, glyphs_differ));
    BOOST_TEST(near(ink("align='center'").min.y, -1));
    BOOST_TEST(near(ink("align='center'").min.x, -ink("align='center'").max.x));
    BOOST_TEST(near(ink("align='center-left'").min, {0, -1}, glyphs_differ));
    BOOST_TEST(near(ink("rot='R180'").min.y, 0));
    BOOST_TEST(near(ink("rot='R180'").max.x, 0, glyphs_differ));
    BOOST_TEST(near(ink("rot='MR0'").max, {0, 0}, glyphs_differ));
    BOOST_TEST(near(ink("rot='MR90'").max, {2, 0}, glyphs_differ));
}

// The lengths, pen included and in shares of the size, are those of Eagle's and Fusion's plots.
BOOST_AUTO_TEST_CASE(each_font_has_its_own_advances) {
    const auto length = [](const std::string& version, const std::string& content,
                           const std::string& attributes, const std::string& settings = "") {
        const Box ink = bounds_of(Design{.version = version,
                                         .drawing = settings,
                                         .plain = text_item(content, "layer='21' " + attributes)}
                                      .read()
                                      .drawings.at(0));
        return (ink.max.x - ink.min.x) / 2;
    };
    const std::string keep_old = "<settings><setting keepoldvectorfont='yes'/></settings>";
    BOOST_TEST(near(length("7.3.0", "RoboJackets 2020.3", ""), 15.43, 0.05));
    BOOST_TEST(near(length("9.6.1", "HIGH VOLTAGE", "ratio='16'", keep_old), 10.54, 0.05));
    BOOST_TEST(near(length("9.6.2", "IMU Breakout v1.2", "ratio='15'"), 12.27, 0.15));
    BOOST_TEST(near(length("9.7.0", "Feb. 2022", "ratio='15' font='vector'"), 6.49, 0.1));
}

BOOST_AUTO_TEST_CASE(the_old_font_is_aligned_with_the_gap_after_its_last_letter) {
    const Design design{.version = "7.3.0",
                        .plain = text_item("WM", "layer='21' align='bottom-right'")};
    BOOST_TEST(near(bounds_of(design.read().drawings.at(0)).max.x, -0.23 * 2, 0.02));
}

BOOST_AUTO_TEST_CASE(lines_are_spaced_by_the_distance_and_rise_from_a_bottom_anchor) {
    BOOST_TEST(near(bounds_of(free_text("H\nH")).min.y, -5));
    BOOST_TEST(near(bounds_of(free_text("H\r\nH", "distance='100'")).min.y, -6));
}

BOOST_AUTO_TEST_CASE(text_is_turned_upright_unless_it_may_spin) {
    const auto angle = [](const std::string& rotation, const std::string& settings = "") {
        return std::get<Text>(free_text("H", "rot='" + rotation + "'", settings).shape).angle;
    };
    BOOST_TEST(angle("R90") == 90);
    BOOST_TEST(angle("R150") == 330);
    BOOST_TEST(angle("R270") == 90);
    BOOST_TEST(angle("R300") == 300);
    BOOST_TEST(angle("SR180") == 180);
    BOOST_TEST(angle("MR90") == 270);
    BOOST_TEST(angle("MR270") == 270);
    BOOST_TEST(angle("R90", "<settings><setting verticaltext='down'/></settings>") == 270);
}

BOOST_AUTO_TEST_CASE(placeholders_are_filled_in_whatever_their_case) {
    const Board board =
        Design{.plain = text_item("&gt;rev") + text_item("&gt; 5V"),
               .package = text_item("&gt;Name", "layer='25'") +
                          text_item("&gt;VALUE", "layer='27'") + text_item("&gt;MPN") +
                          text_item("&gt;REV") + text_item("+"),
               .board = "<attributes><attribute name='REV' value='B'/></attributes>",
               .elements = element("name='R1' value='10k' x='0' y='0' rot='MR180'",
                                   "<attribute name='MPN' value='X1' x='0' y='0' size='1' "
                                   "layer='27' display='off'/>")}
            .read();
    const std::vector<Drawing>& drawings = board.parts.at(0).drawings;
    BOOST_TEST(texts_in(board.drawings) == "B;> 5V;");
    BOOST_TEST(texts_in(drawings) == "R1;10k;X1;B;+;");
    const Text& name = shape_of<Text>(drawings);
    BOOST_TEST((name.role == TextRole::reference && name.mirrored && name.angle == 0));
    BOOST_TEST((shape_of<Text>(drawings, 1).role == TextRole::value));
    BOOST_TEST(is_on(board, drawings[0].layer, LayerRole::silkscreen, Side::back));
    BOOST_TEST(is_on(board, drawings[1].layer, LayerRole::fabrication, Side::back));
}

BOOST_AUTO_TEST_CASE(a_smashed_part_shows_only_the_attributes_that_it_places) {
    const std::string place = " x='3' y='4' size='1' layer='51' align='center'/>";
    const Board board =
        Design{.package = text_item("&gt;NAME") + text_item("&gt;VALUE") + text_item("+"),
               .elements = element("name='R1' value='10k' x='9' y='9' rot='R90' smashed='yes'",
                                   "<attribute name='VALUE'" + place +
                                       "<attribute name='A' value='1' display='name'" + place +
                                       "<attribute name='B' value='2' display='both'" + place)}
            .read();
    const std::vector<Drawing>& drawings = board.parts.at(0).drawings;
    BOOST_TEST(texts_in(drawings) == "10k;A;B = 2;+;");
    BOOST_TEST(near(shape_of<Text>(drawings).position, {3, -4}, 0.04));
    BOOST_TEST(shape_of<Text>(drawings).angle == 0);
    BOOST_TEST(is_on(board, drawings[0].layer, LayerRole::fabrication, Side::front));
}

BOOST_AUTO_TEST_CASE(an_exclamation_mark_overlines_unless_it_is_punctuation) {
    const auto spelled = [](const std::string& content) {
        const Text text = std::get<Text>(free_text(content).shape);
        return text.content + (text.markup ? " with markup" : "");
    };
    BOOST_TEST(spelled("!RST") == "~{RST} with markup");
    BOOST_TEST(spelled("R/!W!X !A,B") == "R/~{W}X ~{A},B with markup");
    BOOST_TEST(spelled("Hot! (5V!) max!") == "Hot! (5V!) max!");
    BOOST_TEST(spelled("\\!A") == "!A");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
