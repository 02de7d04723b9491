// Makes bytes small and fit for an HTML document.
#pragma once

#include <string>
#include <string_view>

namespace pcbx::html {

/// In the zlib format, which browsers call "deflate".
[[nodiscard]] std::string deflated(std::string_view bytes);
[[nodiscard]] std::string base64(std::string_view bytes);

} // namespace pcbx::html
