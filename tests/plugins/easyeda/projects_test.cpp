// Pro's projects: folders, databases, symbols and variants.
#include "database.h"
#include "documents.h"
#include "support/files.h"

#include <pcbx/support/details.h>

#include <string>

using namespace pcbx;
using namespace pcbx::test;

namespace {

std::string log_head(const std::string& type, const std::string& uuid,
                     const std::string& client = "1") {
    return R"({"type":"DOCHEAD"}||{"docType":")" + type + R"(","uuid":")" + uuid +
           R"(","client":")" + client + "\"}|\n";
}

std::string log_line(const std::string& type, const std::string& id, const std::string& body) {
    return R"({"type":")" + type + R"(","ticket":1,"id":")" + id + "\"}||" + body + "|\n";
}

std::string pcb_log(const std::string& reference, const std::string& more = "") {
    return log_head("FOOTPRINT", "f") +
           log_line("POLY", "e1", R"({"layerId":13,"width":6,"path":["CIRCLE",0,0,9]})") +
           log_head("PCB", "p") +
           log_line("COMPONENT", "c",
                    R"({"layerId":2,"x":0,"y":0,"attrs":{"Footprint":"f","Unique ID":"gge1",)"
                    R"("Name":"={Value}","Value":"1k","Designator":")" +
                        reference + "\"}" + more + "}");
}

/// "Lite" has a group, whose parent sets a value. "Bare" has one of its own.
std::string variant_log() {
    return log_head("SCH_PAGE", "page") + log_line("META", "META", R"({"schematic":"s"})") +
           log_line("ATTR", "a", R"({"parentId":"e7","key":"Unique ID","value":"gge1"})") +
           log_head("VARIANT", "v") +
           log_line("META", "META", R"({"title":"Lite","schematicId":"s"})") +
           log_head("VARIANT", "w") +
           log_line("META", "META", R"({"title":"Bare","schematicId":"s"})") +
           log_head("COMPONENT_GROUP", "top") +
           log_line("GROUP_DATA", "e7@page", R"({"Value":"2k","MPN":"old"})") +
           log_head("COMPONENT_GROUP", "g") + log_line("META", "META", R"({"parent":"top"})") +
           log_line("GROUP_INDEX", "v", R"({"zIndex":1})") +
           log_line("GROUP_DATA", "e7@page", R"({"MPN":"new"})") +
           log_head("COMPONENT_GROUP", "h") + log_line("META", "META", R"({"belong":"w"})") +
           log_head("GROUP_DATA", "sheet@h") +
           log_line("GROUP_DATA", "e7", R"({"Add into BOM":"no"})") +
           log_line("GROUP_DATA", "e8", R"({"Value":"lost"})");
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(projects, Pipeline)

BOOST_AUTO_TEST_CASE(a_database_is_read_like_the_project_exported_from_it) {
    std::string file = database_of(project_tables);
    for (const char journal_mode : {'\1', '\2'}) {
        file[18] = file[19] = journal_mode;
        const Board board = read(file, "");
        const Part& part = part_named(board, "X1");
        BOOST_TEST(part.value == "Crystal");
        BOOST_TEST(field_of(part, "Nominal Value") == "(none)");
        BOOST_TEST((part.footprint == "HC49" && part.pads.size() == 1));
    }
}

BOOST_AUTO_TEST_CASE(a_databases_boards_are_chosen_by_either_name) {
    const std::string file = database_of(project_tables + R"(
        CREATE TABLE projects(boards);
        INSERT INTO projects VALUES('[{"name":"Lid","pcb":"q"}]');
        INSERT INTO documents VALUES('q', 'PCB2', 3, '["DOCTYPE","PCB"]');)");
    BOOST_TEST(mentions(error_from([&] { read(file, ""); }), "'Main', 'PCB2' (or 'Lid')"));
    BOOST_TEST(read(file, "", {{"board", "Lid"}}).metadata.title == "PCB2");
}

BOOST_AUTO_TEST_CASE(a_database_runs_nothing_of_its_own) {
    const auto refusal = [&](const std::string& file) {
        return error_from([&] { read(file, ""); });
    };
    BOOST_TEST(mentions(refusal(database_of("CREATE VIEW documents AS SELECT 'p' uuid, "
                                            "'' display_title, 3 docType, '' dataStr")),
                        "access to view"));
    BOOST_TEST(
        mentions(refusal(database_of(
                     "CREATE TABLE documents(uuid, display_title, docType, dataStr AS (1))")),
                 "computed columns"));
    BOOST_TEST(mentions(refusal(database_of(project_tables).substr(0, 5000)), "cannot be read"));
    BOOST_TEST(mentions(refusal(database_of("CREATE TABLE other(dataStr)")), "holds no PCB"));
}

BOOST_AUTO_TEST_CASE(an_unpacked_project_is_found_from_any_of_its_files) {
    TemporaryFolder folder;
    const auto index = folder.write("project.json", R"({"pcbs": {"p": "A", "q": "B"},
        "footprints": {"f": "SOT"}})");
    folder.write("FOOTPRINT/f.efoo", R"(["DOCTYPE","FOOTPRINT"])");
    folder.write("PCB/p.epcb", R"(["DOCTYPE","PCB"])");
    const auto pcb = folder.write("PCB/q.epcb", R"(["DOCTYPE","PCB"]
        ["COMPONENT","e1",0,1,0,0,0,{"Footprint":"f"}])");
    BOOST_TEST(read_file(pcb).parts.at(0).footprint == "SOT");
    BOOST_TEST(read_file(index, {{"board", "B"}}).parts.at(0).footprint == "SOT");
    BOOST_TEST(read_file(folder.path(), {{"board", "B"}}).parts.at(0).footprint == "SOT");
    BOOST_TEST(mentions(error_from([&] { read(contents_of(index), ""); }), "not beside it"));
}

