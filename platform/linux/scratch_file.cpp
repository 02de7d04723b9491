#include <platform/files.h>
#include <platform/scratch_file.h>

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <utility>

namespace pcbx::platform {

ScratchFile::ScratchFile() {
    std::error_code none; // Then the current folder is used.
    path_ = std::filesystem::temp_directory_path(none) / "pcbx-XXXXXX";
    handle_ = ::mkostemp(path_.data(), O_CLOEXEC);
    if (handle_ < 0) {
        throw system_failure("cannot make this temporary file", path_);
    }
    const std::string unnamed = "/dev/fd/" + std::to_string(handle_);
    is_named_ = !std::filesystem::exists(unnamed, none);
    if (!is_named_) {
        ::unlink(std::exchange(path_, unnamed).c_str());
    }
}

ScratchFile::~ScratchFile() {
    ::close(handle_);
    if (is_named_) {
        ::unlink(path_.c_str());
    }
}

std::size_t ScratchFile::read(char* into, std::size_t most) const {
    while (true) {
        if (const ssize_t count = ::read(handle_, into, most); count >= 0) {
            return static_cast<std::size_t>(count);
        }
        if (errno != EINTR) {
            throw system_failure("cannot read this temporary file", path_);
        }
    }
}

} // namespace pcbx::platform
