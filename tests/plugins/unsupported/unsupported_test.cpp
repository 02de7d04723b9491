#include "support/checks.h"
#include "support/pipeline.h"
#include "support/zip.h"

#include <boost/test/unit_test.hpp>

#include <initializer_list>
#include <string>
#include <utility>

using namespace pcbx::test;
using namespace std::string_literals;

namespace {

std::string refusal_of(const std::string& bytes, const std::string& format = "") {
    return error_from([&] { Pipeline().read(bytes, format); });
}

void check_names(std::initializer_list<std::pair<std::string, std::string>> files) {
    for (const auto& [bytes, name] : files) {
        BOOST_TEST(mentions(refusal_of(bytes), name));
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(other_tools_brd_files_are_told_apart) {
    const std::string rest(300, '\0');
    check_names({
        {"PCBNEW-BOARD Version 1 date Mon 02 Jan 2012\n", "legacy KiCad board; open it in KiCad"},
        {"\x03\x15\x13\0\x03\0\0\0"s + rest, "Allegro or OrCAD board; export it as ODB++"},
        {"\x23\xe2\x63\x28"s + rest, "OpenBoardView"},
        {"str_length:\r\n12\r\nvar_data:\r\n", "OpenBoardView"},
        {"1234\nBRDOUT: 4 100 100\n", "OpenBoardView"},
    });
}

BOOST_AUTO_TEST_CASE(schematics_libraries_and_projects_point_to_the_board) {
    check_names({
        {"(kicad_sch (version 20211123))", "KiCad schematic; give the project's .kicad_pcb"},
        {"EESchema Schematic File Version 4\n", "KiCad schematic"},
        {"(kicad_symbol_lib (version 20211014))", "KiCad symbol library"},
        {"(footprint \"R_0603\" (layer \"F.Cu\"))", "KiCad footprint"},
        {"(export\n\t(version \"E\"))", "KiCad netlist"},
        {"{\n  \"board\": {\n    \"design_settings\": {}}}", "KiCad project"},
        {"v 20130925 2\r\nC 40000 40000 0 0 0 title-B.sym\r\n", "gEDA schematic"},
        {"[Design]\r\nVersion=1.0\r\n", "Altium project"},
        {"[Eagle]\nVersion=\"09 06 02\"\n", "Eagle project"},
        {R"({"docType": "5", "schematics": []})", "EasyEDA schematic"},
        {"ha:pcb-rnd-board-v8 {\n}", "pcb-rnd"},
    });
}

BOOST_AUTO_TEST_CASE(downloads_that_went_wrong_are_named) {
    check_names({
        {"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n", "git lfs pull"},
        {"\n\n<!DOCTYPE html>\n<html lang=\"en\"><svg/>&lt;eagle version", "web page"},
        {"\xff\xfe<\0h\0t\0m\0l\0>\0"s, "web page"},
        {"%PDF-1.7\n", "PDF"},
        {"7z\xbc\xaf\x27\x1c"s, "unpack it"},
        {zip_of({{"notes.txt", "some text"}}).substr(0, 45), "damaged or cut short"},
    });
}

BOOST_AUTO_TEST_CASE(production_files_are_named) {
    check_names({
        {"G04 top copper*\n%FSLAX46Y46*%\n", "one Gerber file; give the folder or zip"},
        {R"({"Header": {"GenerationSoftware": {}}})", "Gerber job file"},
        {"; drills\nM48\nMETRIC\n", "drill file"},
        {zip_of({{"electron.BlobParts/a.sch", ""}}), "zipped schematic"},
        {zip_of({{"notes.txt", ""}}), "no board"},
    });
}

BOOST_AUTO_TEST_CASE(a_board_is_read_whatever_it_mentions) {
    const std::string board = "<?xml version=\"1.0\"?><eagle><drawing><board><!--\nG04 <html> -->"
                              "</board></drawing></eagle>";
    BOOST_TEST(mentions(refusal_of(board, "unsupported"), "web page"));
    BOOST_TEST(Pipeline().read(board, "").metadata.format == "eagle");
    BOOST_TEST(Pipeline().read(zip_of({{"a.gbr", ""}, {"a.brd", board}}), "").metadata.format ==
               "eagle");
}

BOOST_AUTO_TEST_CASE(a_fusion_archive_is_named_in_spite_of_its_json) {
    check_names(
        {{zip_of({{"Manifest.json", "{}"}, {"DesignDescription.json", "{}"}, {"a.f3d", ""}}),
          "a Fusion archive; open the 2D PCB"}});
    BOOST_TEST(mentions(refusal_of(zip_of({{"b.JSON", "{}"}})), "EasyEDA"));
}

BOOST_AUTO_TEST_CASE(an_unknown_file_is_not_given_a_name) {
    const std::string message = refusal_of("some ordinary words");
    BOOST_TEST(!message.empty());
    BOOST_TEST(!mentions(message, "this is a"));
    BOOST_TEST(mentions(refusal_of("some ordinary words", "unsupported"), "converts nothing"));
}
