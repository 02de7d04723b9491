#include "support/checks.h"
#include "support/pipeline.h"

#include <algorithm>

using namespace pcbx;
using namespace pcbx::test;

namespace {

enum : LayerId { front_copper, inner_copper, back_copper, edge, silk, fab };

/// The contents of one layer of one side.
std::string layer_of(const std::string& svg, const std::string& side, const std::string& name) {
    const std::size_t group = svg.find("<g class=\"" + name + '"', svg.find("<g id=\"" + side));
    if (group == std::string::npos) {
        return "absent";
    }
    const std::size_t start = svg.find('\n', group) + 1;
    return svg.substr(start, svg.find("</g>", start) - start);
}

struct SvgFixture : Pipeline {
    /// 20 by 30, with its edges out of order and one of them drawn twice.
    SvgFixture() {
        board.layers = {{"F", LayerRole::copper, Side::front},
                        {"In", LayerRole::copper, Side::inner},
                        {"B", LayerRole::copper, Side::back},
                        {"Edge", LayerRole::outline},
                        {"Silk", LayerRole::silkscreen, Side::front},
                        {"Fab", LayerRole::fabrication, Side::front}};
        for (const Segment segment : {Segment{{0, 0}, {20, 0}},
                                      {{0, 30}, {20, 30}},
                                      {{20, 0}, {0, 0}},
                                      {{20, 30}, {20, 0}},
                                      {{0, 30}, {0, 0.03}}}) {
            board.drawings.push_back({.shape = segment, .layer = edge});
        }
        const Land land{.front = true, .form = LandForm::oval, .size = {2, 1}, .offset = {1, 0}};
        board.parts = {{.reference = "R1",
                        .position = {5, 6},
                        .bounds = {{-1, -1}, {1, 1}},
                        .pads = {{.position = {5, 6},
                                  .angle = 90,
                                  .lands = {land},
                                  .hole = Hole{.size = {0.6, 0.6}}}}}};
    }

    std::string layer(const std::string& side, const std::string& name,
                      const Settings& settings = {}) {
        return layer_of(write(board, "svg", settings), side, name);
    }

