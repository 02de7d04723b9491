#include "convert/expression_values.h"

#include "syntax/key.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>
#include <optional>
#include <vector>

namespace pcbx::kicad {
namespace {

constexpr double most_decimals = 30;

std::string with_decimals(double number, double decimals) {
    std::array<char, 64> digits{};
    if (decimals < 0 || decimals > most_decimals) {
        throw BadExpression();
    }
    const auto [end, error] = std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                            std::chars_format::fixed, static_cast<int>(decimals));
    if (error != std::errc()) {
        throw BadExpression();
    }
    return {digits.data(), end};
}

std::optional<std::string> text_function(Key name, std::span<const ExpressionValue> arguments) {
    const std::string text = as_text(arguments[0]);
    const std::string second = arguments.size() > 1 ? as_text(arguments[1]) : "";
    const char mark = second.empty() ? ' ' : second[0];
    const std::size_t first = text.find(mark);
    const std::size_t last = text.rfind(mark);
    const bool has_mark = first != std::string::npos;
    switch (name) {
    case "upper"_key: return upper_case(text);
    case "lower"_key: return lower_case(text);
    case "beforefirst"_key: return text.substr(0, first);
    case "beforelast"_key: return has_mark ? text.substr(0, last) : "";
    case "afterfirst"_key: return has_mark ? text.substr(first + 1) : "";
    case "afterlast"_key: return has_mark ? text.substr(last + 1) : text;
    case "format"_key:
    case "fixed"_key:
        return with_decimals(as_number(arguments[0]),
                             arguments.size() > 1 ? as_number(arguments[1]) : 2);
    case "currency"_key:
        return (arguments.size() > 1 ? second : "$") + with_decimals(as_number(arguments[0]), 2);
    case "concat"_key: {
        std::string all;
        for (const ExpressionValue& argument : arguments) {
            all += as_text(argument);
        }
        return all;
    }
    default: return std::nullopt;
    }
}

double number_function(Key name, std::span<const ExpressionValue> arguments) {
    std::vector<double> numbers(arguments.size());
    std::ranges::transform(arguments, numbers.begin(), as_number);
    const double sum = std::accumulate(numbers.begin(), numbers.end(), 0.0);
    const double second = numbers.size() > 1 ? numbers[1] : 0;
    switch (name) {
    case "abs"_key: return std::abs(numbers[0]);
    case "sqrt"_key: return std::sqrt(numbers[0]);
    case "floor"_key: return std::floor(numbers[0]);
    case "ceil"_key: return std::ceil(numbers[0]);
    case "pow"_key: return std::pow(numbers[0], second);
    case "min"_key: return std::ranges::min(numbers);
    case "max"_key: return std::ranges::max(numbers);
    case "sum"_key: return sum;
    case "avg"_key: return sum / static_cast<double>(numbers.size());
    case "round"_key: {
        const double scale = std::pow(10.0, std::trunc(second));
        return std::round(numbers[0] * scale) / scale;
    }
    default: throw BadExpression();
    }
}

} // namespace

double as_number(const ExpressionValue& value) {
    const auto* text = std::get_if<std::string>(&value);
    const std::optional<double> number =
        text != nullptr ? parse_number(*text) : std::get<double>(value);
    if (!number || !std::isfinite(*number)) {
        throw BadExpression();
    }
    return *number;
}

std::string as_text(const ExpressionValue& value) {
    if (const auto* text = std::get_if<std::string>(&value)) {
        return *text;
    }
    const double number = as_number(value);
    if (std::abs(number - std::round(number)) < 1e-10 && std::abs(number) < 1e15) {
        return std::to_string(std::llround(number));
    }
    // The fewest digits that give the number back.
    const bool plain = std::abs(number) >= 1e-4 && std::abs(number) < 1e16;
    std::array<char, 64> digits{};
    return {digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), number,
                          plain ? std::chars_format::fixed : std::chars_format::scientific)
                .ptr};
}

ExpressionValue call_function(std::string_view name, std::span<const ExpressionValue> arguments) {
    if (arguments.empty()) {
        throw BadExpression();
    }
    if (name == "if" && arguments.size() == 3) {
        return arguments[as_number(arguments[0]) != 0 ? 1 : 2];
    }
    if (auto text = text_function(key_of(name), arguments)) {
        return std::move(*text);
    }
    return number_function(key_of(name), arguments);
}

} // namespace pcbx::kicad
