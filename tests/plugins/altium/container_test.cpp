#include "boards.h"

#include "support/files.h"

#include <pcbx/support/strings.h>

#include <array>

#include <fcntl.h>
#include <future>
#include <unistd.h>

namespace pcbx::test::altium {
namespace {

const std::string one_track = "|RECORD=Track|LAYER=TOP|NET=1|X1=0|Y1=0|X2=1mm|Y2=0|WIDTH=8mil\n";

std::string refusal_of(const std::string& bytes) {
    return error_from([&] { board_from(bytes); });
}

std::string sample_bytes(const std::string& form) {
    return contents_of(sample("boards/altium-" + form + ".PcbDoc"));
}

std::string pcbdata_of(const std::string& bytes) {
    Pipeline pipeline;
    return pipeline.write(pipeline.read(bytes, "altium"), "pcbdata",
                          {{"include-tracks", "true"}, {"include-nets", "true"}});
}

/// Offset of the directory entry with this name.
std::size_t entry_named(const std::string& file, std::string_view name) {
    std::string wide;
    for (const char c : name) {
        wide += {c, '\0'};
    }
    return file.find(wide);
}

/// What `action` prints to the standard error.
std::string printed_by(const std::function<void()>& action) {
    TemporaryFolder folder;
    const auto path = folder.write("stderr", "");
    const int saved = dup(STDERR_FILENO);
    const int capture = open(path.c_str(), O_WRONLY);
    BOOST_TEST_REQUIRE((saved >= 0 && capture >= 0));
    dup2(capture, STDERR_FILENO);
    action();
    dup2(saved, STDERR_FILENO);
    close(saved);
    close(capture);
    return contents_of(path);
}

} // namespace

BOOST_AUTO_TEST_SUITE(container)

BOOST_AUTO_TEST_CASE(threads_read_at_once) {
    const std::string bytes = sample_bytes("binary");
    std::vector<std::future<Board>> boards(8);
    for (std::future<Board>& board : boards) {
        board = std::async(std::launch::async, board_from, bytes, Settings());
    }
    for (std::future<Board>& board : boards) {
        BOOST_TEST(part_named(board.get(), "R1").value == "1kΩ");
    }
}

BOOST_AUTO_TEST_CASE(the_samples_are_one_board) {
    const std::string ascii = sample_bytes("ascii");
    BOOST_TEST(pcbdata_of(ascii) == pcbdata_of(sample_bytes("binary")));
    BOOST_TEST(pcbdata_of(ascii) == pcbdata_of(compound_file(binary_streams(ascii))));
    BOOST_TEST(pcbdata_of(ascii) == pcbdata_of("\xEF\xBB\xBF" + replaced(ascii, "\n", " \r\n")));
    Pipeline pipeline;
    BOOST_TEST(pipeline.read(ascii, "").parts.size() == 6);
    BOOST_TEST(pipeline.warnings.empty());
}

BOOST_AUTO_TEST_CASE(circuit_studio_and_maker_rename_the_storages) {
    const Streams plain = binary_streams(ascii_board(one_track));
    for (const auto& prefixes : {std::array{"88857D7F", "D95A0DA2", "530C20C2"},
                                 std::array{"96B09F5C", "35D7CF51", "412A754D"}}) {
        const std::string rest = std::string(22, 'A') + "/Data";
        const Board board =
            board_from(compound_file({{prefixes[0] + rest, plain.at("Board6/Data")},
                                      {prefixes[1] + rest, plain.at("Nets6/Data")},
                                      {prefixes[2] + rest, plain.at("Tracks6/Data")}}));
        BOOST_TEST(board.nets[board.tracks.at(0).net] == "VCC");
    }
}

BOOST_AUTO_TEST_CASE(a_library_is_laid_out_on_a_grid) {
    Streams primitives = binary_streams(
        "|RECORD=Pad|LAYER=TOP|NAME=1|X=2mm|Y=1mm|XSIZE=9mm|YSIZE=9mm|SHAPE=ROUND\n" + one_track);
    Streams library{{"FileHeader", block("\x1BPCB 6.0 Binary Library File")},
                    {"Library/Data", block("|KIND=Protel_Advanced_PCB_Library")}};
    for (const std::string name : {"SO8", "SO14", "SO16"}) {
        library[name + "/Parameters"] = block("|PATTERN=" + name + "/N|DESCRIPTION=Narrow");
        library[name + "/Data"] =
            block("name") + primitives["Pads6/Data"] + primitives["Tracks6/Data"];
    }
    const Board board = board_from(compound_file(library));
    BOOST_TEST_REQUIRE(board.parts.size() == 3);
    BOOST_TEST(board.parts[0].reference + board.parts[1].footprint == "SO8/NSO14/N");
    BOOST_TEST(board.parts[1].position.x - board.parts[0].position.x > 9);
    BOOST_TEST(board.parts[2].position.y - board.parts[0].position.y > 9);
    for (const Part& part : board.parts) {
        BOOST_TEST(
            near(part.pads.at(0).position, {part.position.x + 2, part.position.y - 1}, rounding));
        BOOST_TEST(near(std::get<Segment>(part.drawings.at(0).shape).start, part.position));
        BOOST_TEST(std::get<Text>(part.drawings.back().shape).content == part.footprint);
    }
}

BOOST_AUTO_TEST_CASE(other_documents_are_refused_by_name) {
    const std::string header =
        "|HEADER=Protel for Windows - Schematic Capture Binary File Version 5.0";
    BOOST_TEST(mentions(refusal_of(compound_file({{"FileHeader", block(header)}})),
                        "an Altium schematic"));
    BOOST_TEST(mentions(refusal_of(header), "an Altium schematic"));
    BOOST_TEST(mentions(refusal_of(compound_file({{"WordDocument", "x"}})), "Microsoft Office"));
    BOOST_TEST(mentions(refusal_of(compound_file({{"Thumbs", "x"}})), "holds no Altium board"));
}

BOOST_AUTO_TEST_CASE(a_damaged_record_is_named_by_stream_and_offset) {
    // A track's record is 50 bytes long, and its fields begin at 5.
    const auto with_second_track = [](std::size_t at, const std::string& bytes) {
        Streams streams = binary_streams(ascii_board(one_track + one_track));
        streams["Tracks6/Data"].replace(50 + at, bytes.size(), bytes);
        return refusal_of(compound_file(streams));
    };
    BOOST_TEST(
        mentions(with_second_track(0, "c"), "(Tracks6/Data): offset 50: error: 99 is not a type"));
    BOOST_TEST(mentions(with_second_track(1, "\xFF\xFF\xFF\xFF"),
                        "offset 55: error: the data is cut short"));
    BOOST_TEST(mentions(with_second_track(1, "\x10"), "offset 55: error: the data is cut short"));
    BOOST_TEST(with_second_track(8, "\x02").empty()); // A net that is unknown is a warning.
    BOOST_TEST(
        mentions(with_second_track(13, "\x01"), "offset 62: error: there is no component 511"));

    Streams streams = binary_streams(ascii_board("|RECORD=Region|LAYER=TOP|VX0=1|VY0=1"));
    std::string& region = streams["Regions6/Data"];
    region.replace(region.size() - 8, 8, 8, '\xFF');
    BOOST_TEST(mentions(refusal_of(compound_file(streams)), "out of range"));
    region.replace(region.size() - 20, 4, 4, '\xFF');
    BOOST_TEST(mentions(refusal_of(compound_file(streams)), "cut short"));
}

BOOST_AUTO_TEST_CASE(a_damaged_line_is_named) {
    BOOST_TEST(mentions(refusal_of(ascii_board("|RECORD=Via|X=ten|Y=0")),
                        "4:15: error: X is not a number: 'ten'"));
    BOOST_TEST(
        mentions(refusal_of(ascii_board("|RECORD=Via|X=1")), "4:1: error: the record lacks Y"));
    BOOST_TEST(
        mentions(refusal_of(ascii_board("<<<<<<< HEAD\n" + one_track + "=======\n>>>>>>> other\n")),
                 "conflict"));
}

BOOST_AUTO_TEST_CASE(a_damaged_directory_is_never_a_smaller_board) {
    const std::string file = binary_board(one_track);
    const std::size_t entry = entry_named(file, "Tracks6");
    BOOST_TEST(mentions(refusal_of(std::string(file).replace(entry + 66, 1, "\x07")),
                        "offset " + std::to_string(entry) + ": error: an entry"));
    BOOST_TEST(mentions(refusal_of(std::string(file).replace(entry + 76, 4, 4, '\0')), "an entry"));
}

BOOST_AUTO_TEST_CASE(damage_to_the_container_prints_nothing) {
    const std::string file = sample_bytes("binary");
    std::size_t cuts_accepted = 0;
    std::string streams_named;
    const std::string printed = printed_by([&] {
        for (std::size_t length = 8; length < file.size(); length += 509) {
            cuts_accepted += refusal_of(file.substr(0, length)).empty() ? 1 : 0;
        }
        // The tables and the directory are at the two ends.
        for (std::size_t at = 8; at < file.size(); at = at == 80 ? file.size() - 5120 : at + 4) {
            streams_named += refusal_of(std::string(file).replace(at, 4, "\x05\0\0\0", 4));
        }
    });
    BOOST_TEST(printed == "");
    BOOST_TEST(cuts_accepted == 0);
    BOOST_TEST(mentions(streams_named, "(Pads6/Data): offset 0: error: the stream's sectors"));
}

BOOST_AUTO_TEST_CASE(streams_count_against_the_limit) {
    Pipeline pipeline;
    pipeline.limits.max_unpacked_bytes = 2000;
    BOOST_TEST(mentions(error_from([&] { pipeline.read(sample_bytes("binary"), "altium"); }),
                        "--max-unpacked-bytes"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test::altium
