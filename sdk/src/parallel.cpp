#include <pcbx/support/parallel.h>

#include <platform/memory.h>
#include <platform/threads.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace pcbx {

void run_in_parallel(std::size_t count, unsigned threads,
                     const std::function<void(std::size_t)>& task) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::exception_ptr> failures(count);
    const auto work = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                task(index);
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;
            }
        }
    };
    const auto help = [&](std::size_t number) {
        // Of many threads, each would leave most of a huge page unused.
        constexpr std::size_t most_with_huge_pages = 3;
        if (number <= most_with_huge_pages) {
            platform::tune_thread_heap();
        }
        work();
    };
    {
        std::vector<std::jthread> others;
        for (std::size_t i = 1; i < std::min<std::size_t>(threads, count); ++i) {
            try {
                platform::begin_on_another_core(others.emplace_back(help, i));
            } catch (const std::system_error&) {
                break; // The threads that there are do all the work.
            }
        }
        work();
    }
    for (const std::exception_ptr& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

} // namespace pcbx
