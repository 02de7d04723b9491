#include "fakes.h"

#include <pcbx/extract.h>

#include <utime.h>

namespace pcbx::fakes {

BOOST_FIXTURE_TEST_SUITE(reading, Fixture)

BOOST_AUTO_TEST_CASE(confidence_decides_and_the_extension_breaks_ties) {
    auto& rival = add<FakeReader>({.name = "rival", .extensions = ".rival"});
    const auto chosen = [&](const char* name) {
        return pipeline().run_bytes("x", name).metadata.format;
    };
    reader.confidence = rival.confidence = Confidence::likely;
    BOOST_TEST(chosen("a.FAKE") == "fake");
    BOOST_TEST(chosen("a.rival") == "rival");
    rival.confidence = Confidence::certain;
    BOOST_TEST(chosen("a.fake") == "rival");
    BOOST_TEST(pipeline().format("fake").run_bytes("x", "a.rival").metadata.format == "fake");
}

BOOST_AUTO_TEST_CASE(a_refusal_by_a_long_shot_means_an_unknown_format) {
    reader.confidence = Confidence::possible;
    reader.action = [](Source&, Context&) -> Board { throw Error("a schematic"); };
    BOOST_CHECK_THROW(pipeline().run_bytes("x", "a.other"), UnknownFormat);
    BOOST_CHECK_EXCEPTION(pipeline().run(input), Error, [](const Error& error) {
        return dynamic_cast<const UnknownFormat*>(&error) == nullptr;
    });
}

BOOST_AUTO_TEST_CASE(inputs_that_are_no_board_are_named) {
    const auto failure = [&](const auto& path) {
        return error_from([&] { pipeline().run(path); });
    };
    BOOST_TEST(
        mentions(failure(folder.path() / "gone"), "gone: error: cannot open the file: No such"));
    BOOST_TEST(mentions(failure(folder.write("nothing", "")), "is empty"));
    reader.confidence = Confidence::none;
    BOOST_TEST(mentions(failure(input), "no reader recognises"));
}

BOOST_AUTO_TEST_CASE(input_of_any_size_is_whole_and_padded) {
    for (const std::size_t size : {1U, 4096U, (2U << 20U) - 1, 3U << 20U}) {
        const std::string bytes(size, 'x');
        reader.action = [&](Source& source, Context&) {
            const std::string_view padded(source.bytes().data(),
                                          source.bytes().size() + input_padding);
            BOOST_TEST((padded == bytes + std::string(input_padding, '\0')));
            return outlined_board();
        };
        pipeline().run(folder.write("a.fake", bytes));
        pipeline().run_bytes(bytes, "a.fake");
    }
}

BOOST_AUTO_TEST_CASE(limits_end_a_run) {
    BOOST_TEST(failure_of(pipeline().limits({.max_input_bytes = 4})).empty());
    BOOST_TEST(
        mentions(failure_of(pipeline().limits({.max_input_bytes = 3})), "--max-input-bytes"));
    BOOST_TEST(mentions(
        error_from([&] { pipeline().limits({.max_input_bytes = 1 << 20}).run("/dev/zero"); }),
        "--max-input-bytes"));
    reader.action = [](Source&, Context& context) {
        context.charge_geometry(60);
        context.charge_geometry(40);
        return outlined_board();
    };
    BOOST_TEST(failure_of(pipeline().limits({.max_geometry_bytes = 100})).empty());
    BOOST_TEST(mentions(failure_of(pipeline().limits({.max_geometry_bytes = 99})),
                        "--max-geometry-bytes"));
}

BOOST_AUTO_TEST_CASE(a_sibling_is_reached_by_a_plain_extension_only) {
    folder.write("board.side", "beside");
    folder.write("board.d/other", "unrelated");
    reader.action = [](Source& source, Context&) {
        BOOST_TEST(source.sibling(".side").value_or("") == "beside");
        for (const char* extension : {".gone", ".d", ".d/other", "side", "", "."}) {
            BOOST_TEST(!source.sibling(extension), extension);
        }
        return outlined_board();
    };
    pipeline().run(input);
}

BOOST_AUTO_TEST_CASE(the_host_fills_what_the_board_does_not_say) {
    const utimbuf times{0, 86400 + 3661};
    ::utime(input.c_str(), &times);
    // NOLINTBEGIN(concurrency-mt-unsafe)
    ::setenv("SOURCE_DATE_EPOCH", "946684800", 1);
    BOOST_TEST(pipeline().run(input).metadata.date == "2000-01-01 00:00:00");
    ::unsetenv("SOURCE_DATE_EPOCH");
    // NOLINTEND(concurrency-mt-unsafe)
    const Metadata metadata = pipeline().run(input).metadata;
    BOOST_TEST(metadata.date == "1970-01-02 01:01:01");
    BOOST_TEST(metadata.title == "board");
    BOOST_TEST(metadata.file_name == "board.fake");
    BOOST_TEST(pipeline().run_bytes("x", "caf\xE9.fake").metadata.title == "café");
    BOOST_TEST(warnings.empty());
}

BOOST_AUTO_TEST_CASE(the_host_completes_parts_unless_the_reader_keeps_them) {
    bool keep = false;
    reader.action = [&](Source& source, Context&) {
        Board board = outlined_board();
        const std::vector<Land> square{{.front = true, .size = {1, 1}}};
        board.parts.push_back({.reference = "R1",
                               .pads = {{.number = "2", .position = {1, 0}, .lands = square},
                                        {.number = "1", .position = {-1, 0}, .lands = square}}});
        board.parts.push_back({.reference = "R2", .pads = {{.lands = square}}});
        board.metadata.format = "original";
        if (keep) {
            source.keep_as_read();
        }
        return board;
    };
    const Board completed = pipeline().run(input);
    BOOST_TEST(completed.metadata.format == "fake");
    const Part& part = completed.parts.at(0);
    BOOST_TEST((part.bounds.min == Point{-1.5, -0.5} && part.bounds.max == Point{1.5, 0.5}));
    BOOST_TEST((part.mounting == Mounting::surface));
    BOOST_TEST((!part.pads[0].first_pin && part.pads[1].first_pin));
    BOOST_TEST(!completed.parts.at(1).pads[0].first_pin);
    keep = true;
    const Board kept = pipeline().run(input);
    BOOST_TEST((kept.metadata.format == "original" && kept.metadata.title.empty()));
    BOOST_TEST((kept.parts[0].bounds.empty() && kept.parts[0].mounting == Mounting::unspecified));
    BOOST_TEST(!kept.parts[0].pads[1].first_pin);
}

BOOST_AUTO_TEST_CASE(a_warning_is_given_once_and_may_be_allowed_and_a_note_fails_nothing) {
    reader.action = [](Source&, Context& context) {
        context.note_as("advice", "look");
        context.warn_as("odd", "strange");
        context.warn_as("odd", "strange");
        return outlined_board();
    };
    BOOST_TEST(failure_of(pipeline().strict().allow("odd")).empty());
    const std::string start = input.native() + ": warning: ";
    BOOST_TEST(warnings == start + "look [advice]\n" + start + "strange [odd]\n");
    BOOST_TEST(mentions(failure_of(pipeline().strict().allow("other")),
                        "after 1 warning; --allow odd accepts it"));
}

BOOST_AUTO_TEST_CASE(a_board_without_an_outline_gets_a_warning) {
    reader.action = [](Source&, Context&) { return Board(); };
    pipeline().run(input);
    BOOST_TEST(mentions(warnings, "board.fake: warning: the board has no outline"));
}

BOOST_AUTO_TEST_CASE(whatever_a_plugin_throws_becomes_an_error) {
    const auto failure = [&](const auto& thrown) {
        // NOLINTNEXTLINE(misc-throw-*,bugprone-exception-copy-*)
        reader.action = [&](Source&, Context&) -> Board { throw thrown; };
        return failure_of(pipeline());
    };
    BOOST_TEST(mentions(failure(Error("bad", {.line = 3})), "board.fake:3: error: bad"));
    BOOST_TEST(mentions(failure(std::logic_error("odd")), "the fake reader failed: odd"));
    BOOST_TEST(mentions(failure(std::bad_alloc()), "out of memory in the fake reader"));
    BOOST_TEST(mentions(failure(7), "the fake reader failed without saying why"));
}

BOOST_AUTO_TEST_CASE(extract_gives_pcbdata_from_a_path_or_from_bytes) {
    const auto path = test::sample("boards/blinker.kicad_pcb");
    const PcbData bare = extract(path);
    BOOST_TEST(bare.board.metadata.title == "Blinker");
    BOOST_TEST(mentions(bare.json, "\"footprints\":"));
    BOOST_TEST(!mentions(bare.json, "\"tracks\":"));
    const PcbData full = extract_bytes(contents_of(path), "kicad", {.include_tracks = true});
    BOOST_TEST(mentions(full.json, "\"tracks\":"));
    BOOST_CHECK_THROW(static_cast<void>(extract_bytes("x", "kicat")), UsageError);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::fakes
