// Small wrappers around the operating system.
#pragma once

#include <pcbx/diagnostic.h>

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <compare>
#include <string>
#include <system_error>
#include <utility>

namespace pcbx::host {

/// Owns a file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor() { close(); }

    [[nodiscard]] int get() const { return number_; }
    explicit operator bool() const { return number_ >= 0; }
    /// Network file systems report a full disk only here.
    bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

private:
    int number_;
};

/// The same for every path that leads to one file.
struct FileIdentity {
    dev_t device = 0;
    ino_t inode = 0;

    friend auto operator<=>(FileIdentity, FileIdentity) = default;
};

inline FileIdentity identity_of(const struct stat& status) {
    return {status.st_dev, status.st_ino};
}

/// Adds the cause that errno holds.
inline Error system_failure(const char* action, const std::string& file) {
    const int code = errno;
    return Error(std::string(action) + ": " + std::generic_category().message(code),
                 {.file = file});
}

} // namespace pcbx::host
