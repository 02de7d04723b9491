// Works out the arithmetic of an aperture macro.
#pragma once

#include <pcbx/context.h>

#include <span>
#include <string_view>
#include <vector>

namespace pcbx::gerber {

/// The primitive's code, then its parameters.
using Primitive = std::vector<double>;

/// `body` is the macro's statements with '*' between them. Errors have no place.
[[nodiscard]] std::vector<Primitive>
expand_macro(std::string_view body, std::span<const double> arguments, const Limits& limits);

} // namespace pcbx::gerber
