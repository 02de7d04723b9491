// That each key lands in its own member. A round trip alone would not show two that are swapped.
#include "support/checks.h"
#include "support/files.h"
#include "support/pipeline.h"

#include <pcbx/support/details.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <random>
#include <variant>
#include <vector>

namespace pcbx::test {
namespace {

Board version_1() { return Pipeline().read_file(PCBX_FIXTURES "/version1.board.json"); }

Board through_json(const Board& board) {
    return Pipeline().read(Pipeline().write(board, "board-json"), "");
}

} // namespace

BOOST_AUTO_TEST_SUITE(board_json)

BOOST_AUTO_TEST_CASE(version_1_gives_its_names_and_parts) {
    const Board board = version_1();
    BOOST_TEST((board.unit == Unit::mil));
    BOOST_TEST(board.metadata.file_name == "fixture.kicad_pcb");
    BOOST_TEST((board.nets == std::vector<std::string>{"", "GND", "Unused", "GND"}));
    BOOST_TEST(board.layers.at(4).name == "Silk");
    BOOST_TEST((board.layers.at(5).role == LayerRole::courtyard));
    BOOST_TEST((board_details(board) == BoardDetails{true, true, true, "easyeda"}));

    const Part& lamp = board.parts.at(0);
    BOOST_TEST((lamp.side == Side::back && lamp.mounting == Mounting::through_hole));
    BOOST_TEST((lamp.fitted && lamp.in_bom && !lamp.in_placement));
    BOOST_TEST((lamp.fields ==
                std::vector<Field>{{"MPN", "L-1"}, {"Note", "\"a\"\n\\b"}, {"MPN", "L-2"}}));
    BOOST_TEST((PartDetailsIndex(board).of(lamp) == PartDetails{{{"1", "K"}, {"2", "A"}}, 1.1}));
    BOOST_TEST(lamp.pads.at(0).lands.at(0).chamfered == (corner::top_right | corner::bottom_left));
    BOOST_TEST((lamp.pads.at(0).hole.value().form == HoleForm::slot));
    BOOST_TEST(lamp.pads.at(1).net == 3U);
    BOOST_TEST((lamp.pads.at(1).lands.at(0).form == LandForm::oval));
    // The host has not completed it.
    BOOST_TEST((board.parts.at(1).mounting == Mounting::unspecified));
}

BOOST_AUTO_TEST_CASE(version_1_gives_its_shapes) {
    const Board board = version_1();
    const Drawing& label = board.parts.at(0).drawings.at(0);
    const auto& text = std::get<Text>(label.shape);
    BOOST_TEST(label.layer == 4U);
    BOOST_TEST((text.horizontal == HorizontalAlign::right && text.vertical == VerticalAlign::top));
    BOOST_TEST((text.role == TextRole::reference && text.size == Size{40, 50}));
    BOOST_TEST(std::get<Polygon>(board.drawings.at(0).shape).rings.at(0).size() == 4U);
    BOOST_TEST(std::get<Circle>(board.drawings.at(3).shape).radius == 25);
    BOOST_TEST(near(std::get<Curve>(board.drawings.at(4).shape).second_control, {5, 6}));
    BOOST_TEST(std::get<Polyline>(board.drawings.at(5).shape).points.size() == 3U);
    BOOST_TEST(std::get<Arc>(board.tracks.at(1).path).sweep == -90);
    BOOST_TEST((board.vias.at(0).first_layer == 1 && board.vias.at(0).last_layer == 2));
    BOOST_TEST(!board.variants.at(0).changes.at(0).in_bom.has_value());
    BOOST_TEST((board.bom.value().skipped == std::vector<PartId>{1}));
}

BOOST_AUTO_TEST_CASE(every_bit_of_a_number_survives) {
    using Limit = std::numeric_limits<double>;
    std::vector<double> numbers{-0.0, 1e9, 0.1 + 0.2, 1e-7, Limit::min(), Limit::denorm_min()};
    std::mt19937_64 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same on every run.
    while (numbers.size() < 30'000) {
        const auto any = std::bit_cast<double>(random());
        const double decimal = static_cast<double>(random() % 999'999'999'999'999) / 1e6;
        numbers.insert(numbers.end(), {std::abs(any) <= 1e9 ? any : -decimal, decimal,
                                       std::nextafter(decimal, 0)});
    }
    Ring ring;
    for (const double number : numbers) {
        ring.push_back({number, 0});
    }
    const Board back = through_json({.layers = {{}}, .zones = {{.area = {{ring}}}}});
    BOOST_TEST(std::ranges::equal(ring, back.zones.at(0).area.rings.at(0), [](Point a, Point b) {
        return std::bit_cast<std::uint64_t>(a.x) == std::bit_cast<std::uint64_t>(b.x);
    }));
}

BOOST_AUTO_TEST_CASE(names_that_repeat_or_look_like_a_repeat_survive) {
    const std::string lookalike("a\0"
                                "2",
                                3);
    const Board board{.nets = {"", "a", "", "a", lookalike},
                      .parts = {{.pads = {{.net = 2}, {.net = 3}, {.net = 4}, {}}}},
                      .extras = {{"a", "1"}, {lookalike, "2"}, {"a", "3"}}};
    const Board back = through_json(board);
    BOOST_TEST((back.nets == board.nets));
    BOOST_TEST((back.extras == board.extras));
    BOOST_TEST(
        std::ranges::equal(back.parts.at(0).pads, board.parts[0].pads, {}, &Pad::net, &Pad::net));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
