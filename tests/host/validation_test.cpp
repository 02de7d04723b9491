#include "fakes.h"

#include <limits>

namespace pcbx::fakes {

BOOST_FIXTURE_TEST_SUITE(validation, Fixture)

BOOST_AUTO_TEST_CASE(every_kind_of_fault_is_found_and_placed) {
    const double nan = std::numeric_limits<double>::quiet_NaN();
    const Polygon endless{{{{0, std::numeric_limits<double>::infinity()}}}};
    const auto fault_in = [&](const std::function<void(Board&)>& spoil) {
        reader.action = [&](Source&, Context&) {
            Board board = outlined_board();
            board.parts.push_back({.reference = "R1", .pads = {Pad{.lands = {Land()}}}});
            spoil(board);
            return board;
        };
        return failure_of(pipeline());
    };
    BOOST_TEST(fault_in([](Board&) {}).empty());
    const std::vector<std::pair<const char*, std::function<void(Board&)>>> cases{
        {"the fake reader gave", [&](Board& b) { b.drill_origin.x = nan; }},
        {"part 0 (R1) has a number", [](Board& b) { b.parts[0].pads[0].position.y = -2e9; }},
        {"part 0 (R1) has a number",
         [&](Board& b) { b.parts[0].pads[0].lands[0].outline = endless; }},
        {"part 0 (R1) has a number",
         [&](Board& b) {
             b.parts[0].bounds = {{nan, 0}, {1, 1}};
         }},
        {"part 0 (R1) has a net", [](Board& b) { b.parts[0].pads[0].net = 1; }},
        {"part 0 (R1) has a side", [](Board& b) { b.parts[0].side = Side::inner; }},
        {"part 0 (R1) has text",
         [](Board& b) {
             b.parts[0].fields.push_back({"a", "\xB5"});
         }},
        {"drawing 1 has a number", [&](Board& b) { b.drawings.push_back({Text{.angle = nan}}); }},
        {"drawing 0 has a layer", [](Board& b) { b.drawings[0].layer = 1; }},
        {"track 0 has a number", [&](Board& b) { b.tracks.push_back({Arc{.sweep = nan}}); }},
        {"part 4097 (R2) has a number",
         [&](Board& b) {
             b.parts.resize(9000);
             b.parts[4097] = {.reference = "R2", .angle = nan};
             b.parts[8999].angle = nan;
         }},
        {"track 69999 has a net",
         [](Board& b) {
             b.tracks.resize(70000);
             b.tracks.back().net = 1;
         }},
        {"via 0 has a layer", [](Board& b) { b.vias.push_back({.last_layer = 5}); }},
        {"zone 0 has a number", [&](Board& b) { b.zones.push_back({endless}); }},
        {"layer 0 has an enumeration", [](Board& b) { b.layers[0].role = LayerRole{99}; }},
        {"variant 0 has a part",
         [](Board& b) {
             b.variants.push_back({"v", "", {{.part = 1}}});
         }},
        {"a first net", [](Board& b) { b.nets.clear(); }},
        {"cells for every part", [](Board& b) { b.bom.emplace(); }},
        {"a cell for every column",
         [](Board& b) {
             b.bom = Bom{{"Value"}, {{}}};
         }},
        {"a part that does not exist",
         [](Board& b) { b.bom = Bom{.cells = {{}}, .skipped = {1}}; }},
    };
    for (const auto& [words, spoil] : cases) {
        BOOST_TEST(mentions(fault_in(spoil), words));
    }
}

BOOST_AUTO_TEST_CASE(a_transform_and_a_caller_are_checked_too) {
    add<FakeTransform>({.name = "spoil"}).action = [](Board& board, Context&) {
        board.layers.clear();
    };
    BOOST_TEST(mentions(failure_of(pipeline().transform("spoil").write("plain", sink)),
                        "the spoil transform gave"));
    BOOST_TEST(sink.text.empty());
    BOOST_CHECK_THROW(pipeline().run_board({.tracks = {Track()}}), Error);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::fakes
