// The copper of pours that were saved without it.
#include "documents.h"

#include <algorithm>
#include <string>

using namespace pcbx;
using namespace pcbx::test;

namespace {

/// Whether a zone of the net covers the point, which is in mil with Y down.
bool is_poured(const Board& board, const std::string& net, Point point) {
    return std::ranges::any_of(board.zones, [&](const Zone& zone) {
        int winding = 0;
        for (const Ring& ring : zone.area.rings) {
            winding += contains(ring, point * mil) ? (signed_area(ring) > 0 ? 1 : -1) : 0;
        }
        return zone.filled && board.nets.at(zone.net) == net && winding != 0;
    });
}

// Each board is 1000 mil square, with a GND pad of 100 at (200, 200) and a foreign one at
// (600, 200). No pour has a pen, so a zone's area is all its copper.

std::string standard_board(const std::string& connection, std::vector<std::string> more = {}) {
    more.insert(more.end(),
                {"TRACK~1~10~~0 0 100 0 100 100 0 100 0 0~g", "PAD~RECT~20~20~10~10~1~GND~1~0~~0~g",
                 "PAD~RECT~60~20~10~10~1~X~1~0~~0~g",
                 "COPPERAREA~1~1~GND~M-9 -9L110 -9 110 110 -9 110Z~2~solid~g~" + connection +
                     "~none~~0~~2~1~1~3~none~0"});
    return standard_json(more);
}

std::string pro_board(const std::string& records, const std::string& own_relief = "") {
    return epro_of(R"(["POLY","o",0,"",11,10,["R",0,0,1000,1000,0,0]]
        ["PAD","b",0,"X",12,"1",600,-200,0,["ROUND",40,40],["RECT",100,100]]
        ["PAD","a",0,"GND",12,"1",200,-200,0,["ROUND",40,40],["RECT",100,100],[],0,0,0,1,0,0,0,0,0,0)" +
                   own_relief + "]\n" + records);
}

const std::string pro_pour = R"(["RULE","7","r",1,["mm",20,30,"1",0,0,0,0,"0",16,40,90]]
    ["POUR","p",0,"GND",1,0.2,"",0,[["R",-90,90,1200,1200,0,0]],["SOLID",0],0]
    )";

} // namespace

BOOST_FIXTURE_TEST_SUITE(pours, Pipeline)

BOOST_AUTO_TEST_CASE(a_standard_pour_carries_its_own_rules) {
    const Board board = read(standard_board("spoke"), "");
    BOOST_TEST((!is_poured(board, "GND", {668, 200}) && is_poured(board, "GND", {672, 200})));
    BOOST_TEST((!is_poured(board, "GND", {28, 500}) && is_poured(board, "GND", {32, 500})));
    BOOST_TEST(!is_poured(board, "GND", {-50, 500}));
    BOOST_TEST((is_poured(board, "GND", {260, 228}) && !is_poured(board, "GND", {260, 232})));
    BOOST_TEST(is_poured(read(standard_board("direct"), ""), "GND", {260, 245}));
}

BOOST_AUTO_TEST_CASE(cutouts_and_earlier_pours_come_first) {
    const Board board = read(
        standard_board("direct",
                       {"SOLIDREGION~1~~M40 60L50 60 50 70 40 70Z~cutout~g",
                        "COPPERAREA~1~1~X~M50 10L90 10 90 40 50 40Z~2~solid~g~direct~none~~0~~1"}),
        "");
    BOOST_TEST((!is_poured(board, "GND", {450, 650}) && is_poured(board, "GND", {505, 650})));
    BOOST_TEST((is_poured(board, "X", {800, 300}) && !is_poured(board, "GND", {800, 300})));
}

BOOST_AUTO_TEST_CASE(a_pro_pour_follows_the_default_rule_and_regions) {
    const Board board =
        read(pro_board(pro_pour + R"(["REGION","r",0,12,1,[7],[["R",400,-600,100,100,0,0]]]
            ["REGION","s",0,1,1,[2,8],[["R",700,-600,100,100,0,0]]])"),
             "");
    BOOST_TEST((!is_poured(board, "GND", {668, 200}) && is_poured(board, "GND", {672, 200})));
    BOOST_TEST((!is_poured(board, "GND", {28, 500}) && is_poured(board, "GND", {32, 500})));
    BOOST_TEST((is_poured(board, "GND", {285, 206}) && !is_poured(board, "GND", {285, 210})));
    BOOST_TEST((!is_poured(board, "GND", {450, 650}) && is_poured(board, "GND", {750, 650})));
    BOOST_TEST(is_poured(read(pro_board(pro_pour, ",1"), ""), "GND", {285, 240}));
}

BOOST_AUTO_TEST_CASE(a_plane_is_pulled_back_and_split) {
    const Board board = read(pro_board(R"(["LAYER",15,"PLANE","Inner1",3]
        ["RULE","6","r",1,["mm",10,50,0,10,10,90]]
        ["FILL","z",0,"GND",15,0.2,2,[["R",0,0,1000,1000,0,0]]]
        ["LINE","l",0,"",15,0,-800,1000,-800,20])"),
                             "");
    BOOST_TEST(is_on(board, board.zones.at(0).layer, LayerRole::copper, Side::inner));
    BOOST_TEST((!is_poured(board, "GND", {48, 500}) && is_poured(board, "GND", {52, 500})));
    BOOST_TEST((!is_poured(board, "GND", {658, 200}) && is_poured(board, "GND", {662, 200})));
    BOOST_TEST((!is_poured(board, "GND", {500, 800}) && board.tracks.empty()));
}

BOOST_AUTO_TEST_CASE(a_log_lists_a_planes_zones_in_one_record) {
    const Board board = read(R"({"type":"DOCHEAD"}||{"docType":"PCB","uuid":"p"}|
{"type":"POLY","id":"o"}||{"layerId":11,"width":1,"path":["R",0,0,900,900,0,0]}|
{"type":"BOARD","id":"BOARD"}||{"path":[]}|
{"type":"LAYER_FILL","id":"[\"LAYER_FILL\",15]"}||{"fill":[{"netName":"GND","layerId":15,"path":[["R",0,0,900,900,0,0]]}]}|)",
                             "");
    BOOST_TEST((is_poured(board, "GND", {500, 500}) && warnings.empty()));
}

BOOST_AUTO_TEST_SUITE_END()
