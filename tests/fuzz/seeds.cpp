#include "seeds.h"

#include "bundle.h"
#include "plugins/altium/builder.h"
#include "plugins/altium/true_type.h"
#include "plugins/easyeda/database.h"
#include "support/files.h"
#include "support/packing.h"
#include "support/pipeline.h"
#include "support/zip.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <filesystem>
#include <map>

namespace pcbx::fuzz {
namespace {

constexpr const char* kicad_project = R"({"text_variables": {"A": "${B} ${TITLE}", "B": "b"}})";

constexpr const char* eagle_variants =
    "<variantdefs><variantdef name='LITE' current='yes'/><variantdef name='FULL'/></variantdefs>\n";
constexpr const char* eagle_schematic = R"(<eagle><drawing><schematic><libraries>
<library name='lib'><devicesets><deviceset name='2N*'><devices><device name='D'><technologies>
<technology name='7002'><attribute name='MPN' value='a'/></technology>
<technology name='7000'><attribute name='MPN' value='b'/></technology>
</technologies></device></devices></deviceset></devicesets></library></libraries><parts>
<part name='R1' value='1k'><variant name='LITE' populate='no' value='2k'/></part>
<part name='Q1' library='lib' deviceset='2N*' device='D' technology='7002'>
<variant name='FULL' technology='7000'/></part>
</parts></schematic></drawing></eagle>)";

constexpr const char* altium_project = R"([Parameter1]
Name=Revision
Value=B
[ProjectVariant1]
Description=Lite
Variation1=Designator=R1|UniqueId=\ONE|Kind=1|AlternatePart=
Variation2=Designator=D1|UniqueId=\TWO|Kind=2|AlternatePart==Value
ParamVariation1=ParameterName=Value|VariantValue=22k
ParamDesignator1=D1
)";

constexpr const char* epro_index = R"({"pcbs":{"p":"PCB1"},"config":{"title":"Lamp"},
"boards":{"Lamp":{"pcb":"p"}},"footprints":{"f":{"title":"SOT"}},
"devices":{"d":{"title":"Cap","attributes":{"Footprint":"f","Name":"={Value}","Value":"100nF"}}}})";
constexpr const char* epro_board = R"(["DOCTYPE","PCB","1.8"]
["CANVAS",10,20]
["POLY","e3",0,"",11,10,[0,0,"L",900,0,"ARC",90,1000,100,"C",1000,500,500,900,0,900,"L",0,0]]
["COMPONENT","e1",0,2,300,500,90,{"Unique ID":"g1"}]
["ATTR","a1",0,"e1",3,null,null,"Device","d",0,0]
["ATTR","a2",0,"e1",4,300,560,"Designator","C1",0,1,"default",45,6,0,0,3,0,0,0,0]
["PAD_NET","e1","1","GND","e7"]
["LINE","e2",0,"GND",1,300,500,400,500,10]
["ARC","e4",0,"GND",2,400,500,500,600,-90,8]
["VIA","e5",0,"GND","",400,500,12,24]
["STRING","e6",0,3,100,100,"Lamp","default",60,8,0,0,3,0,1,0,0]
["POUR","e8",0,"GND",2,0.2,"POUR1",0,[["R",0,800,800,800,0,0]],["SOLID",8]]
["POURED","e9","e8",0,true,[[0,0,"L",80,0,80,80,0,80],[1,1,"L",2,1,2,2,1,2]]]
)";
constexpr const char* epro_footprint = R"(["DOCTYPE","FOOTPRINT","1.8"]
["PAD","e7",0,"",1,"1",30,10,0,null,["RECT",20,10,50]]
["PAD","e8",0,"",12,"2",-60,0,0,["SLOT",60,20],["OVAL",40,100],[],0,10,90,1]
["POLY","e9",0,"",3,6,[0,0,"L",10,0]]
["FILL","e10",0,"",3,0.2,0,[["R",0,0,100,50,90,10],["CIRCLE",20,20,5]]]
)";

constexpr const char* page_settings = R"([html_defaults]
dark_mode=1
highlight_pin1=selected
board_rotation=18
checkboxes=Sourced,Placed
layer_view=F
[general]
bom_name_format=%f-%r/%p
component_sort_order=C,R,~,J
component_blacklist=U1,MH*
include_tracks=0
[fields]
show_fields=Value,Footprint,MPN
group_fields=Value
normalize_field_case=1
board_variant_field=LCSC
board_variant_whitelist=C7593,<empty>
)";

std::string sample_bytes(const std::string& name) { return test::contents_of(test::sample(name)); }

} // namespace

std::string small_kicad_board() {
    const std::string whole = sample_bytes("boards/blinker.kicad_pcb");
    std::string board;
    std::map<std::string_view, int> items;
    std::string_view earlier_word;
    int repeats = 0;
    bool wanted = true;
    for (const std::string_view line : split(whole, '\n')) {
        const std::string_view word = line.substr(0, line.find(' '));
        repeats = word == earlier_word ? repeats + 1 : 0;
        earlier_word = word;
        if (word == "\t(footprint") {
            const auto names = [&](const char* name) { return line.find(name) != line.npos; };
            wanted = (names("SOIC-8") || names("R_0805") || names("Header")) && ++items[line] == 1;
        } else if (word.starts_with("\t(") || word == ")") {
            wanted = word == "\t(net" || ++items[word] == 1;
        }
        if (wanted && (repeats < 3 || word == "\t(net")) {
            board.append(line) += '\n';
        }
    }
    return board;
}

