// What the files of this folder share.
#pragma once

#include <platform/files.h>

#include <sys/stat.h>
#include <unistd.h>

#include <utility>

namespace pcbx::platform {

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

inline FileIdentity identity_of(const struct stat& status) {
    return {status.st_dev, status.st_ino};
}

} // namespace pcbx::platform
