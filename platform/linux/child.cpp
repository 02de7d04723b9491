#include "descriptor.h"

#include <pcbx/diagnostic.h>

#include <platform/child.h>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <optional>
#include <system_error>
#include <utility>
#include <vector>

namespace pcbx::platform {
namespace {

[[noreturn]] void fail_to_run(int code) {
    throw Error("cannot run a command: " + std::generic_category().message(code));
}

struct Pipe {
    Pipe() {
        std::array<int, 2> ends{};
        if (::pipe2(ends.data(), O_CLOEXEC) != 0) {
            fail_to_run(errno);
        }
        const Descriptor first(ends[0]);
        const Descriptor second(ends[1]);
        // In a program that has closed its standard streams, the ends would take their numbers.
        reading = Descriptor(::fcntl(first.get(), F_DUPFD_CLOEXEC, 3));
        writing = Descriptor(::fcntl(second.get(), F_DUPFD_CLOEXEC, 3));
        if (!reading || !writing) {
            fail_to_run(errno);
        }
    }

    Descriptor reading;
    Descriptor writing;
};

/// `streams` become its input, output and errors. A `group` of 0 is a new one.
pid_t spawn_shell(std::string command, const std::array<int, 3>& streams, pid_t group) {
    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < 3; ++stream) {
        ::posix_spawn_file_actions_adddup2(&actions, streams.at(stream), stream);
    }
    // An embedding program may ignore or block signals, as Python does SIGPIPE.
    sigset_t none;
    sigset_t all;
    ::sigemptyset(&none);
    ::sigfillset(&all);
    posix_spawnattr_t attributes;
    ::posix_spawnattr_init(&attributes);
    ::posix_spawnattr_setsigmask(&attributes, &none);
    ::posix_spawnattr_setsigdefault(&attributes, &all);
    ::posix_spawnattr_setpgroup(&attributes, group);
    ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF |
                                                POSIX_SPAWN_SETPGROUP);
    std::string name = "sh";
    std::string flag = "-c";
    const std::array<char*, 4> arguments{name.data(), flag.data(), command.data(), nullptr};
    pid_t process = 0;
    const int failure =
        ::posix_spawn(&process, "/bin/sh", &actions, &attributes, arguments.data(), environ);
    ::posix_spawnattr_destroy(&attributes);
    ::posix_spawn_file_actions_destroy(&actions);
    if (failure != 0) {
        fail_to_run(failure);
    }
    return process;
}

/// The status, once the process has ended. If this program ignores SIGCHLD it is lost, and is 0.
std::optional<int> reap(pid_t process, int options) {
    int status = 0;
    pid_t found = 0;
    do {
        found = ::waitpid(process, &status, options);
    } while (found < 0 && errno == EINTR);
    return found != 0 ? std::optional(status) : std::nullopt;
}

/// A process group that cannot outlive us. Its leader waits on a pipe that closes when we end,
/// even by SIGKILL, and then ends the group.
class ProcessGroup {
public:
    ProcessGroup() {
        const int end = lifeline_.reading.get();
        leader_ =
            spawn_shell("trap '' HUP INT TERM; read -r line; kill -s KILL 0", {end, end, end}, 0);
    }
    ProcessGroup(const ProcessGroup&) = delete;
    ProcessGroup& operator=(const ProcessGroup&) = delete;
    ~ProcessGroup() {
        ::kill(-leader_, SIGKILL);
        reap(leader_, 0);
    }

    [[nodiscard]] pid_t id() const { return leader_; }

private:
    Pipe lifeline_;
    pid_t leader_ = 0;
};

int bytes_waiting(const Descriptor& pipe) {
    int count = 0;
    return pipe && ::ioctl(pipe.get(), FIONREAD, &count) == 0 ? count : 0;
}

} // namespace

class Child::State {
public:
    State(const std::string& command, ChildListener listener)
        : listener_(std::move(listener)),
          process_(spawn_shell(command,
                               {input_.reading.get(), output_.writing.get(), errors_.writing.get()},
                               group_.id())) {
        output_.writing.close();
        errors_.writing.close();
        ::fcntl(input_.writing.get(), F_SETFL, O_NONBLOCK);
    }
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        if (!status_) {
            ::kill(process_, SIGKILL);
            reap(process_, 0);
        }
    }

    bool write(std::string_view bytes) {
        while (!bytes.empty() && !status_) {
            exchange(bytes);
        }
        is_input_cut_ = is_input_cut_ || !bytes.empty();
        return bytes.empty();
    }

    ChildEnding finish() {
        input_.writing.close();
        for (std::string_view nothing; !status_;) {
            exchange(nothing);
        }
        // What the command left running may hold the pipes open, so only what is there is taken.
        drain(output_.reading, listener_.output);
        drain(errors_.reading, listener_.errors);
        const int status = status_.value_or(0);
        ChildEnding ending{.left_input = is_input_cut_ || bytes_waiting(input_.reading) > 1};
        if (WIFSIGNALED(status)) {
            const char* const description = ::sigdescr_np(WTERMSIG(status));
            ending.signal = description != nullptr ? description : "unknown";
        } else {
            ending.status = WEXITSTATUS(status);
        }
        return ending;
    }

private:
    using Receiver = std::function<void(std::string_view)>;

    /// Waits briefly for any pipe, and serves those that are ready.
    void exchange(std::string_view& input) {
        listener_.meanwhile();
        std::array<pollfd, 3> pipes{{{input.empty() ? -1 : input_.writing.get(), POLLOUT, 0},
                                     {output_.reading.get(), POLLIN, 0},
                                     {errors_.reading.get(), POLLIN, 0}}};
        const bool is_ending = !output_.reading && !errors_.reading;
        const int milliseconds = is_ending ? 1 : 50;
        if (::poll(pipes.data(), pipes.size(), milliseconds) < 0 && errno != EINTR) {
            fail_to_run(errno);
        }
        if (pipes[0].revents != 0) {
            const ssize_t count = ::write(input_.writing.get(), input.data(), input.size());
            input.remove_prefix(count > 0 ? count : 0);
        }
        if (pipes[1].revents != 0) {
            receive(output_.reading, listener_.output);
        }
        if (pipes[2].revents != 0) {
            receive(errors_.reading, listener_.errors);
        }
        status_ = reap(process_, WNOHANG);
    }

    ssize_t receive(Descriptor& pipe, const Receiver& receiver) {
        const ssize_t count = ::read(pipe.get(), buffer_.data(), buffer_.size());
        if (count > 0) {
            receiver({buffer_.data(), static_cast<std::size_t>(count)});
        } else if (count == 0 || errno != EINTR) {
            pipe.close();
        }
        return count > 0 ? count : 0;
    }

    void drain(Descriptor& pipe, const Receiver& receiver) {
        for (ssize_t left = bytes_waiting(pipe); left > 0 && pipe;) {
            left -= receive(pipe, receiver);
        }
    }

    ChildListener listener_;
    ProcessGroup group_;
    /// We keep the reading end too. So no write raises SIGPIPE, and what is left unread shows.
    Pipe input_;
    Pipe output_;
    Pipe errors_;
    std::vector<char> buffer_ = std::vector<char>(std::size_t{1} << 16U);
    pid_t process_;
    std::optional<int> status_;
    bool is_input_cut_ = false;
};

Child::Child(const std::string& command, ChildListener listener)
    : state_(std::make_unique<State>(command, std::move(listener))) {}

Child::~Child() = default;

bool Child::write(std::string_view bytes) { return state_->write(bytes); }

ChildEnding Child::finish() { return state_->finish(); }

} // namespace pcbx::platform
