#include <platform/signals.h>

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <string_view>

namespace pcbx::platform {
namespace {

// A signal handler can reach nothing but globals.
bool (*may_end_now)() = nullptr;
std::atomic<int> caught_signal = 0;

void set_handler(int signal, void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART | SA_NODEFER;
    ::sigaction(signal, &action, nullptr);
}

void on_interrupt(int signal) {
    caught_signal = signal;
    if (may_end_now()) {
        constexpr std::string_view message = "\ninterrupted; no output is left half written\n";
        [[maybe_unused]] const ssize_t written =
            ::write(STDERR_FILENO, message.data(), message.size());
        set_handler(signal, SIG_DFL);
        ::raise(signal);
        ::_exit(128 + signal); // The first process of a container outlives its own signals.
    }
}

} // namespace

void handle_signals(bool (*may_end)()) {
    may_end_now = may_end;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction before {};
        if (::sigaction(signal, nullptr, &before) == 0 && before.sa_handler != SIG_IGN) {
            set_handler(signal, on_interrupt);
        }
    }
    // Unlike SIG_IGN, a handler is not inherited by the browser.
    set_handler(SIGPIPE, [](int) {});
    set_handler(SIGXFSZ, [](int) {});
}

void end_if_interrupted() {
    if (const int signal = caught_signal) {
        on_interrupt(signal);
    }
}

} // namespace pcbx::platform
