#include "process.h"

#include <malloc.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <string_view>

namespace pcbx::cli {
namespace {

// A signal handler can reach nothing but globals.
Cancellation cancellation;
std::atomic<int> caught_signal = 0;

void set_handler(int signal, void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART | SA_NODEFER;
    ::sigaction(signal, &action, nullptr);
}

void on_interrupt(int signal) {
    caught_signal = signal;
    if (cancellation.request()) {
        constexpr std::string_view message = "\ninterrupted; no output is left half written\n";
        [[maybe_unused]] const ssize_t written =
            ::write(STDERR_FILENO, message.data(), message.size());
        set_handler(signal, SIG_DFL);
        ::raise(signal);
        ::_exit(128 + signal); // The first process of a container outlives its own signals.
    }
}

/// A block that is never touched or freed takes the heap to the end of a huge page, and makes it
/// grow by `padding`. What follows is then asked for in huge pages.
void grow_heap_in_huge_pages(std::size_t padding) {
    constexpr std::uintptr_t huge_page = std::uintptr_t{2} << 20U;
    const auto address = [](const void* pointer) {
        return reinterpret_cast<std::uintptr_t>(pointer);
    };
    const std::size_t size = -address(::sbrk(0)) % huge_page + huge_page;
    static char* const filler = static_cast<char*>(std::malloc(size));
    const std::size_t to_boundary = size + -(address(filler) + size) % huge_page;
    const std::size_t to_end = address(::sbrk(0)) - address(filler);
    if (to_boundary < to_end && to_end <= padding + 4 * huge_page) {
        ::madvise(filler + to_boundary, to_end - to_boundary, MADV_HUGEPAGE);
    }
}

bool has_variable(const char* name) {
    const char* const value = ::secure_getenv(name);
    return value != nullptr && *value != '\0';
}

} // namespace

Cancellation& handle_signals() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction before {};
        if (::sigaction(signal, nullptr, &before) == 0 && before.sa_handler != SIG_IGN) {
            set_handler(signal, on_interrupt);
        }
    }
    // Unlike SIG_IGN, a handler is not inherited by the browser.
    set_handler(SIGPIPE, [](int) {});
    set_handler(SIGXFSZ, [](int) {});
    return cancellation;
}

void end_if_interrupted() {
    if (const int signal = caught_signal) {
        on_interrupt(signal);
    }
}

void tune_heap() {
    constexpr int megabyte = 1 << 20;
    constexpr int usual_growth = 16 * megabyte;
    // Address space that is never touched costs nothing, unless `ulimit -v` counts it.
    rlimit space{};
    const bool unlimited = ::getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur == RLIM_INFINITY;
    const int first_growth = unlimited ? 512 * megabyte : usual_growth;
    // NOLINTBEGIN(concurrency-mt-unsafe): there is no other thread yet
    ::mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    ::mallopt(M_TRIM_THRESHOLD, first_growth + 64 * megabyte);
    ::mallopt(M_TOP_PAD, first_growth);
    grow_heap_in_huge_pages(first_growth);
    ::mallopt(M_TOP_PAD, usual_growth);
    // NOLINTEND(concurrency-mt-unsafe)
}

bool open_in_browser(const std::string& file) {
    if (!(has_variable("DISPLAY") || has_variable("WAYLAND_DISPLAY")) ||
        ::isatty(STDOUT_FILENO) == 0 || ::isatty(STDERR_FILENO) == 0) {
        return true;
    }
    std::string opener = "xdg-open";
    std::string path = std::filesystem::absolute(file);
    const std::array<char*, 3> words{opener.data(), path.data(), nullptr};
    posix_spawnattr_t attributes;
    ::posix_spawnattr_init(&attributes);
    // In a session of its own, the browser survives the terminal and an interrupt of --watch.
    ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
    const int failure =
        ::posix_spawnp(nullptr, opener.c_str(), nullptr, &attributes, words.data(), environ);
    ::posix_spawnattr_destroy(&attributes);
    return failure == 0;
}

} // namespace pcbx::cli
