// The values of KiCad's text expressions, and the functions on them.
#pragma once

#include <exception>
#include <span>
#include <string>
#include <string_view>
#include <variant>

namespace pcbx::kicad {

using ExpressionValue = std::variant<double, std::string>;

/// Ends the evaluation of one expression.
struct BadExpression : std::exception {};

/// Both throw BadExpression, for text that is no number and for a number that is not finite.
[[nodiscard]] double as_number(const ExpressionValue& value);
[[nodiscard]] std::string as_text(const ExpressionValue& value);

[[nodiscard]] ExpressionValue call_function(std::string_view name,
                                            std::span<const ExpressionValue> arguments);

} // namespace pcbx::kicad
