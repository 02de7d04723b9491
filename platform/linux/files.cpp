#include "descriptor.h"

#include <platform/files.h>

#include <fcntl.h>

#include <cerrno>
#include <system_error>

namespace pcbx::platform {
namespace {

FileStatus converted(const struct stat& status) {
    return {.identity = identity_of(status),
            .size = static_cast<std::uint64_t>(status.st_size),
            .modified = status.st_mtime,
            .stamp = {static_cast<std::int64_t>(status.st_ino), status.st_size,
                      status.st_ctim.tv_sec, status.st_ctim.tv_nsec},
            .is_regular = S_ISREG(status.st_mode),
            .is_folder = S_ISDIR(status.st_mode)};
}

} // namespace

std::optional<FileStatus> status_of(const std::filesystem::path& path) {
    struct stat status {};
    return ::stat(path.c_str(), &status) == 0 ? std::optional(converted(status)) : std::nullopt;
}

// Standard input may be a socket, which cannot be opened by name.
InputFile::InputFile(const std::filesystem::path& path, std::string name)
    : name_(std::move(name)),
      handle_(path == "/dev/stdin" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                                   : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY)) {
    if (handle_ < 0) {
        throw system_failure("cannot open the file", name_);
    }
}

InputFile::~InputFile() { ::close(handle_); }

FileStatus InputFile::status() const {
    struct stat status {};
    if (::fstat(handle_, &status) != 0) {
        throw system_failure("cannot open the file", name_);
    }
    return converted(status);
}

std::size_t InputFile::read(char* into, std::size_t most) const {
    while (true) {
        if (const ssize_t count = ::read(handle_, into, most); count >= 0) {
            return count;
        }
        if (errno != EINTR) {
            throw system_failure("cannot read the file", name_);
        }
    }
}

Error system_failure(const char* action, const std::string& file) {
    const int code = errno;
    return Error(std::string(action) + ": " + std::generic_category().message(code),
                 {.file = file});
}

} // namespace pcbx::platform