Seeds kicad_seeds() {
    const std::string board = small_kicad_board();
    return {board, replaced(board, "20241229", "20171130"),
            bundled({{".kicad_pcb", replaced(board, "\"NE555\"", "\"${A} ${R3:VALUE}\"")},
                     {".kicad_pro", kicad_project}})};
}

Seeds eagle_seeds() {
    const std::string board = sample_bytes("boards/night-light.brd");
    const std::string varied =
        replaced(board, "<elements>", eagle_variants + std::string("<elements>"));
    return {board, bundled({{".brd", varied}, {".sch", eagle_schematic}})};
}

Seeds eagle_binary_seeds() { return {sample_bytes("boards/lamp-eagle5.brd")}; }

Seeds easyeda_standard_seeds() {
    const std::string board = sample_bytes("boards/power-lamp.easyeda.json");
    return {board, bundled({{"backup/PCB.json", board}})};
}

Seeds easyeda_epro_seeds() {
    return {bundled({{"project.json", epro_index},
                     {"PCB/p.epcb", epro_board},
                     {"FOOTPRINT/f.efoo", epro_footprint}}),
            epro_footprint};
}

Seeds easyeda_epro2_seeds() {
    const std::string log = sample_bytes("boards/power-lamp.epru");
    return {log, bundled({{"lamp.epru", log}})};
}

Seeds easyeda_eprj_seeds() {
    return {test::database_of("PRAGMA page_size = 512;" + test::project_tables),
            bundled({{"lamp.eprj3", R"({"profile": {"pcbs": {}}})"},
                     {"pcb/Lamp.epcb2", sample_bytes("boards/power-lamp.epru")}})};
}

Seeds altium_ascii_seeds() {
    const std::string board = sample_bytes("boards/altium-ascii.PcbDoc");
    return {board, bundled({{".PcbDoc", board}, {".PrjPcb", altium_project}})};
}

Seeds altium_binary_seeds() {
    const Files board = test::altium::binary_streams(sample_bytes("boards/altium-ascii.PcbDoc"));
    const Files library{{"FileHeader", test::altium::block("\33PCB 6.0 Binary Library File")},
                        {"Library/Data", board.at("Board6/Data")},
                        {"LED/Parameters", test::altium::block("|PATTERN=LED|DESCRIPTION=Green")},
                        {"LED/Data", test::altium::block("\3LED") + board.at("Pads6/Data") +
                                         board.at("Arcs6/Data") + board.at("Regions6/Data")}};
    return {sample_bytes("boards/altium-binary.PcbDoc"), bundled(board), bundled(library)};
}

Seeds geda_seeds() { return {sample_bytes("boards/indicator.pcb")}; }

Seeds generic_json_seeds() {
    test::Pipeline pipeline;
    const Board board = pipeline.read(small_kicad_board(), "kicad");
    return {sample_bytes("boards/indicator.generic.json"),
            pipeline.write(board, "pcbdata", {{"include-tracks", "true"}})};
}

Seeds board_json_seeds() {
    test::Pipeline pipeline;
    return {pipeline.write(pipeline.read_file(test::sample("boards/beacon.xml")), "board-json")};
}

Seeds odb_seeds() { return {bundled(test::files_below(test::sample("designs/beacon-odb")))}; }

Seeds ipc2581_seeds() { return {sample_bytes("boards/beacon.xml")}; }

Seeds gerber_seeds() {
    return {bundled(test::files_below(test::sample("designs/door-lamp-gerber"))),
            sample_bytes("designs/door-lamp-gerber/door-lamp-front.gbr")};
}

Seeds fonts_seeds() { return {test::altium::block_font()}; }

Seeds archives_seeds() {
    const std::string board = R"(PCB["" 9mm 9mm] Via[3mm 3mm 1mm 0 0 0.5mm "" ""])";
    const std::string tar = test::tar_of({{"a/notes.txt", "text"}, {"a/board.pcb", board}});
    const std::string zip = test::zip_of({{"board.pcb.Z", test::compress_of(board)}});
    return {tar,
            zip,
            test::gzip_of(tar),
            test::compress_of(board),
            test::zip_of({{"b/inner.tgz", test::gzip_of(test::tar_of({{"c.zip", zip}}))}}),
            bundled({{"./a/board.pcb", board}, {"a/b/notes.gz", test::gzip_of("text")}})};
}

Seeds preset_seeds() { return {sample_bytes("../libs/order/presets/jlcpcb.ini")}; }

Seeds probing_seeds() {
    constexpr std::size_t head_length = 700;
    Seeds seeds;
    for (const auto& entry : std::filesystem::directory_iterator(test::sample("boards"))) {
        seeds.push_back(test::contents_of(entry.path()).substr(0, head_length));
    }
    std::ranges::sort(seeds);
    seeds.push_back(test::zip_of({{"a.epru", sample_bytes("boards/power-lamp.epru")}}));
    seeds.push_back(bundled({{"a/top.gtl", "G04*"}, {"a/a.brd", "<eagle/>"}}));
    seeds.push_back(bundled({{"a.brd", sample_bytes("boards/night-light.brd")}}));
    return seeds;
}

Seeds fields_seeds() {
    return {sample_bytes("side-files/blinker.csv"), sample_bytes("side-files/blinker.xml"),
            sample_bytes("side-files/blinker.net")};
}

Seeds settings_seeds() { return {sample_bytes("side-files/rotations.csv"), page_settings}; }

} // namespace pcbx::fuzz
