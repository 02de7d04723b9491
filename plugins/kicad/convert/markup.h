// The ways in which KiCad has spelled overbars and special characters.
#pragma once

#include <string>

namespace pcbx::kicad {

/// `~RESET~`, as overbars were once written, as `~{RESET}`.
[[nodiscard]] std::string with_braced_overbars(std::string text);
/// Resolves `{slash}` and its like.
[[nodiscard]] std::string without_name_escapes(std::string text);

} // namespace pcbx::kicad
