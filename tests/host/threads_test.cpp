// One host serves many threads. Build with -DPCBX_SANITIZE=thread to have races reported.
#include "support/files.h"

#include <pcbx/extract.h>

#include <boost/test/unit_test.hpp>

#include <future>
#include <latch>

BOOST_AUTO_TEST_CASE(threads_that_share_a_host_get_what_one_thread_gets) {
    constexpr int thread_count = 6;
    constexpr pcbx::ExtractOptions options{.include_tracks = true, .include_nets = true};
    const auto path = pcbx::test::sample("boards/blinker.kicad_pcb");
    const pcbx::test::TemporaryFolder folder;
    const auto file = folder.path() / "shared.json";

    // Nothing is loaded yet, so the threads also race to load the plugins.
    const pcbx::Host host;
    const pcbx::Pipeline shared =
        pcbx::Pipeline(host).set("include-tracks").set("include-nets").write("pcbdata", file);
    std::latch start(thread_count);
    std::vector<std::future<std::string>> results(thread_count);
    for (auto& result : results) {
        result = std::async(std::launch::async, [&] {
            start.arrive_and_wait();
            shared.run(path);
            static_cast<void>(host.problems());
            return pcbx::extract(path, options, host).json;
        });
    }
    for (const auto& result : results) {
        result.wait();
    }
    const std::string alone = pcbx::extract(path, options).json;
    for (auto& result : results) {
        BOOST_TEST((result.get() == alone));
    }
    BOOST_TEST((pcbx::test::contents_of(file) == alone));
}