    Board board;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(svg, SvgFixture)

BOOST_AUTO_TEST_CASE(both_sides_stand_at_true_size_with_the_back_mirrored) {
    const std::string both = write(board, "svg");
    BOOST_TEST(mentions(both, R"(width="48mm" height="34mm" viewBox="-2 -2 48 34")"));
    BOOST_TEST(mentions(both, "id=\"back\" transform=\"matrix(-1 0 0 1 44 0)\""));
    const std::string back = write(board, "svg", {{"side", "back"}});
    BOOST_TEST(mentions(back, "matrix(-1 0 0 1 20 0)"));
    BOOST_TEST(layer_of(back, "front", "pads") == "absent");
    BOOST_TEST(layer("back", "pads", {{"side", "front"}}) == "absent");
    const std::string in_mil = write(transform(board, "units", {{"units", "mil"}}), "svg");
    BOOST_TEST(mentions(in_mil, R"(width="48mm" height="34mm")"));
    BOOST_TEST(mentions(in_mil, R"(data-units="mil")"));
}

BOOST_AUTO_TEST_CASE(a_pad_is_offset_and_turned_but_its_hole_stays) {
    BOOST_TEST(layer("front", "pads") == "<rect x=\"4\" y=\"4.5\" width=\"2\" height=\"1\" "
                                         "rx=\"0.5\" transform=\"rotate(-90 5 5)\"/>\n");
    BOOST_TEST(layer("back", "pads").empty());
    BOOST_TEST(layer("back", "holes") == "<circle cx=\"5\" cy=\"6\" r=\"0.3\"/>\n");
}

BOOST_AUTO_TEST_CASE(copper_shows_on_its_own_side) {
    board.tracks = {{Arc{{10, 10}, 2, 0, 180}, 0.25, front_copper},
                    {Segment{{1, 1}, {2, 2}}, 0.3, inner_copper}};
    board.vias = {{.position = {3, 3},
                   .diameter = 1,
                   .first_layer = inner_copper,
                   .last_layer = back_copper,
                   .tented_back = true}};
    BOOST_TEST(
        layer("front", "copper") ==
        "<path fill=\"none\" stroke-width=\"0.25\" d=\"M12 10A2 2 0 0 0 10 8A2 2 0 0 0 8 10\"/>\n");
    BOOST_TEST(layer("back", "copper") == "<circle cx=\"3\" cy=\"3\" r=\"0.5\"/>\n");
}

BOOST_AUTO_TEST_CASE(loose_edges_join_into_one_ring_and_a_cut_out_is_another) {
    board.drawings.push_back({.shape = Circle{{10, 20}, 2}, .layer = edge});
    const std::string substrate = layer("front", "substrate");
    BOOST_TEST(std::ranges::count(substrate, 'Z') == 2);
    BOOST_TEST(mentions(substrate, "0 0.03"));
    BOOST_TEST(mentions(substrate, "evenodd"));
}

BOOST_AUTO_TEST_CASE(an_open_outline_falls_back_on_its_bounds) {
    board.drawings.pop_back();
    const std::string substrate = layer("front", "substrate");
    BOOST_TEST(std::ranges::count(substrate, 'Z') == 1);
    BOOST_TEST(mentions(substrate, "20 30"));
}

BOOST_AUTO_TEST_CASE(a_pour_without_its_fill_is_faint_and_stays_on_the_board) {
    board.zones = {
        {.area = {{{{-5, -5}, {25, -5}, {25, 35}}}}, .layer = front_copper, .filled = false}};
    BOOST_TEST(mentions(layer("front", "unfilled-zones"), "M-5 -5 25 -5 25 35Z"));
    BOOST_TEST(layer("front", "copper").empty());
    BOOST_TEST(mentions(write(board, "svg"), "url(#substrate)\">\n<g class=\"unfilled-zones\""));
}

BOOST_AUTO_TEST_CASE(layers_can_be_chosen) {
    board.parts[0].drawings = {{Segment{{1, 2}, {3, 4}}, 0.1, false, silk},
                               {Segment{{5, 6}, {7, 8}}, 0.1, false, fab}};
    BOOST_TEST(mentions(layer("front", "silkscreen"), "M1 2L3 4"));
    BOOST_TEST(layer("front", "silkscreen", {{"show-silkscreen", "false"}}) == "absent");
    BOOST_TEST(layer("front", "fabrication") == "absent");
    BOOST_TEST(mentions(layer("front", "fabrication", {{"show-fabrication", "true"}}), "M5 6L7 8"));
}

BOOST_AUTO_TEST_CASE(an_opening_in_the_mask_bares_what_is_below_and_takes_no_ink) {
    board.layers.push_back({"Mask", LayerRole::mask, Side::front});
    board.tracks = {{Segment{{1, 1}, {9, 1}}, 0.5, front_copper}};
    BOOST_TEST(layer("front", "bare-copper") == "absent");
    board.drawings.push_back({Segment{{5, 0}, {5, 3}}, 2, false, fab + 1});
    const std::string svg = write(board, "svg");
    BOOST_TEST(mentions(svg, "<mask id=\"front-copper-openings\" fill=\"#fff\" stroke=\"#fff\">\n"
                             "<path fill=\"none\" stroke-width=\"2\" d=\"M5 0L5 3\"/>\n</mask>\n"
                             "<g mask=\"url(#front-copper-openings)\">"));
    BOOST_TEST(layer("front", "copper").starts_with("<g id=\"front-copper\">"));
    BOOST_TEST(mentions(layer("front", "bare-copper"), "href=\"#front-copper\""));
    BOOST_TEST(layer("back", "bare-copper") == "absent");
    BOOST_TEST(svg.find("\"silkscreen") < svg.find("\"bare-laminate"));
    BOOST_TEST(svg.find("\"bare-copper") < svg.find("\"pads"));
}

BOOST_AUTO_TEST_CASE(every_copy_of_a_reference_is_highlighted) {
    board.parts.push_back(board.parts[0]);
    BOOST_TEST(layer("front", "highlighted-pads").empty());
    BOOST_TEST(layer("front", "highlighted-pads", {{"highlight", "r1"}}) == layer("front", "pads"));
    BOOST_TEST(mentions(layer("front", "highlighted-parts", {{"highlight", "R1"}}), "6 7"));
    BOOST_TEST(warnings.empty());
    write(board, "svg", {{"highlight", "R11"}});
    BOOST_TEST(warned("no part 'R11' to highlight; did you mean 'R1'?"));
}

BOOST_AUTO_TEST_CASE(board_text_never_becomes_markup) {
    board.metadata.title = "<script>&";
    board.drawings.push_back({Text{.content = "<script>", .size = {1, 1}}, 0.1, false, silk});
    const std::string svg = write(board, "svg");
    BOOST_TEST(mentions(svg, "<title>&lt;script&gt;&amp;</title>"));
    BOOST_TEST(svg.find("<script") == std::string::npos);
    BOOST_TEST(mentions(layer_of(svg, "front", "silkscreen"), "d=\"M"));
}

BOOST_AUTO_TEST_SUITE_END()
