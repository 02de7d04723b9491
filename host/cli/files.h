// Questions about the files that a run is about to replace.
#pragma once

#include <filesystem>
#include <string>

namespace pcbx::cli {

/// The first bytes of a regular file. Empty if it is none or cannot be read.
[[nodiscard]] std::string file_head(const std::filesystem::path& path, std::size_t most_bytes);

/// Whether both lead to one regular file, or would once it is made.
[[nodiscard]] bool same_file(const std::filesystem::path& a, const std::filesystem::path& b);

} // namespace pcbx::cli
