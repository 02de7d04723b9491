#include "poured.h"
#include "support/checks.h"

#include <pcbx/pipeline.h>
#include <pcbx/support/pours.h>

#include <array>
#include <memory>
#include <random>
#include <utility>

using namespace pcbx;
using namespace pcbx::test;

namespace {

struct Filler : Transform {
    explicit Filler(const PourRules& given) : rules(given) {}
    [[nodiscard]] Content needs(const Options& /*options*/) const override { return Content::none; }
    void apply(Board& board, Context& context) const override { fill_pours(board, rules, context); }
    const PourRules& rules;
};

/// A pour of net 1 over a square of 40 on the front, which keeps 0.5 from other nets.
struct PourFixture {
    PourFixture() {
        board.layers = {{"Top", LayerRole::copper, Side::front},
                        {"In", LayerRole::copper, Side::inner},
                        {"Edge", LayerRole::outline}};
        board.nets = {"", "GND", "N"};
        add_pour({{0, 0}, {40, 40}});
        rules.treat = [](std::size_t /*pour*/, const Neighbour& neighbour) {
            return neighbour.net == 1 ? Treatment::joined() : Treatment::avoided(0.5);
        };
    }

    Pour& add_pour(const Box& box, NetId net = 1, LayerId layer = 0) {
        rules.pours.push_back({.zone = board.zones.size(), .kept = KeptIslands::all});
        board.zones.push_back({{{corners(box)}}, 0, layer, net, false});
        return rules.pours.back();
    }

    void add_track(Point from, Point to, NetId net = 2) {
        board.tracks.push_back({Segment{from, to}, 0.2, 0, net});
    }

    Board filled(unsigned threads = 1) {
        static constexpr std::array options{fill_pours_option};
        static constexpr Description description{.name = "filler", .options = options};
        Host host;
        host.add(description, std::make_shared<Filler>(rules));
        return pcbx::Pipeline(host)
            .transform("filler")
            .keep(needed)
            .limits(limits)
            .threads(threads)
            .on_diagnostic([this](const Diagnostic& warning) { messages += warning.cause + "\n"; })
            .run_board(board);
    }

    /// Enough tracks for many tiles.
    void scatter_tracks(unsigned seed) {
        std::mt19937 random(seed);
        const auto step = [&](unsigned most) { return static_cast<double>(random() % most) / 4; };
        for (int i = 0; i < 400; ++i) {
            const Point from{step(160), step(160)};
            const Point bend = from + Point{step(12) - 1.5, step(12) - 1.5};
            add_track(from, bend);
            add_track(bend, bend + Point{step(8) - 1, step(8) - 1});
        }
    }

