#include "descriptor.h"

#include <platform/output.h>

#include <fcntl.h>
#include <poll.h>

#include <cerrno>
#include <charconv>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <exception>

namespace pcbx::platform {
namespace {

namespace fs = std::filesystem;

void write_all(int file, std::string_view bytes, const std::string& name) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(file, bytes.data(), bytes.size());
        if (count >= 0) {
            bytes.remove_prefix(count);
        } else if (errno == EAGAIN) {
            pollfd wanted{.fd = file, .events = POLLOUT};
            ::poll(&wanted, 1, -1);
        } else if (errno != EINTR) {
            throw system_failure("cannot write", name);
        }
    }
}

/// While it lives, a closed pipe gives this thread an error and does not end the process.
class PipeSignalBlock {
public:
    PipeSignalBlock() {
        sigemptyset(&pipe_);
        sigaddset(&pipe_, SIGPIPE);
        ::pthread_sigmask(SIG_BLOCK, &pipe_, &before_);
    }
    PipeSignalBlock(const PipeSignalBlock&) = delete;
    PipeSignalBlock& operator=(const PipeSignalBlock&) = delete;
    ~PipeSignalBlock() {
        if (std::uncaught_exceptions() != 0) {
            const timespec at_once{};
            ::sigtimedwait(&pipe_, nullptr, &at_once);
        }
        ::pthread_sigmask(SIG_SETMASK, &before_, nullptr);
    }

private:
    sigset_t pipe_{};
    sigset_t before_{};
};

/// A device or a pipe.
class StreamOutput final : public Output {
public:
    explicit StreamOutput(Descriptor file) : file_(std::move(file)) {}

    void write(std::string_view bytes) override {
        const PipeSignalBlock block;
        write_all(file_.get(), bytes, name);
    }

private:
    Descriptor file_;
};

/// The file has no name while it is written, so that not even a killed process leaves it behind.
/// Where the file system has no such files, the bytes wait in memory.
class FileOutput final : public Output {
public:
    FileOutput(const fs::path& typed, fs::path resolved, const struct stat* replaced) {
        name = typed;
        target = std::move(resolved);
        if (replaced != nullptr) {
            replaced_ = *replaced;
            if (::faccessat(AT_FDCWD, target.c_str(), W_OK, AT_EACCESS) != 0) {
                throw system_failure("cannot write", name);
            }
        }
        if (::access("/proc/self/fd", X_OK) == 0) {
            file_ = Descriptor(
                ::open(target.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode()));
        }
    }
    FileOutput(const FileOutput&) = delete;
    FileOutput& operator=(const FileOutput&) = delete;
    ~FileOutput() override {
        if (!temporary_.empty()) {
            ::unlink(temporary_.c_str());
        }
    }

    void write(std::string_view bytes) override {
        if (file_) {
            write_all(file_.get(), bytes, name);
        } else {
            held_ += bytes;
        }
    }

    void stage() override {
        auto serial = std::chrono::steady_clock::now().time_since_epoch().count();
        while (!take_name(target.parent_path() / (".pcbx-" + std::to_string(serial++) + ".tmp"))) {
            if (errno != EEXIST) {
                throw system_failure("cannot write", name);
            }
        }
        write_all(file_.get(), held_, name);
        if (replaced_) { // As far as we are allowed to.
            [[maybe_unused]] const bool kept =
                ::fchown(file_.get(), replaced_->st_uid, replaced_->st_gid) == 0 ||
                ::fchown(file_.get(), -1, replaced_->st_gid) == 0;
            ::fchmod(file_.get(), mode());
        }
        if (!file_.close()) {
            throw system_failure("cannot write", name);
        }
    }

    void commit() override {
        if (std::rename(temporary_.c_str(), target.c_str()) != 0) {
            throw system_failure("cannot write", name);
        }
        temporary_.clear();
    }

private:
    [[nodiscard]] mode_t mode() const { return replaced_ ? replaced_->st_mode & 0777U : 0666U; }

    bool take_name(fs::path path) {
        if (file_) {
            const std::string link = "/proc/self/fd/" + std::to_string(file_.get());
            if (::linkat(AT_FDCWD, link.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) != 0) {
                return false;
            }
        } else {
            file_ =
                Descriptor(::open(path.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode()));
            if (!file_) {
                return false;
            }
        }
        temporary_ = std::move(path);
        return true;
    }

    Descriptor file_;
    std::string held_;
    fs::path temporary_;
    std::optional<struct stat> replaced_;
};

/// The open descriptor that a path such as /dev/stdout stands for.
std::optional<int> descriptor_named(std::string_view path) {
    if (path == "/dev/stdout" || path == "/dev/stderr") {
        return path == "/dev/stdout" ? STDOUT_FILENO : STDERR_FILENO;
    }
    for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
        int number = 0;
        if (path.starts_with(folder) && path.size() > folder.size() &&
            std::from_chars(path.begin() + folder.size(), path.end(), number).ptr == path.end()) {
            return number;
        }
    }
    return std::nullopt;
}

/// Unlike fs::canonical, this also follows a link to a file that does not exist yet.
fs::path follow_links(fs::path path) {
    constexpr int max_links = 40;
    std::error_code not_a_link;
    for (int count = 0; count < max_links && !descriptor_named(path.native()); ++count) {
        const fs::path next = fs::read_symlink(path, not_a_link);
        if (not_a_link) {
            break;
        }
        path = path.parent_path() / next;
    }
    return path;
}

} // namespace

std::unique_ptr<Output> open_output(const fs::path& path) {
    const fs::path target = follow_links(path);
    const std::optional<int> open_already = descriptor_named(target.native());
    struct stat status {};
    const bool exists =
        (open_already ? ::fstat(*open_already, &status) : ::stat(target.c_str(), &status)) == 0;
    if (!exists && errno != ENOENT) {
        throw system_failure("cannot write", path);
    }
    std::unique_ptr<Output> output;
    if (open_already || (exists && !S_ISREG(status.st_mode))) {
        Descriptor file(open_already ? ::fcntl(*open_already, F_DUPFD_CLOEXEC, 3)
                                     : ::open(target.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY));
        if (!file) {
            throw system_failure("cannot write", path);
        }
        output = std::make_unique<StreamOutput>(std::move(file));
        output->name = open_already == STDOUT_FILENO ? "stdout" : path;
    } else {
        std::error_code failure;
        const fs::path folder =
            fs::canonical(target.has_parent_path() ? target.parent_path() : ".", failure);
        if (failure) {
            throw Error("cannot write in its folder: " + failure.message(), {.file = path});
        }
        output = std::make_unique<FileOutput>(path, folder / target.filename(),
                                              exists ? &status : nullptr);
    }
    if (exists && S_ISREG(status.st_mode)) {
        output->existing = identity_of(status);
    }
    return output;
}

} // namespace pcbx::platform
