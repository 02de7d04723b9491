#include "boards.h"

#include "support/files.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

namespace pcbx::test::altium {
namespace {

std::vector<Pad> pad_in_both_forms(const std::string& keys) {
    std::vector<Pad> pads;
    for (const Board& board :
         both_forms(component_u1 + "|RECORD=Pad|COMPONENT=0|NAME=1|X=3mm|Y=4mm" + keys)) {
        pads.push_back(part_named(board, "U1").pads.at(0));
    }
    return pads;
}

} // namespace

BOOST_AUTO_TEST_SUITE(parts)

BOOST_AUTO_TEST_CASE(a_part_on_a_mechanical_layer_is_kept_with_a_warning) {
    Pipeline pipeline;
    const Board board = pipeline.read(
        ascii_board("|RECORD=Component|ID=0|LAYER=MECHANICAL13|X=0|Y=0|SOURCEDESIGNATOR=X2\n"
                    "|RECORD=Pad|COMPONENT=0|LAYER=BOTTOM|NAME=1|X=0|Y=0|XSIZE=1mm|YSIZE=1mm\n"),
        "altium");
    BOOST_TEST((part_named(board, "X2").side == Side::back));
    BOOST_TEST(part_named(board, "X2").pads.size() == 1U);
    BOOST_TEST(pipeline.warned("X2 is stored on neither side"));
}

BOOST_AUTO_TEST_CASE(a_bottom_part_keeps_altiums_rotation) {
    // The library has pad 1 at (1, 0.5), Y up. Altium mirrors that to (1, -0.5), then turns it.
    for (const Board& board : both_forms(R"(
|RECORD=Component|ID=0|LAYER=BOTTOM|X=10mm|Y=20mm|ROTATION= 9.00000000000000E+0001|SOURCEDESIGNATOR=Q1|PATTERN=SOT23|SOURCEFOOTPRINTLIBRARY=C:\lib\Small.PcbLib|UNIQUEID=ABCD
|RECORD=Pad|COMPONENT=0|NET=1|LAYER=BOTTOM|NAME=1|X=10.5mm|Y=21mm|XSIZE=1mm|YSIZE=0.6mm|SHAPE=RECTANGLE|ROTATION=90
|RECORD=Track|COMPONENT=0|LAYER=MECHANICAL7|X1=0mm|Y1=0mm|X2=1mm|Y2=0mm|WIDTH=1mil)")) {
        const Part& part = part_named(board, "Q1");
        BOOST_TEST((part.side == Side::back && part.mounting == Mounting::surface));
        BOOST_TEST(part.angle == 90);
        BOOST_TEST(part.footprint + " " + part.library + " " + part.id ==
                   "SOT23 Small.PcbLib ABCD");
        const Pad& pad = part.pads.at(0);
        BOOST_TEST(near(pad.position, {10.5, -21}, rounding));
        BOOST_TEST(
            near(pad.position, Placement(part.position, part.angle, true)({1, -0.5}), rounding));
        BOOST_TEST((pad.first_pin && pad.lands.at(0).back && !pad.lands.at(0).front));
        BOOST_TEST(board.nets[pad.net] == "VCC");
        BOOST_TEST(spans(part.bounds, {0.5, 0.2}, {1.5, 0.8}));
        BOOST_TEST(part.drawings.size() == 1);
    }
}

BOOST_AUTO_TEST_CASE(texts_name_a_part_even_when_hidden) {
    for (const Board& board : both_forms(R"(
|RECORD=Component|ID=0|LAYER=TOP|X=0|Y=0|SOURCEDESIGNATOR=R1|NAMEON=TRUE|COMMENTON=FALSE
|RECORD=Text|COMPONENT=0|LAYER=TOPOVERLAY|X=0|Y=0|HEIGHT=1mm|WIDESTRING=
|RECORD=Text|COMPONENT=0|DESIGNATOR=True|LAYER=TOPOVERLAY|X=0|Y=0|HEIGHT=1mm|TEXT=R1_CH2
|RECORD=Text|COMPONENT=0|COMMENT=True|LAYER=TOPOVERLAY|X=0|Y=0|HEIGHT=1mm|TEXT=0O|WIDESTRING=48,937)")) {
        const Part& part = part_named(board, "R1_CH2");
        BOOST_TEST(part.value == "0Ω");
        BOOST_TEST_REQUIRE(part.drawings.size() == 1);
        BOOST_TEST((std::get<Text>(part.drawings[0].shape).role == TextRole::reference));
    }
}

BOOST_AUTO_TEST_CASE(parameters_become_fields_and_stand_in_for_the_comment) {
    const std::string parameters = component_u1 + R"(
|RECORD=ParamItem|PRIMITIVEINDEX=Component#0|NAME=Value|VALUE=10k
|RECORD=ParamItem|PRIMITIVEINDEX=Component#0|NAME=Tolerance|VALUE=?1|UNICODE__VALUE=177,49
|RECORD=ParamItem|PRIMITIVEINDEX=Component#0|VARIANTGUID=Footprint|NAME=Value|VALUE=other
|RECORD=Text|COMPONENT=0|COMMENT=True|LAYER=TOPOVERLAY|X=0|Y=0|HEIGHT=1mm|TEXT=)";
    for (const auto& [comment, value] :
         {std::pair("", "10k"), std::pair("=Value", "10k"), std::pair(".1uF", ".1uF"),
          std::pair("'.value' '.Tolerance'", "10k ±1")}) {
        for (const Board& board : both_forms(parameters + comment)) {
            BOOST_TEST(board.parts.at(0).value == value);
            BOOST_TEST((board.parts[0].fields ==
                        std::vector<Field>{{"Value", "10k"}, {"Tolerance", "±1"}}));
        }
    }
}

