#pragma once

#include <optional>
#include <string_view>

namespace pcbx::easyeda {

/// The library names packages and 3D models after their size in millimetres: C0402_L1.0-W0.5-H0.5.
[[nodiscard]] std::optional<double> height_in_name(std::string_view name);

} // namespace pcbx::easyeda