BOOST_AUTO_TEST_CASE(an_eprj3_folder_has_a_file_for_each_pcb) {
    TemporaryFolder folder;
    const auto index = folder.write("lamp.eprj3", R"({"profile": {"pcbs": {}}})");
    folder.write("pcb/Base.epcb2", pcb_log("R1"));
    const auto lid = folder.write("pcb/Lid.epcb2", pcb_log("R2"));
    folder.write("sch/Main/Main.evar", variant_log());
    BOOST_TEST(mentions(error_from([&] { read_file(index); }), "'Base', 'Lid'"));
    BOOST_TEST(read_file(folder.path(), {{"board", "base"}}).parts.at(0).reference == "R1");
    const Board board = read_file(lid);
    BOOST_TEST((board.parts.at(0).reference == "R2" && board.variants.size() == 2));
}

BOOST_AUTO_TEST_CASE(a_project_may_lie_in_another_zip) {
    const std::string backup = zip_of({{"1-PCB.json", standard_json({"HOLE~7~0~4~g"})}});
    BOOST_TEST(read(zip_of({{"lamp_0123.zip", backup}}), "").drawings.size() == 1U);
    BOOST_TEST(read(zip_of({{"hw/lamp.epro", epro_of("")}}), "").metadata.title == "Lamp");
}

BOOST_AUTO_TEST_CASE(the_greater_client_wins_between_equal_tickets) {
    const auto named_by = [](const std::string& client, const std::string& name) {
        return log_head("PCB", "p", client) +
               log_line("ATTR", "a",
                        R"({"parentId":"c","key":"Designator","value":")" + name + "\"}");
    };
    const Board board = read(pcb_log("R1") + named_by("f", "R2") + named_by("a", "R3"), "");
    BOOST_TEST(board.parts.at(0).reference == "R2");
}

BOOST_AUTO_TEST_CASE(a_component_may_move_its_footprints_layers) {
    const Board board = read(pcb_log("R1", R"(,"layerIdReplacements":{"13":3})"), "");
    BOOST_TEST(
        is_on(board, board.parts.at(0).drawings.at(0).layer, LayerRole::silkscreen, Side::back));
}

BOOST_AUTO_TEST_CASE(variants_change_the_attributes_of_components) {
    const Board board = read(pcb_log("R1") + variant_log(), "", {{"variant", "Lite"}});
    BOOST_REQUIRE(board.variants.size() == 2U);
    const PartChange& lite = board.variants[0].changes.at(0);
    BOOST_TEST((lite.value == "2k" && !lite.fitted));
    BOOST_TEST((lite.fields == std::vector<Field>{{"MPN", "new"}}));
    const PartChange& bare = board.variants[1].changes.at(0);
    BOOST_TEST((bare.fitted == false && bare.in_bom == false && !bare.value));
    BOOST_TEST(!warned("cannot be traced"));
    read(pcb_log("R1") + variant_log(), "", {{"variant", "Bare"}});
    BOOST_TEST(warned("'Bare' cannot be traced"));
}

BOOST_AUTO_TEST_CASE(details_come_from_the_symbol_and_the_models_name) {
    const auto details_with = [&](const std::string& model) {
        const Board board =
            read(epro_of(R"(["COMPONENT","e1",0,1,0,0,0,{"Symbol":"s","3D Model Title":")" + model +
                             "\"}]",
                         "", {{"SYMBOL/s.esym", R"(["DOCTYPE","SYMBOL"]
            ["ATTR","e2","e1","NAME","K"]
            ["ATTR","e3","e1","NUMBER",1]
            ["ATTR","e5","e4","NAME","2"]
            ["ATTR","e6","e4","NUMBER","2"])"}}),
                 "");
        return PartDetails(PartDetailsIndex(board).of(board.parts.at(0)));
    };
    const PartDetails diode = details_with("SOD-123_L2.7-W1.6-H1.1-LS3.7");
    BOOST_TEST((diode.pad_functions == std::vector<Field>{{"1", "K"}}));
    BOOST_TEST((diode.height == 1.1));
    BOOST_TEST(!details_with("RELAY-TH_HF-H12").height);
}

BOOST_AUTO_TEST_CASE(unknown_values_are_warnings) {
    const Board pro = read(epro_of(R"(["PAD","e1",0,"",1,"1",0,0,0,null,["STAR",10,20]]
        ["POLY","e2",0,"",3,6,[0,0,"L",9,9,"Q",1,2,3,4]])"),
                           "");
    BOOST_TEST(near(pro.parts.at(0).pads.at(0).lands.at(0).size.height, 20 * mil));
    BOOST_TEST((pro.drawings.size() == 1 && warned("'STAR'") && warned("unknown command")));
    BOOST_TEST(read(standard_json({"PAD~MOON~0~0~1~1~1~~1~0~~0~g"}), "").parts.size() == 1U);
    BOOST_TEST(warned("'MOON'"));
}

BOOST_AUTO_TEST_SUITE_END()
