// The substitutions of --name-format.
#pragma once

#include <pcbx/board.h>

#include <string>
#include <string_view>

namespace pcbx::cli {

inline constexpr const char* default_name_format = "ibom";

/// The format may name folders. What is substituted into it cannot add one, or leave one.
[[nodiscard]] std::string formatted_name(std::string_view format, const Metadata& metadata);

} // namespace pcbx::cli
