#include "support/pipeline.h"

#include <pcbx/support/parallel.h>

#include <boost/test/unit_test.hpp>

#include <algorithm>

using namespace pcbx;

BOOST_AUTO_TEST_SUITE(parallel)

BOOST_AUTO_TEST_CASE(every_task_runs_once) {
    std::vector<int> runs(1000);
    run_in_parallel(runs.size(), 4, [&](std::size_t index) { ++runs[index]; });
    BOOST_TEST(std::ranges::count(runs, 1) == 1000);
}

BOOST_AUTO_TEST_CASE(the_earliest_failure_is_rethrown) {
    const auto task = [](std::size_t index) {
        if (index >= 7) {
            throw Error(std::to_string(index));
        }
    };
    BOOST_TEST(test::error_from([&] { run_in_parallel(100, 4, task); }) == "error: 7");
}

BOOST_AUTO_TEST_SUITE_END()
