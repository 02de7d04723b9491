#include "sets.h"

#include <pcbx/support/bounds.h>

namespace pcbx::test {
namespace {

struct LayersFixture : GerberFixture {
    /// Two letters for each file: its role and its side.
    std::string roles_of(const std::vector<std::string>& names, const Settings& settings = {}) {
        std::vector<ZipMember> members;
        members.reserve(names.size());
        for (const std::string& name : names) {
            members.push_back({name, plot("")});
        }
        const Board board = set_of(members, settings);
        std::string roles;
        for (const std::string& name : names) {
            const auto layer = std::ranges::find(board.layers, name, &Layer::name);
            roles +=
                layer == board.layers.end()
                    ? std::string("??")
                    : std::string{
                          std::string_view("CSFYMPO-").at(static_cast<std::size_t>(layer->role)),
                          std::string_view("fbi-").at(static_cast<std::size_t>(layer->side))};
            roles += ' ';
        }
        return roles;
    }
};

std::string frame(double size) {
    return "D10*" + at(-size, -size, "D02") + at(size, -size, "D01") + at(size, size, "D01") +
           at(-size, size, "D01") + at(-size, -size, "D01");
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(layers, LayersFixture)

BOOST_AUTO_TEST_CASE(names_of_many_tools_are_known) {
    BOOST_TEST(roles_of({"top-hat.GTL", "top-hat.G1", "top-hat.GBS"}) == "Cf Ci Mb ");
    BOOST_TEST(roles_of({"x-F.Cu.gbr", "x-B.SilkS.gbr", "x-Edge.Cuts.gbr", "x-In1.Cu.gbr"}) ==
               "Cf Sb O- Ci ");
    BOOST_TEST(roles_of({"silkscreen_top.gbr", "silkscreen_bottom.gbr", "solderpaste_top.gbr"}) ==
               "Sf Sb Pf ");
    BOOST_TEST(roles_of({"x.StopBot", "x.PosiTop", "x.Top"}) == "Mb Sf Cf ");
    BOOST_TEST(roles_of({"x_lyr10.art", "x_lyr1.art", "x_lyr2.art", "x_smc.art"}) ==
               "Cb Cf Ci Mf ");
    BOOST_TEST(warned("x_lyr10.art=back-copper"));
}

BOOST_AUTO_TEST_CASE(attributes_beat_the_job_file_which_beats_names) {
    const Board board =
        set_of({{"a.gtl", "G04 #@! TF.FileFunction,Legend,Bot*" + plot("")},
                {"a.gbl", plot("")},
                {"a.gbrjob", R"({"GeneralSpecs": {"ProjectId": {"Name": "Lamp", "Revision": "2"}},
            "FilesAttributes": [{"Path": "a.gtl", "FileFunction": "Profile"},
                                {"Path": "a.gbl", "FileFunction": "Copper,L1,Top"}]})"}});
    BOOST_TEST(board.layers.at(0).name == "a.gbl");
    BOOST_TEST((board.layers.at(2).role == LayerRole::silkscreen));
    BOOST_TEST(board.metadata.title + board.metadata.revision == "Lamp2");
    BOOST_TEST(!warned_as("guessed-layers"));
}

BOOST_AUTO_TEST_CASE(allegro_says_what_a_film_shows) {
    const Board board = set_of({{"MetalT.art", "G04 Layer:  PIN/PASTEMASK_TOP*\n" + plot("")},
                                {"one.art", "G04 Layer:  ETCH/TOP*\n" + plot("")},
                                {"one.art,1", "G04 Layer:  ETCH/TOP*\n" + plot("")}});
    BOOST_TEST(board.layers.at(0).name == "one.art");
    BOOST_TEST((board.layers.at(2).role == LayerRole::paste));
    BOOST_TEST(!warned_as("unknown-layer"));
}

BOOST_AUTO_TEST_CASE(the_layer_map_has_the_last_word) {
    BOOST_TEST(roles_of({"a.gtl", "odd.gbr"}) == "Cf -- ");
    BOOST_TEST(warned_as("unknown-layer"));
    BOOST_TEST(
        roles_of({"a.gtl", "odd.gbr", "a.gto"},
                 {{"layer-map", "*.GTL=back-copper,odd.gbr=outline,a.gto=ignore,x=other"}}) ==
        "Cb O- ?? ");
    BOOST_TEST(warned("no file of the set is 'x'"));
    BOOST_TEST(mentions(error_from([&] {
                            roles_of({"a.gtl"}, {{"layer-map", "a.gtl=up"}});
                        }),
                        "front-copper"));
}

BOOST_AUTO_TEST_CASE(the_outline_is_the_tightest_line_around_the_pads) {
    const ZipMember pads{"a.gtl", plot("D12*" + at(-8, 0) + at(8, 0))};
    const Board altium = set_of(
        {pads, {"a.gm2", plot(frame(5))}, {"a.gm3", plot(frame(10))}, {"a.gm4", plot(frame(50))}});
    BOOST_TEST(near(cut_bounds(altium).max.x, 10));
    const Board allegro = set_of({pads, {"a.gto", plot(frame(50) + frame(12) + frame(5))}});
    BOOST_TEST(near(cut_bounds(allegro).max.x, 12));
}

BOOST_AUTO_TEST_CASE(a_plane_is_the_board_less_what_is_drawn) {
    const Board board = set_of(
        {{"a.gtl", plot("")}, {"a.gp1", plot("D11*" + at(0, 0))}, {"a.gko", plot(frame(10))}});
    BOOST_TEST_REQUIRE(board.zones.size() == 1U);
    const std::vector<Ring>& rings = board.zones[0].area.rings;
    BOOST_TEST(near(signed_area(rings.at(0)) + signed_area(rings.at(1)), 400 - 0.6));
}

BOOST_AUTO_TEST_CASE(one_of_several_boards_must_be_chosen) {
    const std::vector<std::string> names{"key.gtl",  "key.gbl",  "key.gto",
                                         "main.gtl", "main.gbl", "main.gto"};
    BOOST_TEST(mentions(error_from([&] { roles_of(names); }), "--board: 'key', 'main'"));
    BOOST_TEST(roles_of(names, {{"board", "main"}}) == "?? ?? ?? Cf Cb Sf ");
}

BOOST_AUTO_TEST_CASE(a_set_may_be_spread_over_folders_or_zipped_beside_its_tables) {
    const std::string pads = plot("D11*" + at(1, 0) + at(3, 0));
    const std::string places = "Ref,PosX,PosY,Rot\nR1,2,0,0\n";
    TemporaryFolder spread;
    spread.write("Gerber/a.gtl", pads);
    spread.write("Gerber/a.gbl", plot(""));
    spread.write("Pick Place/a.csv", places);
    BOOST_TEST(part_named(read_file(spread.path()), "R1").pads.size() == 2U);
    TemporaryFolder package;
    package.write("lamp.zip", zip_of({{"a.gtl", pads}, {"a.gbl", plot("")}}));
    package.write("firmware.zip", zip_of({{"a.hex", ":00"}}));
    package.write("cpl.csv", places);
    BOOST_TEST(part_named(read_file(package.path()), "R1").pads.size() == 2U);
}

BOOST_AUTO_TEST_CASE(the_bom_may_lie_above_the_plots) {
    TemporaryFolder project;
    project.write("pcb/plots/a.gtl", plot("D11*" + at(1, 0) + at(3, 0)));
    project.write("pcb/plots/a.gbl", plot(""));
    project.write("pcb/plots/cpl.csv", "Ref,PosX,PosY,Rot\nR1,2,0,0\n");
    project.write("lamp-BOM.csv", "Reference,Value\nR1,4k7\n");
    BOOST_TEST(part_named(read_file(project.path()), "R1").value == "4k7");
}

BOOST_AUTO_TEST_CASE(a_copper_extension_outweighs_a_name_with_only_a_side) {
    BOOST_TEST(roles_of({"a.3D Top", "a.GTL", "a.GBL"}) == "-- Cf Cb ");
    set_of(
        {{"a.3D Top", plot("")}, {"a.GTL", plot("")}, {"a.EXTREP", ".3D Top    Mechanical 13\n"}});
    BOOST_TEST(!warned_as("unknown-layer"));
}

BOOST_AUTO_TEST_CASE(the_masks_of_pads_and_the_paste_of_sprint_layout_are_known) {
    BOOST_TEST(roles_of({"art001.pho", "art002.pho", "sm001021.pho", "sm002028.pho",
                         "smd001023.pho"}) == "Cf Cb Mf Mb Pf ");
    BOOST_TEST(roles_of({"a_copper_top.gbr", "a_soldermask_top.gbr", "a_smdmask_top.gbr"}) ==
               "Cf Mf Pf ");
}

BOOST_AUTO_TEST_CASE(a_plot_gives_holes_only_for_want_of_a_drill_file) {
    const ZipMember copper{"a.gtl", plot("D12*" + at(1, 1))};
    const std::string holes = plot("%ADD20C,0.8*%D20*" + at(1, 1));
    for (const char* name : {"a Drill.gbr", "hole.gbr", "lamp.txt"}) {
        BOOST_TEST(pads_of(set_of({copper, {name, holes}})).at(0).hole.has_value(), name);
    }
    const Board board = set_of({copper,
                                {"a Drill.gbr", plot("D10*" + at(30, 30))},
                                {"a.drl", "M48\nMETRIC\nT1C0.8\n%\nT1\nX1.0Y1.0\nM30\n"}});
    BOOST_TEST(outline_bounds(board).empty()); // A hole without copper would be part of it.
}

BOOST_AUTO_TEST_CASE(the_folders_of_kicad_s_plugins_are_one_board_each) {
    const std::string pads = plot("D11*" + at(1, 0) + at(3, 0));
    const std::string places = "Ref,PosX,PosY,Rot\nR1,2,0,0\n";
    TemporaryFolder kikit;
    kikit.write("gerbers.zip", zip_of({{"gerber/a.gtl", pads}, {"gerber/a.gbl", plot("")}}));
    kikit.write("pos.csv", places);
    BOOST_TEST(part_named(read_file(kikit.path()), "R1").pads.size() == 2U);
    TemporaryFolder tools;
    tools.write("gerber/a.gtl", pads);
    tools.write("gerber/a.gbl", plot(""));
    tools.write("production_files/GERBER-a.zip", zip_of({{"a.gtl", pads}, {"a.gbl", plot("")}}));
    tools.write("production_files/CPL-a.csv", places);
    BOOST_TEST(part_named(read_file(tools.path()), "R1").pads.size() == 2U);
}

BOOST_AUTO_TEST_CASE(the_outlines_of_components_are_not_the_board_s) {
    BOOST_TEST(roles_of({"a.gtl", "Top Component Outline.gbr"}) == "Cf Ff ");
}

BOOST_AUTO_TEST_CASE(altium_s_outputs_may_be_nested) {
    TemporaryFolder outputs;
    outputs.write("Fabrication/Gerber/a.gtl", plot("D11*" + at(1, 0) + at(3, 0)));
    outputs.write("Fabrication/Gerber/a.gbl", plot(""));
    outputs.write("Assembly/Pick Place/a.csv", "Ref,PosX,PosY,Rot\nR1,2,0,0\n");
    BOOST_TEST(part_named(read_file(outputs.path()), "R1").pads.size() == 2U);
}

BOOST_AUTO_TEST_CASE(one_file_is_read_when_the_reader_is_named) {
    BOOST_TEST(pads_of(read(plot("D11*" + at(1, 0)), "gerber")).size() == 1U);
    BOOST_TEST(warned_as("no-components"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
