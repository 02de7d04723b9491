#include "support/checks.h"
#include "support/files.h"
#include "support/pipeline.h"
#include "support/zip.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <map>
#include <numbers>

using namespace pcbx;
using namespace pcbx::test;

namespace {

/// The sample, to be changed and read as a zip.
struct OdbJob {
    std::string& layer(const std::string& name) { return files["steps/pcb/layers/" + name]; }
    static void change(std::string& text, std::string_view from, std::string_view to) {
        BOOST_TEST_REQUIRE(mentions(text, from));
        text = replaced(text, from, to);
    }

    Board read(const Settings& settings = {}) {
        std::vector<ZipMember> members;
        members.reserve(files.size());
        for (const auto& [name, bytes] : files) {
            members.push_back({"any name/" + name, bytes});
        }
        return pipeline.read(zip_of(members), "", settings);
    }

    /// The copper of R1's first pad, if its symbol is this one.
    Land land_for(const std::string& symbol) {
        layer("top/features") = "UNITS=MM\n$0 r1\n$1 " + symbol +
                                "\nP 4 10 0 P 0 0\nP 4 7.46 0 P 0 0\nP 10.2 10 1 P 0 0\n";
        return part_named(read(), "R1").pads.at(0).lands.at(0);
    }

    std::map<std::string, std::string> files = files_below(sample("designs/beacon-odb"));
    Pipeline pipeline;
};

double area_of(const Polygon& polygon) {
    double area = 0;
    for (const Ring& ring : polygon.rings) {
        area += signed_area(ring);
    }
    return area;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(odb, OdbJob)

BOOST_AUTO_TEST_CASE(standard_symbols_cover_their_areas) {
    constexpr double pi = std::numbers::pi;
    const std::map<std::string, double> areas{
        {"r2000", pi},
        {"r100 I", pi * 1.27 * 1.27},
        {"s2000", 4},
        {"oval4000x2000", 4 + pi},
        {"rect4000x2000xr1000x14", 6 + pi / 2},
        {"rect4000x2000xc1000x1", 7.5},
        {"oct3000x3000x1000", 7},
        {"di4000x2000", 4},
        {"tri4000x2000", 4},
        {"el4000x2000", 2 * pi},
        {"hex_l4000x2000x1000", 6},
        {"bfs2000", 2},
        {"donut_r4000x2000", 3 * pi},
        {"donut_rc4000x3000x500", 6},
        {"s_ths4000x2000x0x4x500", 10},
    };
    for (const auto& [symbol, area] : areas) {
        BOOST_TEST(near(area_of(outline_of(land_for(symbol))), area, 0.03), symbol);
    }
    BOOST_TEST(land_for("rect4000x2000xc1000x1").chamfered == corner::top_right);
    BOOST_TEST(pipeline.warnings.empty());
}

BOOST_AUTO_TEST_CASE(files_that_lack_what_the_netlist_names_get_a_warning) {
    layer("comp_+_top/components").clear();
    layer("top/features").clear();
    read();
    BOOST_TEST(pipeline.warned("a part that the components files lack"));
    BOOST_TEST(pipeline.warned("features on the layer 'top', but it has none"));
}

BOOST_AUTO_TEST_CASE(an_attribute_s_text_may_have_several_lines) {
    layer("top/features") = "&0 Lamp\nSecond line\nV0.4\n" + layer("top/features");
    BOOST_TEST(part_named(read(), "R1").pads.size() == 2U);
    BOOST_TEST(pipeline.warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_custom_symbol_is_turned_clockwise_and_then_mirrored) {
    // Its round end lies 0.8 along X. Three quarters of a turn point that up.
    const Box box = bounds_of(part_named(read(), "D1").pads.at(1));
    BOOST_TEST(near(box.min, {17.4, -9.3}, 0.005));
    BOOST_TEST(near(box.max, {18.6, -8}, 0.005));
}

BOOST_AUTO_TEST_CASE(a_negative_plane_is_the_board_less_its_features) {
    const Board board = read();
    const Zone& plane = board.zones.at(1);
    BOOST_TEST(board.layers[plane.layer].name == "ground");
    const auto is_copper = [&](Point point) {
        return std::ranges::count_if(plane.area.rings,
                                     [&](const Ring& ring) { return contains(ring, point); }) %
                   2 ==
               1;
    };
    BOOST_TEST(is_copper({10, -3}));
    BOOST_TEST(!is_copper({16, -10}));
    BOOST_TEST(!is_copper({5.05, -7.46}));
    BOOST_TEST(is_copper({4.74, -6.72}));
    BOOST_TEST((board.vias.at(0).tented_front && !board.vias.at(0).tented_back));
}

BOOST_AUTO_TEST_CASE(each_file_has_its_own_unit_and_inches_are_the_default) {
    layer("drill/features") = "$0 r40\n$1 r1000 M\nP 0.15748 0.3937 0 P 0 0\n"
                              "L 0.14748 0.2937 0.16748 0.2937 1 P 0\n";
    const Board board = read();
    const Part& header = part_named(board, "J1");
    BOOST_TEST(near(header.pads.at(0).position, {4, -10}, 1e-4));
    BOOST_TEST(near(header.pads.at(0).hole.value().size.width, 1.016));
    const Hole slot = header.pads.at(1).hole.value();
    BOOST_TEST((slot.form == HoleForm::slot));
    BOOST_TEST(near({slot.size.width, slot.size.height}, {1.508, 1}));
}

BOOST_AUTO_TEST_CASE(variants_and_the_bom_file_say_what_is_fitted) {
    files["steps/pcb/boms/main/bom"] = "RD_CPN\nREF J1\nNO_POP 0\nREF R1\nNO_POP 1\nRD_CPN_END\n";
    const Board board = read();
    BOOST_TEST(part_named(board, "J1").fitted);
    BOOST_TEST(!part_named(board, "R1").fitted);
    BOOST_TEST_REQUIRE(board.variants.size() == 1U);
    BOOST_TEST(board.variants[0].name == "Dark");
    const PartChange& change = board.variants[0].changes.at(0);
    BOOST_TEST(board.parts[change.part].reference == "D1");
    BOOST_TEST((change.fitted == false));
}

BOOST_AUTO_TEST_CASE(a_remark_or_the_package_s_name_is_no_value) {
    std::string& top = layer("comp_+_top/components");
    change(top, "PRP VALUE 'Power'", "PRP COMMENT 'imported'");
    change(top, "PRP VALUE '330'", "PRP VALUE '?'");
    const Board board = read();
    BOOST_TEST(part_named(board, "J1").value.empty());
    BOOST_TEST(part_named(board, "R1").value == "RES");
}

BOOST_AUTO_TEST_CASE(a_package_that_is_stored_mirrored_is_only_turned) {
    change(layer("comp_+_bot/components"), "18 7 270 N D1", "18 7 0 M D1");
    change(layer("comp_+_bot/components"), "TOP 0 18 5.5", "TOP 0 16.5 7");
    change(layer("comp_+_bot/components"), "TOP 1 18 8.5", "TOP 1 19.5 7");
    BOOST_TEST(near(part_named(read(), "D1").angle, 0));
    // The pins overrule a mark that says otherwise.
    change(layer("comp_+_bot/components"), " M D1", " N D1");
    BOOST_TEST(near(part_named(read(), "D1").angle, 0));
}

BOOST_AUTO_TEST_CASE(pins_find_their_flashes_without_a_netlist) {
    files.erase("steps/pcb/eda/data");
    const Board board = read();
    BOOST_TEST(board.parts.size() == 4U);
    BOOST_TEST(part_named(board, "J1").pads.at(1).hole.has_value());
    BOOST_TEST(near(part_named(board, "R1").pads.at(1).lands.at(0).corner_radius, 0.2));
}

BOOST_AUTO_TEST_CASE(a_panel_is_read_when_it_is_named) {
    files["matrix/matrix"] += "STEP {\nCOL=2\nNAME=PANEL\n}\n";
    files["steps/panel/stephdr"] =
        "UNITS=MM\nSTEP-REPEAT {\nNAME=PCB\nX=30\nY=5\nDX=20\nDY=0\nNX=2\nNY=1\nANGLE=270\n}\n";
    BOOST_TEST(read().parts.size() == 4U);
    BOOST_TEST(pipeline.warned("--board takes 'pcb', 'panel'"));
    const Board panel = read({{"board", "PANEL"}});
    BOOST_TEST_REQUIRE(panel.parts.size() == 8U);
    BOOST_TEST(near(panel.parts[5].position, {40, -16}));
    BOOST_TEST(near(panel.parts[5].angle, 90));
    BOOST_TEST(mentions(error_from([&] { read({{"board", "x"}}); }), "no step 'x'"));
}

BOOST_AUTO_TEST_CASE(an_outline_on_the_keep_out_layer_stands_in_for_a_wrong_profile) {
    files["steps/pcb/profile"] = "S P 0\nOB 3 3 I\nOS 3 4\nOS 4 4\nOS 3 3\nOE\nSE\n";
    files["matrix/matrix"] +=
        "LAYER {\nROW=20\nCONTEXT=MISC\nTYPE=DOCUMENT\nNAME=KEEP-OUT_LAYER\n}\n";
    layer("keep-out_layer/features") = "U MM\n$0 r100\nA 32 8 32 8 12 8 0 P 0 Y\n";
    BOOST_TEST(near(cut_bounds(read()).min.x, -8));
    BOOST_TEST(pipeline.warned("taken from the layer 'keep-out_layer'"));
}

BOOST_AUTO_TEST_CASE(what_is_lacking_is_said) {
    files.erase("steps/pcb/layers/comp_+_top/components");
    files.erase("steps/pcb/layers/comp_+_bot/components");
    files.erase("symbols/tab/features");
    BOOST_TEST(!read().tracks.empty());
    BOOST_TEST(pipeline.warned("has no components"));
    BOOST_TEST(pipeline.warned("lacks the symbol 'tab'"));
}

BOOST_AUTO_TEST_CASE(an_error_names_the_member_and_the_line) {
    change(layer("top/features"), "P 4 7.46 1", "P 4 7,46 1");
    BOOST_TEST(
        mentions(error_from([&] { read(); }),
                 "steps/pcb/layers/top/features):8: error: expected a number, but found '7,46'"));
}

BOOST_AUTO_TEST_SUITE_END()
