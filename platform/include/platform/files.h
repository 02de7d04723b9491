// Reads files, and tells them apart.
#pragma once

#include <pcbx/diagnostic.h>

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <ctime>
#include <filesystem>
#include <optional>
#include <string>

namespace pcbx::platform {

/// The same for every path that leads to one file.
struct FileIdentity {
    std::uint64_t device = 0;
    std::uint64_t inode = 0;

    friend auto operator<=>(FileIdentity, FileIdentity) = default;
};

struct FileStatus {
    FileIdentity identity;
    std::uint64_t size = 0;
    std::time_t modified = 0;
    /// Differs after any change to the file, even one that keeps its size and time.
    std::array<std::int64_t, 4> stamp{};
    bool is_regular = false;
    bool is_folder = false;
};

/// Follows links. Nothing if there is no such file.
[[nodiscard]] std::optional<FileStatus> status_of(const std::filesystem::path& path);

/// A file, device or pipe that is open for reading. Failures throw an Error about `name`.
class InputFile {
public:
    /// The path "/dev/stdin" stands for standard input.
    InputFile(const std::filesystem::path& path, std::string name);
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;
    ~InputFile();

    [[nodiscard]] FileStatus status() const;
    /// Returns how many bytes it has read, which is 0 only at the end.
    [[nodiscard]] std::size_t read(char* into, std::size_t most) const;

private:
    std::string name_;
    int handle_;
};

/// Adds the cause that errno holds.
[[nodiscard]] Error system_failure(const char* action, const std::string& file);

} // namespace pcbx::platform
