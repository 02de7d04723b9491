// Finds the mistakes that a plugin's author can make in its description.
#pragma once

#include "registry.h"

#include <filesystem>
#include <string>
#include <vector>

namespace pcbx::host {

/// As Host::check_library.
[[nodiscard]] std::vector<std::string> inspect(const std::filesystem::path& library,
                                               const std::vector<std::string>& reserved_options,
                                               Registry& others);

} // namespace pcbx::host
