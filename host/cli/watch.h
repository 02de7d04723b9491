// Notices when files are saved. It polls, which also works on network and container mounts.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>

namespace pcbx::cli {

class WatchedFiles {
public:
    /// Call it before reading the file, so that a save during the read is noticed.
    void add(const std::string& path);
    /// Whether a file has changed and then stayed the same from one call to the next. Editors save
    /// in several steps, and the file may be missing between them.
    [[nodiscard]] bool saved();

private:
    using Stamp = std::array<std::int64_t, 4>;
    [[nodiscard]] static Stamp stamp_of(const std::string& path);

    std::map<std::string, Stamp> stamps_;
    bool changed_ = false;
};

} // namespace pcbx::cli
