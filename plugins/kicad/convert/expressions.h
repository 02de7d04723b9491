// What KiCad 10 computes in a text, between "@{" and "}".
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pcbx::kicad {

/// The expression's variables are already expanded. Nothing if it is wrong, or uses a function
/// that is not known here, such as those whose result changes from day to day.
[[nodiscard]] std::optional<std::string> evaluated(std::string_view expression);

} // namespace pcbx::kicad
