// What the readers make of a file that a run may replace, or may take for a board.
#pragma once

#include <pcbx/host.h>

#include <filesystem>

namespace pcbx::cli {

/// Whether it is in a format that has both a reader and a writer, and its JSON is laid out as our
/// writers do it. Another program's seldom is.
[[nodiscard]] bool is_earlier_output(const std::filesystem::path& file, const Host& host);

inline constexpr const char* replaces_design =
    "the output would replace what looks like a design file";

/// Whether it exists, and is a board that no writer could make again.
[[nodiscard]] bool is_design(const std::filesystem::path& file, const Host& host);

} // namespace pcbx::cli
