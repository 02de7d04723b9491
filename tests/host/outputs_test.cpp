#include "fakes.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>

namespace pcbx::fakes {
namespace {

struct OutputsFixture : Fixture {
    void expect_nothing_changed() const {
        BOOST_TEST(contents_of(old_file) == "old");
        BOOST_TEST(contents_of(input) == "data");
        BOOST_TEST(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 2);
        BOOST_TEST(sink.text.empty());
    }

    Pipeline to_three_places() {
        return pipeline().write("plain", old_file).write("plain", new_file).write("plain", sink);
    }

    std::filesystem::path old_file = folder.write("old.out", "old");
    std::filesystem::path new_file = folder.path() / "new.out";
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(outputs, OutputsFixture)

BOOST_AUTO_TEST_CASE(one_reading_feeds_every_writer) {
    to_three_places().run(input);
    BOOST_TEST(contents_of(old_file) + contents_of(new_file) + sink.text == "newnewnew");
}

BOOST_AUTO_TEST_CASE(a_late_failure_leaves_no_output) {
    add<FakeWriter>({.name = "failing"}).action = [](Sink&, Context&) { throw Error("late"); };
    BOOST_TEST(mentions(failure_of(to_three_places().write("failing", "/dev/null")), "late"));
    expect_nothing_changed();
}

BOOST_AUTO_TEST_CASE(strict_leaves_no_output_even_if_the_writer_warns) {
    writer.action = [](Sink&, Context& context) { context.warn("hm"); };
    BOOST_TEST(mentions(failure_of(pipeline().strict().write("plain", sink)), "--strict"));
    BOOST_TEST(mentions(failure_of(pipeline().strict().write("plain", old_file)), "--strict"));
    expect_nothing_changed();
}

BOOST_AUTO_TEST_CASE(a_cancelled_run_leaves_no_output) {
    Cancellation cancellation;
    writer.action = [&](Sink&, Context&) { BOOST_TEST(cancellation.request()); };
    BOOST_TEST(mentions(failure_of(pipeline().cancel_with(cancellation).write("plain", old_file)),
                        "cancelled"));
    expect_nothing_changed();
}

BOOST_AUTO_TEST_CASE(no_output_replaces_a_file_that_is_read_under_any_name) {
    reader.action = [](Source& source, Context&) {
        static_cast<void>(source.sibling(".side"));
        return outlined_board();
    };
    const auto side = folder.write("board.side", "side");
    std::filesystem::create_hard_link(input, folder.path() / "hard");
    std::filesystem::create_symlink(input, folder.path() / "soft");
    for (const auto& output :
         {input, side, old_file, folder.path() / "hard", folder.path() / "soft"}) {
        const std::string before = contents_of(output);
        BOOST_TEST(mentions(failure_of(pipeline().protect(old_file).write("plain", output)),
                            "would replace"));
        BOOST_TEST(contents_of(output) == before);
    }
}

BOOST_AUTO_TEST_CASE(two_writers_cannot_share_a_file) {
    BOOST_TEST(mentions(failure_of(to_three_places().write("plain", folder.path() / "./new.out")),
                        "two writers"));
    expect_nothing_changed();
}

BOOST_AUTO_TEST_CASE(permissions_and_links_are_kept) {
    const auto mode = static_cast<std::filesystem::perms>(0662);
    std::filesystem::permissions(old_file, mode);
    for (const char* target : {"old.out", "new.out"}) {
        const auto link = folder.path() / (std::string("to-") + target);
        std::filesystem::create_symlink(target, link);
        pipeline().write("plain", link).run(input);
        BOOST_TEST(std::filesystem::is_symlink(link));
        BOOST_TEST(contents_of(folder.path() / target) == "new");
    }
    BOOST_TEST((std::filesystem::status(old_file).permissions() == mode));
}

BOOST_AUTO_TEST_CASE(a_pipe_is_written_directly_and_its_closing_is_only_an_error) {
    BOOST_REQUIRE(::mkfifo(new_file.c_str(), 0600) == 0);
    const int far_end = ::open(new_file.c_str(), O_RDONLY | O_NONBLOCK);
    writer.action = [&](Sink& out, Context&) {
        std::array<char, 8> got{};
        BOOST_TEST(::read(far_end, got.data(), got.size()) == 3);
        ::close(far_end);
        // Swallowing the failure must not turn it into a success.
        BOOST_CHECK_THROW(out.write("more"), Error);
    };
    BOOST_TEST(mentions(failure_of(pipeline().write("plain", new_file)), "Broken pipe"));
    BOOST_TEST(std::filesystem::is_fifo(new_file));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::fakes
