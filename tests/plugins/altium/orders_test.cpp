#include "boards.h"

#include "support/files.h"

#include <pcbx/support/building.h>
#include <pcbx/support/details.h>

#include <string>
#include <vector>

namespace pcbx::test::altium {
namespace {

/// R1 for the index 0, and so on.
std::string resistor(int index, const std::string& comment, const std::vector<Field>& fields = {}) {
    const std::string id = std::to_string(index);
    std::string records = "|RECORD=Component|ID=" + id +
                          "|LAYER=TOP|X=0|Y=0|PATTERN=0603|UNIQUEID=U" + id +
                          "|SOURCEDESIGNATOR=R" + std::to_string(index + 1) +
                          "\n|RECORD=Text|LAYER=TOPOVERLAY|X=0|Y=0|COMMENT=True|COMPONENT=" + id +
                          "|TEXT=" + comment + "\n";
    for (const Field& field : fields) {
        records += "|RECORD=ParamItem|PRIMITIVEINDEX=Component#" + id + "|NAME=" + field.name +
                   "|VALUE=" + field.value + "\n";
    }
    return records;
}

std::string values_on(const Board& board) {
    std::string values;
    for (const Part& part : board.parts) {
        values += part.value + ";";
    }
    return values;
}

std::string field_of(const std::vector<Field>& fields, std::string_view name) {
    const std::string* value = find_field(fields, name);
    return value == nullptr ? "none" : *value;
}

std::string project_of(const std::string& path, const std::string& variant) {
    return "[Document1]\r\nDocumentPath=" + path +
           "\r\n[ProjectVariant1]\r\nDescription=" + variant + "\r\n";
}

} // namespace

BOOST_AUTO_TEST_SUITE(orders)

BOOST_AUTO_TEST_CASE(a_stock_comment_gives_way_to_the_value) {
    for (const Board& board : both_forms(
             resistor(0, "Res1", {{"Value", "470"}}) + resistor(1, "Cap Pol3", {{"VALUE", "1uF"}}) +
             resistor(2, "Res1") + resistor(3, "RC0603FR-071KL", {{"Value", "1k"}}) +
             resistor(4, "Res2", {{"Value", "*"}}))) {
        BOOST_TEST(values_on(board) == "470;1uF;Res1;RC0603FR-071KL;Res2;");
    }
}

BOOST_AUTO_TEST_CASE(parts_whose_values_differ_never_share_a_row) {
    for (const Board& board : both_forms(
             resistor(0, "Thin", {{"Value", "1k"}}) + resistor(1, "Thin", {{"Value", "2k"}}) +
             resistor(2, "Thin", {{"Value", "1k"}}) + resistor(3, "4k7", {{"Value", "4.7k"}}) +
             resistor(4, "4.7k", {{"Value", "1k"}}))) {
        BOOST_TEST(values_on(board) == "Thin (1k);Thin (2k);Thin (1k);4k7;4.7k (1k);");
        BOOST_TEST(Pipeline().transform(board, "bom").bom.value().both.size() == 4U);
    }
}

BOOST_AUTO_TEST_CASE(values_that_differ_only_in_a_rating_stay_apart) {
    for (const Board& board : both_forms(resistor(0, "10uF", {{"Value", "10uF 6.3V"}}) +
                                         resistor(1, "10uF", {{"Value", "10uF 50V"}}))) {
        BOOST_TEST(values_on(board) == "10uF (10uF 6.3V);10uF (10uF 50V);");
    }
}

BOOST_AUTO_TEST_CASE(the_silkscreen_keeps_the_comment) {
    const Board board = board_from(
        ascii_board(resistor(0, "Res1", {{"Value", "470"}}) +
                    "|RECORD=Text|COMPONENT=0|LAYER=TOPOVERLAY|X=0|Y=0|HEIGHT=1mm|TEXT=.Comment"));
    BOOST_TEST(std::get<Text>(board.parts.at(0).drawings.at(0).shape).content == "Res1");
}

BOOST_AUTO_TEST_CASE(formulas_take_quoted_names_and_literals) {
    const std::vector<Field> fields{{"Order Name", "X1"}, {"Volts", "50V"}, {"Rated", "=Volts"}};
    for (const Board& board : both_forms(resistor(0, "=\"Order Name\"", fields) +
                                         resistor(1, "=\"order name\" + ' / ' + Rated", fields) +
                                         resistor(2, "=\"Other Name\"", fields))) {
        BOOST_TEST(values_on(board) == "X1;X1 / 50V;=\"Other Name\";");
    }
}

BOOST_AUTO_TEST_CASE(a_suppliers_number_is_named_after_the_supplier) {
    TemporaryFolder folder;
    folder.write("a.PrjPcb", "[ProjectVariant1]\nDescription=V\nParamDesignator1=R1\n"
                             "ParamVariation1=ParameterName=Supplier 2|VariantValue=Arrow\n"
                             "ParamDesignator2=R2\n"
                             "ParamVariation2=ParameterName=Value|VariantValue=2k\n");
    const Board board = Pipeline().read_file(
        folder.write("a.PcbDoc", ascii_board(resistor(0, "1k",
                                                      {{"Supplier 1", "Mouser"},
                                                       {"Supplier Part Number 1", "71-X"},
                                                       {"Supplier 2", "LCSC"},
                                                       {"Supplier Part Number 2", "C1"}}) +
                                             resistor(1, "Res1",
                                                      {{"Supplier 1", "LCSC"},
                                                       {"Supplier 1 Part Number", "C2"},
                                                       {"Value", "1k"}}))));
    BOOST_TEST(field_of(board.parts.at(0).fields, "Mouser Part Number") == "71-X");
    BOOST_TEST(field_of(board.parts.at(0).fields, "LCSC Part Number") == "C1");
    BOOST_TEST(field_of(board.parts.at(1).fields, "LCSC Part Number") == "C2");
    const std::vector<PartChange>& changes = board.variants.at(0).changes;
    BOOST_TEST(field_of(changes.at(0).fields, "Arrow Part Number") == "C1");
    BOOST_TEST(field_of(changes.at(0).fields, "LCSC Part Number").empty());
    BOOST_TEST(field_of(changes.at(0).fields, "Mouser Part Number") == "none");
    BOOST_TEST((changes.at(1).value == "2k"));
}

BOOST_AUTO_TEST_CASE(the_project_is_the_nearest_that_lists_the_board) {
    TemporaryFolder folder;
    const auto board = folder.write("top/PCB/main.PcbDoc", ascii_board(""));
    const auto variant = [&board](const Settings& settings = {}) {
        const Board read = Pipeline().read_file(board, settings);
        return read.variants.empty() ? "none" : read.variants[0].name;
    };
    folder.write("top/PCB/A.PrjPcb", project_of("other.PcbDoc", "stranger"));
    folder.write("top/B.PrjPcb", project_of("Old\\main.PcbDoc", "namesake"));
    BOOST_TEST(variant() == "none");
    folder.write("top/C.PRJPCB", project_of(".\\pcb\\MAIN.PcbDoc", "above"));
    BOOST_TEST(variant() == "above");
    folder.write("top/PCB/D.PrjPcb", project_of("main.PcbDoc", "beside"));
    BOOST_TEST(variant() == "beside");
    const auto named = folder.write("far/E.PrjPcb", project_of("x.PcbDoc", "named"));
    BOOST_TEST(variant({{"project", named.string()}}) == "named");
}

BOOST_AUTO_TEST_CASE(details_give_heights_and_the_plot_origin) {
    TemporaryFolder folder;
    const auto path = folder.write(
        "a.PcbDoc",
        ascii_board("|RECORD=Component|ID=0|LAYER=TOP|X=0|Y=0|UNIQUEID=A|HEIGHT=1mm\n"
                    "|RECORD=Component|ID=1|LAYER=TOP|X=0|Y=0|UNIQUEID=B|HEIGHT=1mm\n"
                    "|RECORD=ComponentBody|COMPONENT=1|LAYER=MECHANICAL1|OVERALLHEIGHT=100mil\n"));
    const Board board = Pipeline().read_file(path);
    BOOST_TEST(near(PartDetailsIndex(board).of(board.parts.at(0)).height.value(), 1));
    BOOST_TEST(near(PartDetailsIndex(board).of(board.parts.at(1)).height.value(), 2.54));
    BOOST_TEST((board_details(board) == BoardDetails{.placed_by_pads = true}));
    folder.write("a.PrjPcb",
                 "Configuration1_Item1=A=1|OriginPosition=Absolute|Record=GerberView\n");
    BOOST_TEST((board_details(Pipeline().read_file(path)).plots_from_drill_origin == false));
}

BOOST_AUTO_TEST_CASE(net_zero_is_no_net_where_nets_count_from_one) {
    Pipeline pipeline;
    const Board board = pipeline.read("|RECORD=Board|VX0=0|VY0=0|VX1=9|VY1=0|VX2=0|VY2=9\n"
                                      "|RECORD=Net|ID=1|NAME=GND\n|RECORD=Via|X=1|Y=1|NET=0\n",
                                      "altium");
    BOOST_TEST(board.vias.at(0).net == no_net);
    BOOST_TEST(!pipeline.warned("NET"));
}

BOOST_AUTO_TEST_CASE(an_unknown_value_is_a_warning) {
    Pipeline pipeline;
    const Board board = pipeline.read(
        ascii_board(
            "|RECORD=Pad|LAYER=TOP|X=1|Y=1|XSIZE=9|YSIZE=9|SHAPE=STAR|HOLETYPE=Oval|NET=7\n"),
        "altium");
    BOOST_TEST(board.parts.at(0).pads.at(0).net == no_net);
    for (const char* words : {"SHAPE has the unknown value 'STAR'", "'Oval'", "NET has"}) {
        BOOST_TEST(pipeline.warned(words));
    }
    BOOST_TEST(pipeline.warnings.at(0).place.line == 4U);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test::altium
