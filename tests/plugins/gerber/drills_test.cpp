#include "sets.h"

namespace pcbx::test {
namespace {

struct DrillsFixture : GerberFixture {
    /// Pads at (25.4, 12.7) and (50.8, 12.7) in the files' axes.
    Board drilled(const std::string& drills) {
        const std::string pads = plot("D12*" + at(25.4, 12.7) + at(50.8, 12.7));
        return set_of({{"a.gtl", pads}, {"a.gbl", pads}, {"a.txt", drills}});
    }
    Verdict drills_both(const std::string& drills, double diameter = 1.016) {
        const std::vector<Pad> pads = pads_of(drilled(drills));
        return pads.size() == 2 && std::ranges::all_of(pads, [&](const Pad& pad) {
                   return pad.hole && std::abs(pad.hole->size.width - diameter) < 1e-6;
               });
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(drills, DrillsFixture)

BOOST_AUTO_TEST_CASE(stated_formats_are_read_without_comment) {
    for (const std::string file :
         {"M48\n;FILE_FORMAT=4:4\nMETRIC,LZ\nT1F00S00C1.016\n%\nT01\nX00254Y00127\nX00508\nM30",
          "M48\nMETRIC,TZ,000.000\nT1C1.016\n%\nT1\nX25400Y12700\nX50800Y12700\nM30",
          "; Format : 2.5 / Absolute\nM48\nINCH,TZ\nT1C.04\n%\nT1\nX100000Y50000\nR1X100000\nM30",
          "M48\r\nINCH\r\nICI,ON\r\nT1C0.04\r\n%\r\nT1\r\nX1.Y0.5\r\nX1.\r\nM30"}) {
        BOOST_TEST(drills_both(file), file);
        BOOST_TEST(!warned_as("guessed-drill-format"), file);
    }
}

BOOST_AUTO_TEST_CASE(a_file_that_is_cut_short_or_empty_is_named) {
    const std::string start = "M48\nMETRIC\nT1C1.016\n%\nT1\nX25.4Y12.7\n";
    for (const std::string end : {"M30", "T0\nM30\n", "M00\n"}) {
        drilled(start + end);
        BOOST_TEST(!warned_as("left-out"), end);
    }
    drilled(start);
    BOOST_TEST(warned("no M30 at its end"));
    set_of({{"a.gtl", plot("D12*" + at(1, 1))}, {"a.gbl", ""}});
    BOOST_TEST(warned("this file is empty"));
}

BOOST_AUTO_TEST_CASE(the_pads_tell_a_format_that_is_unstated_or_wrong) {
    const char* const allegro = ";LEADER: 12\n; Holesize 1. = 9 Tolerance = +0/-0 PLATED MILS\n"
                                "; Holesize 2. = 40 Tolerance = +0/-0 PLATED MILS\n"
                                "%\nM00\nX0100000Y0050000\nX0200000\nM30";
    for (const std::string file :
         {"%\nT1C.04F095S3\nX01Y005\nX02Y005\nM30", "%\nT1C1.016\nX2540Y1270\nX5080Y1270\nM30",
          "M48\nINCH\nT1C0.04\n%\nT1\nX+100000Y+050000\nX+200000Y+050000\nM30",
          "M48\n;FILE_FORMAT=2:4\nINCH,TZ\nT1C0.04\n%\nT1\nX1000Y500\nX2000\nM30", allegro}) {
        BOOST_TEST(drills_both(file), file);
        BOOST_TEST(warned_as("guessed-drill-format"), file);
    }
    drilled("M48\nINCH\nT1C0.04\n%\nT1\nX7777Y7777\nM30");
    BOOST_TEST(warned_as("unchecked-drills"));
}

BOOST_AUTO_TEST_CASE(holes_from_another_origin_are_moved_onto_the_pads) {
    std::string pads = "D12*";
    std::string drills = "M48\nMETRIC\nT1C1\n%\nT1\n";
    for (const double x : {0, 3, 7, 12, 18, 25}) {
        pads += at(x, x / 2);
        drills += "X" + number_text(x + 100.5) + "Y" + number_text(x / 2 + 0.25) + "\n";
    }
    const Board board = set_of({{"a.gtl", plot(pads)}, {"a.drl", drills}});
    BOOST_TEST(pads_of(board).at(5).hole.has_value());
    BOOST_TEST(warned("moved by (-100.5, -0.25)"));
}

BOOST_AUTO_TEST_CASE(slots_are_canned_or_routed) {
    for (const std::string slot :
         {"X25.4Y12.4G85Y13.0", "G00X25.4Y12.7\nM15\nG01Y13.0\nY12.4\nM16"}) {
        const Pad pad = pads_of(drilled("M48\nMETRIC\nT1C0.6\n%\nT1\n" + slot + "\nM30")).at(0);
        const Hole hole = pad.hole.value_or(Hole{});
        BOOST_TEST((hole.form == HoleForm::slot));
        BOOST_TEST(near(hole.size.width, 1.2));
        BOOST_TEST(near(std::abs(hole.angle), 90));
    }
}

BOOST_AUTO_TEST_CASE(a_hole_is_a_via_a_pin_or_part_of_the_outline) {
    const std::string copper = plot("%ADD13C,0.7*%D13*" + at(0, 0) + "D12*" + at(5, 0) + at(10, 0));
    const std::string mask = plot("D12*" + at(10, 0));
    const Board board =
        set_of({{"a.gtl", copper},
                {"a.gbl", copper},
                {"a.gts", mask},
                {"a.gbs", mask},
                {"a.drl",
                 "M48\nMETRIC\nT1C0.3\nT2C0.8\n%\nT1\nX0.Y0.\nX0.Y0.\nT2\nX5.\nX10.\nX15.\nM30"}});
    BOOST_TEST_REQUIRE(board.vias.size() == 2U); // The large one is under the mask.
    BOOST_TEST((board.vias[0].tented_front && board.vias[0].drill == 0.3));
    BOOST_TEST(near(pads_of(board).at(0).position, {10, 0}));
    BOOST_TEST(std::ranges::count_if(board.drawings, [&](const Drawing& drawing) {
                   return board.layers[drawing.layer].role == LayerRole::outline;
               }) == 1);
}

BOOST_AUTO_TEST_CASE(nets_pass_through_holes_but_not_through_an_inner_clearance) {
    const std::string via = "%ADD13C,0.9*%D13*" + at(5, 0);
    const std::string plane = "G36*" + at(-9, -9, "D02") + at(9, -9, "D01") + at(0, 30, "D01") +
                              "G37*%LPC*%%ADD13C,0.6*%D13*" + at(5, 0);
    const auto side = [&](double x) {
        return plot(via + "D11*" + at(x, 0) + "D10*" + at(5, 0, "D01"));
    };
    const Board board = set_of({{"a.gtl", side(0)},
                                {"a.g1", plot(plane)},
                                {"a.gbl", side(8)},
                                {"a.drl", "M48\nMETRIC\nT1C0.3\n%\nT1\nX5.Y0.\nM30"}});
    const std::vector<Pad> pads = pads_of(board);
    BOOST_TEST(board.nets.at(pads.at(0).net) == "N$1");
    BOOST_TEST(pads.at(1).net == pads.at(0).net);
    BOOST_TEST(board.zones.at(0).net == no_net);
}

BOOST_AUTO_TEST_CASE(a_faulty_line_is_named) {
    BOOST_TEST(mentions(error_from([&] { drilled("M48\nT1C1\n%\nT1\nX1Yz\n"); }), "(a.txt):5:"));
    drilled("M48\nMETRIC\n%\nT7\nX1.Y1.\nM30");
    BOOST_TEST(warned("T7 has no size"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
