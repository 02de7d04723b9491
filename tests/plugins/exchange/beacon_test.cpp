// One design in both formats, which must be read alike.
#include "support/checks.h"
#include "support/files.h"
#include "support/pipeline.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/details.h>
#include <pcbx/support/placement.h>

#include <algorithm>

using namespace pcbx;
using namespace pcbx::test;

namespace {

void for_both_formats(const std::function<void(const Board&)>& check) {
    for (const char* name : {"designs/beacon-odb", "boards/beacon.xml"}) {
        BOOST_TEST_INFO_SCOPE(name);
        Pipeline pipeline;
        check(pipeline.read_file(sample(name)));
        BOOST_TEST(pipeline.warnings.empty());
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(beacon)

BOOST_AUTO_TEST_CASE(parts_have_values_fields_and_fitting) {
    for_both_formats([](const Board& board) {
        BOOST_TEST_REQUIRE(board.parts.size() == 4U);
        const Part& resistor = part_named(board, "R1");
        BOOST_TEST(resistor.value == "330");
        BOOST_TEST(resistor.footprint == "CHIP0603");
        BOOST_TEST(*find_field(resistor.fields, "MPN") == "RC0603FR-07330RL");
        BOOST_TEST((resistor.mounting == Mounting::surface));
        BOOST_TEST(near(resistor.bounds.max, {1.4, 0.7}, 0.08));
        BOOST_TEST(resistor.fitted);
        BOOST_TEST(!part_named(board, "C1").fitted);
        BOOST_TEST(near(part_named(board, "C1").angle, 270));
        BOOST_TEST(PartDetailsIndex(board).of(part_named(board, "J1")).height.value_or(0) == 8.5);
        BOOST_TEST(board.metadata.date == "2026-03-14 09:30:00");
    });
}

BOOST_AUTO_TEST_CASE(a_back_part_s_angle_takes_its_package_to_its_pads) {
    for_both_formats([](const Board& board) {
        const Part& diode = part_named(board, "D1");
        BOOST_TEST((diode.side == Side::back));
        BOOST_TEST(near(diode.angle, 90));
        const Pad& cathode = *std::ranges::find(diode.pads, "K", &Pad::number);
        BOOST_TEST(near(cathode.position, {18, -5.5}));
        BOOST_TEST(near(Placement(diode.position, diode.angle, true)({-1.5, 0}), cathode.position));
        BOOST_TEST(near(bounds_of(cathode).max, {18.6, -5}));
        BOOST_TEST(board.nets[cathode.net] == "GND");
        BOOST_TEST((cathode.lands.at(0).back && !cathode.lands.at(0).front));
    });
}

BOOST_AUTO_TEST_CASE(holes_join_their_pins_or_become_vias_and_cut_outs) {
    for_both_formats([](const Board& board) {
        const Pad& pin = part_named(board, "J1").pads.at(0);
        BOOST_TEST(pin.first_pin);
        BOOST_TEST(pin.hole.value().size.width == 1);
        BOOST_TEST_REQUIRE(pin.lands.size() == 1U);
        BOOST_TEST((pin.lands[0].front && pin.lands[0].back));
        BOOST_TEST_REQUIRE(board.vias.size() == 1U);
        BOOST_TEST(near(board.vias[0].diameter, 0.6));
        BOOST_TEST(board.nets[board.vias[0].net] == "LAMP");
        BOOST_TEST(std::ranges::any_of(board.drawings, [&](const Drawing& drawing) {
            const auto* circle = std::get_if<Circle>(&drawing.shape);
            return circle != nullptr && board.layers[drawing.layer].role == LayerRole::outline &&
                   near(circle->centre, {21, -13}) && near(circle->radius, 1.1);
        }));
        BOOST_TEST(near(cut_bounds(board).min, {0, -16}));
    });
}

BOOST_AUTO_TEST_CASE(copper_has_its_tracks_and_its_pour) {
    for_both_formats([](const Board& board) {
        BOOST_TEST(board.tracks.size() == 5U);
        const auto curved = std::ranges::find(
            board.tracks, 1U, [](const Track& track) { return track.path.index(); });
        BOOST_TEST(near(std::get<Arc>(curved->path).sweep, -90));
        const Zone& pour = board.zones.at(0);
        BOOST_TEST(board.nets[pour.net] == "GND");
        BOOST_TEST_REQUIRE(pour.area.rings.size() == 2U);
        BOOST_TEST(near(signed_area(pour.area.rings[0]) + signed_area(pour.area.rings[1]),
                        9 * 5.5 + 3 * 3.5 - std::numbers::pi, 0.02));
    });
}

BOOST_AUTO_TEST_SUITE_END()
