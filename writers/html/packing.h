// Makes bytes small and fit for an HTML document.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::html {

[[nodiscard]] std::string base64(std::string_view bytes);

/// For each block, pieces that are packed apart, so that threads can share the work. A piece is
/// the base64 of the zlib format, which browsers call "deflate", and pieces are separated by
/// spaces.
[[nodiscard]] std::vector<std::string> packed(std::span<const std::string_view> blocks,
                                              unsigned threads);

} // namespace pcbx::html
