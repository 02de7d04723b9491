// Builds small zip files.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace pcbx::test {

struct ZipMember {
    std::string name;
    std::string bytes;
    /// For tests of the zip reader itself: what the headers claim, and `bytes` already deflated.
    std::optional<std::uint32_t> stated_size;
    std::optional<std::string> deflated;
    bool marked_encrypted = false;
};

/// zip_of({{"a.txt", "text"}, {"folder/b.txt", "more"}})
std::string zip_of(const std::vector<ZipMember>& members);

} // namespace pcbx::test
