// What a filter does to the program that embeds us. test_filter.py has the rest.
#include "support/checks.h"
#include "support/files.h"
#include "support/pipeline.h"

#include <pcbx/pipeline.h>

#include <chrono>
#include <csignal>
#include <filesystem>
#include <thread>

namespace pcbx::test {
namespace {

/// Its JSON is larger than a pipe.
Board large_board() { return {.parts = std::vector<Part>(2000)}; }

} // namespace

BOOST_AUTO_TEST_SUITE(filter)

BOOST_AUTO_TEST_CASE(one_that_stops_reading_raises_no_sigpipe) {
    const auto before = std::signal(SIGPIPE, SIG_DFL);
    BOOST_TEST(mentions(error_from([] {
                            pcbx::Pipeline()
                                .set("filter", "exec <&-; sleep 0.2; echo enough >&2")
                                .run_board(large_board());
                        }),
                        "stopped reading before the end of the board; it says: enough"));
    static_cast<void>(std::signal(SIGPIPE, before));
}

BOOST_AUTO_TEST_CASE(one_that_never_reads_is_cancelled) {
    const TemporaryFolder folder;
    const std::filesystem::path started = folder.path() / "started";
    Cancellation cancellation;
    const std::jthread canceller([&](const std::stop_token& stop) {
        while (!std::filesystem::exists(started) && !stop.stop_requested()) {
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        cancellation.request();
    });
    BOOST_TEST(mentions(error_from([&] {
                            pcbx::Pipeline()
                                .cancel_with(cancellation)
                                .set("filter", "touch '" + started.string() + "'; sleep 100000")
                                .run_board(large_board());
                        }),
                        "cancelled"));
}

BOOST_AUTO_TEST_CASE(no_setting_or_default_names_one) {
    pcbx::Pipeline pipeline;
    pipeline.set_setting("general.filter", "false").set_setting("filter", "false");
    pipeline.set_default("filter", "false");
    BOOST_TEST(error_from([&] { pipeline.run_board({}); }).empty());
    BOOST_TEST(mentions(error_from([&] { pipeline.transform("filter").run_board({}); }),
                        "needs a command"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
