#include "support/pipeline.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/tracing.h>

#include <boost/test/unit_test.hpp>

namespace pcbx::test {
namespace {

constexpr LayerId front = 0;
constexpr LayerId inner = 1;
constexpr LayerId back = 2;

struct TracingFixture {
    TracingFixture() {
        board.layers = {{"F", LayerRole::copper, Side::front},
                        {"I", LayerRole::copper, Side::inner},
                        {"B", LayerRole::copper, Side::back}};
        board.nets = {"", "A", "N$1"};
        board.parts.resize(1);
    }

    Pad& add_pad(Point position, NetId net = no_net) {
        return board.parts[0].pads.emplace_back(
            Pad{.position = position, .net = net, .lands = {{.front = true, .size = {2, 1}}}});
    }
    void add_dot(Point position, LayerId layer = front) {
        board.tracks.push_back({Segment{position, position}, 0.1, layer});
    }
    void trace(const TracingRules& rules = {}) {
        with_context([&](Context& context) { trace_nets(board, context, rules); });
    }
    template <typename Item>
    [[nodiscard]] std::string nets_of(const std::vector<Item>& items) const {
        std::string names;
        for (const Item& item : items) {
            names += item.net == no_net ? "-" : board.nets[item.net];
        }
        return names;
    }

    Board board;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(tracing, TracingFixture)

BOOST_AUTO_TEST_CASE(a_pad_conducts_in_its_own_shape) {
    Pad& rounded = add_pad({0, 0}, 1);
    rounded.angle = 90;
    rounded.lands[0].corner_radius = 0.4;
    Land& triangle = add_pad({10, 0}, 1).lands[0];
    triangle.form = LandForm::custom;
    triangle.outline.rings = {{{0, 0}, {2, 0}, {0, 2}}};
    for (const Point point : {Point{0, 1}, {1, 0}, {0.5, 1}, {10.5, 0.5}, {11.5, 1.5}}) {
        add_dot(point);
    }
    add_dot({0, 0}, back);
    trace();
    BOOST_TEST(nets_of(board.tracks) == "A--A--");
}

BOOST_AUTO_TEST_CASE(a_filled_zone_leaves_out_what_lies_in_its_holes) {
    add_pad({0, 0}, 1);
    Polygon plane;
    add_outline(plane, corners({{0, 0}, {100, 100}}));
    std::string expected;
    for (double x = 3; x < 99; x += 3) {
        for (double y = 3; y < 99; y += 3) {
            add_hole(plane, flatten(Circle{{x, y}, 1}, 0.1));
            add_dot({x, y});
            add_dot({x + 1.5, y});
            expected += "-A";
        }
    }
    board.zones = {{.area = plane},
                   {.area = {{corners({{2.8, 2.8}, {3.2, 3.2}})}}},
                   {.area = {{corners({{1, 50}, {1.5, 51}})}}},
                   {.area = {{corners({{100.2, 0}, {101, 1}})}}, .width = 0.5},
                   {.area = plane, .filled = false}};
    trace();
    BOOST_TEST(nets_of(board.tracks) == expected);
    BOOST_TEST(nets_of(board.zones) == "A-AA-");
}

BOOST_AUTO_TEST_CASE(nets_are_added_only_when_asked_for) {
    for (const double x : {0.0, 5.0, 10.0}) {
        add_pad({x, 0});
    }
    add_pad({20, 0}).hole = Hole{.size = {0.5, 0.5}};
    board.tracks = {{Segment{{5, 0}, {15, 0}}, 0.2, front}, {Segment{{15, 0}, {20, 0}}, 0.2, back}};
    board.vias = {{{15, 0}, 0.6, 0.3, front, back}};
    trace();
    BOOST_TEST(nets_of(board.parts[0].pads) == "----");
    trace({.adds_nets = true});
    BOOST_TEST(nets_of(board.parts[0].pads) == "-N$2N$2N$2");
}

BOOST_AUTO_TEST_CASE(a_bare_via_is_only_its_hole_on_inner_layers) {
    board.vias = {{{0, 0}, 1, 0.3, front, back, 1}};
    add_dot({0.4, 0}, back);
    add_dot({0.4, 0}, inner);
    add_dot({-0.1, 0}, inner);
    trace({.bare_inner_vias = true});
    BOOST_TEST(nets_of(board.tracks) == "A-A");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