    Board board;
    PourRules rules;
    Content needed = Content::everything;
    Limits limits;
    std::string messages;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(pours, PourFixture)

BOOST_AUTO_TEST_CASE(copper_is_wherever_no_track_is_near) {
    for (const unsigned seed : {1U, 2U, 3U}) {
        board.tracks.clear();
        scatter_tracks(seed);
        const Zone zone = filled().zones.at(0);
        std::mt19937 random(seed);
        for (int i = 0; i < 400; ++i) {
            const Point point{static_cast<double>(random() % 39'999 + 1) / 1000,
                              static_cast<double>(random() % 39'999 + 1) / 1000};
            double nearest = 99;
            for (const Track& track : board.tracks) {
                const auto [from, to] = std::get<Segment>(track.path);
                nearest = std::min(nearest, distance_to_line(point, from, to) - 0.1);
            }
            if (nearest < 0.5 || nearest > 0.506) {
                BOOST_TEST(zone_covers(zone, point) == (nearest > 0.5));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(any_number_of_threads_gives_the_same_points) {
    scatter_tracks(4);
    add_pour({{0, 0}, {9, 9}}, 1, 1);
    const Board once = filled(1);
    for (const unsigned threads : {2U, 7U}) {
        BOOST_TEST((filled(threads).zones.at(0).area.rings == once.zones.at(0).area.rings));
    }
}

BOOST_AUTO_TEST_CASE(tiles_leave_no_seams) {
    for (int row = 1; row <= 19; ++row) {
        for (int column = 1; column <= 19; ++column) {
            board.vias.push_back({{2.0 * column, 2.0 * row}, 0.6, 0.3, 0, 1, 2});
        }
    }
    rules.pours[0].kept = KeptIslands::largest;
    const std::vector<Ring> rings = filled().zones.at(0).area.rings;
    BOOST_TEST(rings.size() == 1U + 19 * 19);
    BOOST_TEST(near(signed_area(rings.at(0)), 1600));
}

BOOST_AUTO_TEST_CASE(the_rules_choose_among_islands) {
    add_track({10, -1}, {10, 41});
    add_track({35, -1}, {35, 41});
    add_track({2, 2}, {3, 2}, 1);
    const auto with = [&](KeptIslands kept, double least_area = 0) {
        rules.pours[0].kept = kept;
        rules.pours[0].least_island_area = least_area;
        return poured_at(filled(), {{5, 20}, {20, 20}, {38, 20}});
    };
    BOOST_TEST(with(KeptIslands::all) == "###");
    BOOST_TEST(with(KeptIslands::connected) == "#..");
    BOOST_TEST(with(KeptIslands::largest) == ".#.");
    BOOST_TEST(with(KeptIslands::all, 4.4 * 40 + 1) == "##.");
    board.zones[0].net = no_net;
    rules.pours[0].least_island_area = 0;
    BOOST_TEST(filled().zones.size() == 3U);
}

BOOST_AUTO_TEST_CASE(the_pen_closes_narrow_necks_and_stays_within_the_boundary) {
    add_track({10, 10}, {20, 10});
    add_track({10, 11.5}, {20, 11.5}); // 0.3 is left between them.
    rules.pours[0].pen = 0.3;
    BOOST_TEST(poured_at(filled(), {{15, 10.75}, {15, 10.59}}) == "#.");
    rules.pours[0].pen = 0.4;
    BOOST_TEST(poured_at(filled(), {{15, 10.75}, {0.01, 5}, {-0.01, 5}, {0.02, 0.02}}) == ".#..");
}

BOOST_AUTO_TEST_CASE(a_later_pour_yields_to_copper_or_to_the_whole_boundary) {
    rules.pours[0].rank = 2;
    add_pour({{10, 10}, {30, 30}}, 2).kept = KeptIslands::largest;
    add_track({26, 9}, {26, 31}, no_net);
    BOOST_TEST(poured_at(filled(), {{9.4, 20}, {9.6, 20}, {20, 20}, {28, 20}}) == "#.##");
    rules.ranks_by_boundary = true;
    BOOST_TEST(poured_at(filled(), {{28, 20}, {30.6, 20}}) == ".#");
}

BOOST_AUTO_TEST_CASE(a_plane_has_pull_back_anti_pads_and_reliefs) {
    board.zones[0].layer = 1;
    board.drawings.push_back({.shape = Circle{{20, 20}, 15}, .layer = 2});
    board.vias = {{{15, 20}, 3, 1, 0, 1, 2}, {{25, 20}, 3, 1, 0, 1, 1}};
    rules.within_board = true;
    rules.treat = [](std::size_t /*pour*/, const Neighbour& neighbour) {
        Treatment treatment =
            neighbour.net == 1 ? Treatment::relieved(0.5, 0.3) : Treatment::avoided(1);
        treatment.around_hole = neighbour.net == 1 ? 0.25 : 0;
        treatment.spoke_angle = 45;
        return treatment;
    };
    const Board plane = filled();
    BOOST_TEST(poured_at(plane, {{1, 1}, {20, 5.9}, {20, 6.1}}, 1) == "..#");
    BOOST_TEST(poured_at(plane, {{15, 21.45}, {15, 21.55}}, 1) == ".#");
    BOOST_TEST(poured_at(plane, {{25.7, 20}, {26, 20}, {26.3, 20}, {25.7, 20.7}}, 1) == "#.##");
}

BOOST_AUTO_TEST_CASE(only_the_layers_that_are_needed_are_filled) {
    add_pour({{0, 0}, {9, 9}}, 1, 1);
    needed = Content::outer_copper;
    const Board outer = filled();
    BOOST_TEST((outer.zones.at(0).filled && !outer.zones.at(1).filled));
    needed = Content::nets;
    BOOST_TEST(!filled().zones.at(0).filled);
}

BOOST_AUTO_TEST_CASE(a_pour_that_cannot_be_computed_stays_a_boundary) {
    add_pour({{50, 0}, {2e6, 9}});
    const Board partly = filled();
    BOOST_TEST((partly.zones.at(0).filled && !partly.zones.at(1).filled));
    BOOST_TEST(mentions(messages, "kilometre"));

    scatter_tracks(5);
    limits.max_geometry_bytes = 100'000;
    const Zone boundary = filled(2).zones.at(0);
    BOOST_TEST((!boundary.filled && boundary.area.rings == board.zones[0].area.rings));
    BOOST_TEST(mentions(messages, "raises the limit [unfilled-pour]"));
}

BOOST_AUTO_TEST_SUITE_END()
