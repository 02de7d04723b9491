// The process and its surroundings.
#pragma once

#include <cstdio>
#include <ctime>
#include <filesystem>
#include <optional>
#include <string_view>

namespace pcbx::platform {

/// How many cores this process may run on.
[[nodiscard]] unsigned usable_cores();

/// Empty if it is unset, or if the process has more privileges than whoever set it.
[[nodiscard]] std::string_view environment_variable(const char* name);
/// What parts the folders in a variable such as PATH.
extern const char path_list_separator;

[[nodiscard]] bool is_terminal(std::FILE* stream);

[[nodiscard]] std::optional<std::tm> universal_time(std::time_t moment);
[[nodiscard]] std::tm local_time(std::time_t moment);

/// Does nothing without a display and a terminal. Returns false if it tried and failed.
bool open_in_browser(const std::filesystem::path& file);

} // namespace pcbx::platform
