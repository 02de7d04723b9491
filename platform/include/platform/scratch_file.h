// A temporary file, for a library that writes only to a path.
#pragma once

#include <cstddef>
#include <string>

namespace pcbx::platform {

/// Where the system allows, it has no name in any folder, so that nothing can be left behind.
/// Failures throw an Error.
class ScratchFile {
public:
    ScratchFile();
    ScratchFile(const ScratchFile&) = delete;
    ScratchFile& operator=(const ScratchFile&) = delete;
    ~ScratchFile();

    [[nodiscard]] const char* path() const { return path_.c_str(); }
    /// Reads on in what was written there. Returns how many bytes, which is 0 only at the end.
    [[nodiscard]] std::size_t read(char* into, std::size_t most) const;

private:
    std::string path_;
    int handle_ = -1;
    bool is_named_ = true;
};

} // namespace pcbx::platform
