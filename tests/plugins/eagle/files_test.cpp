#include "design.h"
#include "support/files.h"
#include "support/zip.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/strings.h>

namespace pcbx::test {
namespace {

std::string failure_of(const std::string& bytes, const Settings& settings = {}) {
    return error_from([&] { Pipeline().read(bytes, "", settings); });
}

std::string board_with_value(const std::string& value) {
    return Design{.elements = element("name='C1' x='0' y='0' value='" + value + "'")}.xml();
}

std::string value_in(const std::string& bytes, const Settings& settings = {}) {
    return Pipeline().read(bytes, "", settings).parts.at(0).value;
}

} // namespace

BOOST_AUTO_TEST_SUITE(files)

BOOST_AUTO_TEST_CASE(the_sample_is_read_without_warnings) {
    Pipeline pipeline;
    const Board board = pipeline.read_file(sample("boards/night-light.brd"));
    BOOST_TEST(pipeline.warnings.empty());
    BOOST_TEST(board.parts.size() == 7U);
    BOOST_TEST(near(outline_bounds(board).min, {0, -20}));
    BOOST_TEST(near(outline_bounds(board).max, {32, 0}));
    BOOST_TEST((part_named(board, "C1").side == Side::back));
    BOOST_TEST(board.nets.at(part_named(board, "J1").pads.at(1).net) == "GND");
}

BOOST_AUTO_TEST_CASE(any_encoding_is_read) {
    const std::string latin = board_with_value("1\xB5");
    std::string wide = "\xFF\xFE";
    for (const char c : latin) {
        wide += {c, '\0'};
    }
    BOOST_TEST(value_in(latin) == "1µ");
    BOOST_TEST(value_in(wide) == "1µ");
    BOOST_TEST(value_in("\xEF\xBB\xBF" + board_with_value("1&#181;")) == "1µ");
}

BOOST_AUTO_TEST_CASE(declared_entities_are_not_expanded) {
    BOOST_TEST(value_in(replaced(board_with_value("&word;"), "<eagle ",
                                 "<!DOCTYPE eagle [<!ENTITY word 'expanded'>]><eagle ")) ==
               "&word;");
}

BOOST_AUTO_TEST_CASE(the_board_is_found_in_a_fusion_zip) {
    const std::string member = "PCB Document Asset[Active]/electron.BlobParts/ExtFile.1.brd";
    BOOST_TEST(value_in(zip_of({{"Manifest.dat", ""}, {member, board_with_value("1n")}})) == "1n");
    BOOST_TEST(mentions(failure_of(zip_of({{member, "<eagle>"}})), "ExtFile.1.brd):1:"));
}

BOOST_AUTO_TEST_CASE(one_of_several_zipped_boards_must_be_chosen) {
    const std::string zip =
        zip_of({{"x/main.brd", board_with_value("1")}, {"x/lid.BRD", board_with_value("2")}});
    BOOST_TEST(mentions(failure_of(zip), "--board: x/main.brd, x/lid.BRD"));
    BOOST_TEST(mentions(failure_of(zip, {{"board", "base"}}), "no board 'base'"));
    BOOST_TEST(value_in(zip, {{"board", "lid"}}) == "2");
}

BOOST_AUTO_TEST_CASE(schematics_and_libraries_are_refused_by_name) {
    BOOST_TEST(mentions(failure_of("<eagle><drawing><schematic/></drawing></eagle>"),
                        "Eagle schematic, not a board; give the .brd"));
    BOOST_TEST(mentions(failure_of("<eagle><drawing><library/></drawing></eagle>"), "library"));
}

BOOST_AUTO_TEST_CASE(errors_give_the_place_and_the_cause) {
    const auto with_plain = [](const std::string& plain) {
        return failure_of(Design{.plain = plain}.xml());
    };
    BOOST_TEST(mentions(with_plain("<hole x='1,5' y='0' drill='1'/>"),
                        ":3:8: error: 'x' of <hole> must be a number, but is \"1,5\""));
    BOOST_TEST(mentions(with_plain("<hole x='1' drill='1'/>"), "<hole> has no 'y'"));
    BOOST_TEST(mentions(with_plain("<hole x='1e300' y='0' drill='1'/>"), "within a million"));
    BOOST_TEST(mentions(with_plain("<hole x='0' y='0' drill='-1'/>"), "zero or more"));
    BOOST_TEST(mentions(with_plain("<text x='0' y='0' size='1' layer='21' rot='left'/>"), "R90"));
    BOOST_TEST(mentions(with_plain("<hole>"), "the XML is malformed"));
    BOOST_TEST(mentions(with_plain("\n<<<<<<< ours\n=======\n>>>>>>> theirs\n"), "merge conflict"));
    BOOST_TEST(mentions(failure_of(Design{}.xml().substr(0, 120)), "cut short"));
}

BOOST_AUTO_TEST_CASE(an_unknown_value_is_a_warning_and_gives_the_default) {
    const Design design{.package = "<pad name='1' x='0' y='0' drill='1' shape='star'/>"
                                   "<pad name='2' x='3' y='0' drill='1' shape='moon'/>"
                                   "<pad name='3' x='6' y='0' drill='1' diameter='auto'/>",
                        .rules = rule("rlMinPadTop", "1ft")};
    Pipeline pipeline;
    const Board board = pipeline.read(design.xml(), "eagle");
    for (const Pad& pad : board.parts.at(0).pads) {
        BOOST_TEST((pad.lands.at(0).form == LandForm::circle));
        BOOST_TEST(near(pad.lands[0].size.width, 1.508));
    }
    BOOST_TEST(reader_warnings(pipeline) == 3U);
    BOOST_TEST(pipeline.warned("\"star\", so its default is used"));
    BOOST_TEST(pipeline.warned("[unknown-value]"));
}

BOOST_AUTO_TEST_CASE(copies_of_a_package_count_towards_the_geometry_limit) {
    Design design;
    for (int i = 0; i < 100; ++i) {
        design.package += "<circle x='0' y='0' radius='1' width='0' layer='21'/>";
    }
    Pipeline pipeline;
    pipeline.limits.max_geometry_bytes = 100'000;
    BOOST_TEST(pipeline.read(design.xml(), "eagle").parts.size() == 1U);
    for (int i = 0; i < 100; ++i) {
        design.elements += element("name='U' x='0' y='0'");
    }
    BOOST_TEST(mentions(error_from([&] { pipeline.read(design.xml(), "eagle"); }),
                        "--max-geometry-bytes"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
