#include "documents.h"
#include "support/files.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/details.h>

#include <string>
#include <variant>

using namespace pcbx;
using namespace pcbx::test;

namespace {

std::string board_with_hole_at(const std::string& x) {
    return standard_json({"HOLE~" + x + "~0~4~g"});
}

double hole_position(const Board& board) {
    return std::get<Circle>(board.drawings.at(0).shape).centre.x / ten_mil;
}

std::string schematic_json() { return standard_json({}, R"({"docType":"1"})"); }

} // namespace

BOOST_FIXTURE_TEST_SUITE(containers, Pipeline)

BOOST_AUTO_TEST_CASE(the_two_samples_are_the_same_board) {
    const Board from_standard = read_file(sample("boards/power-lamp.easyeda.json"));
    BOOST_TEST(board_details(from_standard).placed_by_pads);
    const std::string log = contents_of(sample("boards/power-lamp.epru"));
    for (const Board& from_pro : {read(log, ""), read(zip_of({{"lamp.epru", log}}), "")}) {
        BOOST_REQUIRE(from_pro.parts.size() == 4U);
        for (const Part& part : from_pro.parts) {
            const Part& twin = part_named(from_standard, part.reference);
            BOOST_TEST(part.value == twin.value);
            BOOST_TEST(part.footprint == twin.footprint);
            BOOST_TEST(field_of(part, "LCSC") == field_of(twin, "LCSC"));
            BOOST_TEST(near(part.angle, twin.angle));
            for (const std::size_t i : {0, 1}) {
                BOOST_TEST(near(part.pads.at(i).position - from_pro.drill_origin,
                                twin.pads.at(i).position - from_standard.drill_origin));
                BOOST_TEST(from_pro.nets.at(part.pads[i].net) ==
                           from_standard.nets.at(twin.pads[i].net));
            }
        }
        BOOST_TEST(from_pro.tracks.size() == from_standard.tracks.size());
        BOOST_TEST(from_pro.zones.at(0).filled);
    }
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(standard_documents_are_found_in_every_wrapper) {
    const std::string json = board_with_hole_at("7");
    const std::string as_string = '"' + replaced(json, "\"", "\\\"") + '"';
    for (const std::string& file :
         {"\xEF\xBB\xBF" + json, R"({"docType":3,"dataStr":)" + json + "}",
          R"({"result":{"dataStr":)" + as_string + "}}",
          standard_json({"HOLE~7~0~4~g"}, R"("3~1.7.5~Author`A`")"),
          standard_json({"HOLE~7~0~4~g"}, R"({"docType":14})"),
          R"({"shape":["HOLE~7~0~4~gge1"],)" + std::string(9000, ' ') + R"("head":"3"})",
          zip_of({{"info.json", "not JSON"}, {"a.json", schematic_json()}, {"b/c.JSON", json}})}) {
        BOOST_TEST(near(hole_position(read(file, "")), 7));
    }
}

BOOST_AUTO_TEST_CASE(a_footprint_document_is_one_part) {
    for (const char* head : {R"({"docType":"4","x":4,"y":"3","c_para":{"package":"X","pre":"Q?"}})",
                             R"("4~1.7.5~4~3~`package`X`pre`Q?")"}) {
        const Board board = read(standard_json({"PAD~RECT~0~0~1~1~1~~1~0~~0~g"}, head), "");
        const Part& part = part_named(board, "Q?");
        BOOST_TEST(part.footprint == "X");
        BOOST_TEST(near(part.position, Point{4, 3} * ten_mil));
        BOOST_TEST(part.pads.size() == 1U);
    }
    const Board board = read(R"(["DOCTYPE","FOOTPRINT","1.8"]
        ["PAD","e1",0,"",1,"1",0,0,0,null,["RECT",9,9]])",
                             "");
    BOOST_TEST(part_named(board, "U?").pads.size() == 1U);
}