BOOST_AUTO_TEST_CASE(some_kinds_are_kept_out_of_the_bom) {
    for (const auto& [kind, listed] :
         {std::pair("1", true), std::pair("2", false), std::pair("3", true), std::pair("4", false),
          std::pair("0|COMPONENTKINDVERSION2=5", false)}) {
        for (const Board& board :
             both_forms("|RECORD=Component|LAYER=TOP|X=0|Y=0|COMPONENTKIND=" + std::string(kind))) {
            BOOST_TEST(board.parts.at(0).in_bom == listed);
            BOOST_TEST(board.parts.at(0).in_placement == listed);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_rounded_pad_with_an_offset) {
    for (const Pad& pad : pad_in_both_forms(
             "|LAYER=TOP|SHAPE=ROUND|XSIZE=2mm|YSIZE=1mm|TOPLAYERALTSHAPE=ROUNDEDRECTANGLE"
             "|TOPLAYERCRPCT=50|PADXOFFSET0=0.1mm|PADYOFFSET0=0.2mm")) {
        BOOST_TEST((pad.lands.at(0).form == LandForm::rectangle && !pad.hole));
        BOOST_TEST(near(pad.lands[0].corner_radius, 0.25, rounding));
        BOOST_TEST(near(pad.lands[0].offset, {0.1, -0.2}, rounding));
    }
}

BOOST_AUTO_TEST_CASE(a_stack_has_a_land_for_each_side) {
    for (const Pad& pad :
         pad_in_both_forms("|LAYER=MULTILAYER|PADMODE=1|TOPSHAPE=OCTAGONAL|TOPXSIZE=2mm|TOPYSIZE="
                           "3mm|MIDSHAPE=ROUND|MIDXSIZE=1mm"
                           "|MIDYSIZE=1mm|BOTSHAPE=ROUND|BOTXSIZE=2mm|BOTYSIZE=4mm|HOLESIZE=0.5mm|"
                           "HOLETYPE=2|HOLEWIDTH=0.8mm|HOLEROTATION=90")) {
        BOOST_TEST_REQUIRE(pad.lands.size() == 3);
        BOOST_TEST((pad.lands[0].front && pad.lands[0].chamfered == corner::all));
        BOOST_TEST(near(pad.lands[0].chamfer, 0.5, rounding));
        BOOST_TEST((pad.lands[1].back && pad.lands[1].form == LandForm::oval));
        BOOST_TEST((pad.lands[2].inner && pad.lands[2].form == LandForm::circle));
        BOOST_TEST((pad.hole->form == HoleForm::slot && pad.hole->plated && pad.hole->angle == 90));
        BOOST_TEST(near({pad.hole->size.width, pad.hole->size.height}, {0.8, 0.5}, rounding));
    }
}

BOOST_AUTO_TEST_CASE(a_region_that_names_a_pad_is_its_shape) {
    const std::string dot = "|LAYER=TOP|SHAPE=ROUND|XSIZE=1mil|YSIZE=1mil|ROTATION=90\n|RECORD="
                            "Region|COMPONENT=0|LAYER=TOP|PADINDEX=1";
    for (const Pad& pad :
         pad_in_both_forms(dot + "|VX0=2mm|VY0=3mm|VX1=4mm|VY1=3mm|VX2=3mm|VY2=7mm")) {
        BOOST_TEST_REQUIRE((pad.lands.at(0).form == LandForm::custom));
        Box box;
        for (const Point point : pad.lands[0].outline.rings.at(0)) {
            extend(box, point);
        }
        BOOST_TEST(spans(box, {-1, -1}, {3, 1}));
    }
    for (const Pad& pad :
         pad_in_both_forms(dot + "|VX0=20mm|VY0=3mm|VX1=24mm|VY1=3mm|VX2=23mm|VY2=7mm")) {
        BOOST_TEST((pad.lands.at(0).form == LandForm::circle));
    }
}

BOOST_AUTO_TEST_CASE(free_pads_are_unlisted_parts_and_paste_pads_are_drawings) {
    for (const Board& board : both_forms(R"(
|RECORD=Pad|LAYER=MULTILAYER|X=5mm|Y=5mm|SHAPE=ROUND|XSIZE=0|YSIZE=0|HOLESIZE=3mm|PLATED=FALSE
|RECORD=Pad|LAYER=TOPPASTE|X=9mm|Y=5mm|SHAPE=RECTANGLE|XSIZE=1mm|YSIZE=1mm)")) {
        BOOST_TEST_REQUIRE(board.parts.size() == 1);
        const Part& hole = board.parts[0];
        BOOST_TEST((!hole.in_bom && !hole.in_placement && hole.pads.at(0).lands.empty()));
        BOOST_TEST(!hole.pads[0].hole->plated);
        BOOST_TEST(drawn_on(board, board.drawings, LayerRole::paste).size() == 1);
    }
}

BOOST_AUTO_TEST_CASE(the_project_gives_variants_and_parameters) {
    TemporaryFolder folder;
    folder.write("a.PrjPcb", R"([Parameter1]
Name=Revision
Value=B
[ProjectVariant1]
Description=Lite
Variation1=Designator=R?|UniqueId=\ONE|Kind=1|AlternatePart=
Variation2=Designator=R2|UniqueId=\TWO|Kind=2|AlternatePart==Value
Variation3=Designator=U1|UniqueId=\THREE|Kind=2|AlternatePart=Small
ParamVariation1=ParameterName=Value|VariantValue=22k
ParamDesignator1=R2
)");
    const Board board = Pipeline().read_file(folder.write("a.PcbDoc", binary_board(R"(
|RECORD=Component|LAYER=TOP|X=0|Y=0|SOURCEDESIGNATOR=R1|SOURCEUNIQUEID=\ONE
|RECORD=Component|LAYER=TOP|X=0|Y=0|SOURCEDESIGNATOR=R2|SOURCEUNIQUEID=\TWO
|RECORD=Component|LAYER=TOP|X=0|Y=0|SOURCEDESIGNATOR=U1|SOURCEUNIQUEID=\THREE
|RECORD=Component|LAYER=TOP|X=0|Y=0|SOURCEDESIGNATOR=U1|SOURCEUNIQUEID=\THREE@Lite
|RECORD=Text|LAYER=TOPOVERLAY|X=0|Y=0|HEIGHT=1mm|TEXT=Rev '.Revision' of '.Pcb_File_Name_No_Path')")));
    BOOST_TEST(std::get<Text>(board.drawings.back().shape).content == "Rev B of a.PcbDoc");
    BOOST_TEST((board.parts.at(2).fitted && !board.parts.at(3).fitted));
    BOOST_TEST(board.variants.at(0).name == "Lite");
    const std::vector<PartChange>& changes = board.variants[0].changes;
    BOOST_TEST_REQUIRE(changes.size() == 4);
    BOOST_TEST((changes[0].part == 0 && changes[0].fitted == false));
    BOOST_TEST((changes[1].value == "22k" && !changes[1].fitted.has_value()));
    BOOST_TEST((changes[2].fitted == false && changes[3].fitted == true));
}

BOOST_AUTO_TEST_CASE(an_alternate_has_only_its_own_fields_and_a_stale_id_is_named) {
    TemporaryFolder folder;
    folder.write("a.PrjPcb", R"([ProjectVariant1]
Description=Other
Variation1=Designator=R1|UniqueId=\ONE|Kind=2|AlternatePart=22k
Variation2=Designator=R2|UniqueId=\GONE|Kind=1
ParamVariation1=ParameterName=MPN|VariantValue=new
ParamDesignator1=R1
)");
    Pipeline pipeline;
    const Board board = pipeline.read_file(folder.write("a.PcbDoc", ascii_board(R"(
|RECORD=Component|ID=0|LAYER=TOP|X=0|Y=0|SOURCEDESIGNATOR=R1|SOURCEUNIQUEID=\ONE
|RECORD=Component|ID=1|LAYER=TOP|X=0|Y=0|SOURCEDESIGNATOR=R2|SOURCEUNIQUEID=\TWO
|RECORD=ParamItem|PRIMITIVEINDEX=Component#0|NAME=MPN|VALUE=old
|RECORD=ParamItem|PRIMITIVEINDEX=Component#0|NAME=LCSC|VALUE=C1)")));
    const PartChange& change = board.variants.at(0).changes.at(0);
    BOOST_TEST((change.value == "22k"));
    BOOST_TEST((change.fields == std::vector<Field>{{"MPN", "new"}, {"LCSC", ""}}));
    BOOST_TEST(!pipeline.warned("by its designator alone"));
    pipeline.read_file(folder.path() / "a.PcbDoc", {{"variant", "Other"}});
    BOOST_TEST(pipeline.warned("changes R2 by its designator alone"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test::altium