BOOST_AUTO_TEST_CASE(one_of_several_boards_is_chosen_by_name) {
    const std::string backup = zip_of({{"main.json", board_with_hole_at("1")},
                                       {"panel.json", board_with_hole_at("2")},
                                       {"old/main.json", board_with_hole_at("3")}});
    BOOST_TEST(
        mentions(error_from([&] { read(backup, ""); }), "--board: 'main', 'main (2)', 'panel'"));
    BOOST_TEST(near(hole_position(read(backup, "", {{"board", "Panel"}})), 2));
    BOOST_TEST(near(hole_position(read(backup, "", {{"board", "main (2)"}})), 3));
    BOOST_TEST(mentions(error_from([&] { read(backup, "", {{"board", "x"}}); }), "no board 'x'"));

    const std::string project = zip_of(
        {{"x/project.json", R"({"pcbs":{"a":"PCB1","b":"PCB2"},"boards":{"Main":{"pcb":"b"}}})"},
         {"x/PCB/b.epcb", R"(["DOCTYPE","PCB"])"}});
    BOOST_TEST(mentions(error_from([&] { read(project, ""); }), "'PCB1', 'PCB2' (or 'Main')"));
    BOOST_TEST(read(project, "", {{"board", "Main"}}).metadata.title == "PCB2");
}

BOOST_AUTO_TEST_CASE(a_footprint_saved_with_the_pcb_is_used) {
    const Board board = read(epro_of(R"(["DOCTYPE","FOOTPRINT"]
        ["HEAD",{"uuid":"own","title":"Coil"}]
        ["PAD","e1",0,"",1,"1",0,0,0,null,["RECT",9,9]]

        ["DOCTYPE","PCB"]
        ["COMPONENT","e1",0,1,0,0,0,{"Footprint":"own"}])"),
                             "");
    BOOST_TEST(board.parts.at(0).footprint == "Coil");
    BOOST_TEST(board.parts.at(0).pads.size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_log_is_replayed) {
    const auto hole = [](const char* id, const char* ticket, const std::string& x) {
        return std::string(R"({"type":"FILL","id":")") + id + R"(","ticket":)" + ticket + "}||" +
               (x.empty() ? "" : R"({"layerId":12,"path":["CIRCLE",)" + x + ",0,5]}") + "|\r\n";
    };
    const auto pcb = [](const char* uuid) {
        return std::string(R"({"type":"DOCHEAD"}||{"docType":"PCB","uuid":")") + uuid + "\"}|\r\n";
    };
    const Board board = read(pcb("p") + hole("a", "1", "10") + hole("b", "2", "90") + pcb("q") +
                                 R"({"type":"DELETE_DOC"}||{"isDelete":true}|)" + "\n" + pcb("p") +
                                 hole("a", "9", "20") + hole("a", "5", "30") + hole("b", "3", ""),
                             "");
    BOOST_TEST(board.drawings.size() == 1U);
    BOOST_TEST(near(hole_position(board), 2));
    BOOST_TEST(mentions(error_from([&] { read(pcb("p") + "junk", ""); }), ":2:1: error"));
}

BOOST_AUTO_TEST_CASE(a_log_has_its_glyphs_in_a_document_of_their_own) {
    const Board board = read(R"({"type":"DOCHEAD"}||{"docType":"FONT","uuid":"FONT"}|
{"type":"FONT","id":"[\"A\",\"Serif\",5,10,0,0,0,0]"}||{"width":40,"height":50,"path":[[0,0,"L",4,0,4,5]]}|
{"type":"DOCHEAD"}||{"docType":"PCB","uuid":"p"}|
{"type":"STRING","id":"s"}||{"layerId":3,"x":0,"y":0,"text":"A","fontFamily":"Serif","fontSize":50,"origin":"RIGHT_TOP"}|)",
                             "");
    BOOST_TEST(near(bounds_of(board.drawings.at(0)).min, Point{-40, 0} * mil));
    BOOST_TEST(near(bounds_of(board.drawings.at(0)).max, Point{0, 50} * mil));
}

BOOST_AUTO_TEST_CASE(files_without_a_layout_are_refused_with_advice) {
    const auto refusal = [&](const std::string& file) {
        return error_from([&] { read(file, "easyeda"); });
    };
    BOOST_TEST(mentions(refusal(schematic_json()), "EasyEDA schematic"));
    BOOST_TEST(mentions(refusal(R"({"schematics":[{"dataStr":)" + schematic_json() + "}]}"),
                        "EasyEDA schematic"));
    BOOST_TEST(mentions(refusal(R"(["DOCTYPE","SCH","1.1"])"), "Pro schematic"));
    BOOST_TEST(mentions(refusal("[\"DOCTYPE\",\"PCB\"]\n[\"COMPONENT\",\"e1\"]"), "whole project"));
    BOOST_TEST(
        mentions(refusal(zip_of({{"project.json", "{}"}, {"SYMBOL/1.esym", ""}})), "has no PCB"));
    BOOST_TEST(mentions(refusal(zip_of({{"a.json", "{}"}})), "holds no EasyEDA board"));
}

BOOST_AUTO_TEST_SUITE_END()
