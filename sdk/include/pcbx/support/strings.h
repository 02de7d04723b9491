// Text helpers. None depends on the locale, and "case" means that of ASCII letters.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] std::string lower_case(std::string_view text);
[[nodiscard]] std::string upper_case(std::string_view text);
[[nodiscard]] bool equal_ignoring_case(std::string_view a, std::string_view b);
/// Removes the first line that is not blank, and returns it trimmed. Empty if there is none.
std::string_view take_line(std::string_view& text);
/// Removes the digits that it begins with, if any, and returns them.
std::string_view take_digits(std::string_view& text);
/// Empty pieces are kept.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::string joined(std::span<const std::string> pieces, std::string_view separator);
[[nodiscard]] std::string replaced(std::string_view text, std::string_view from,
                                   std::string_view to);

/// Of a path or an archive's member: what follows the last slash.
constexpr std::string_view file_name_of(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}
/// The file name, up to its last dot.
constexpr std::string_view stem_of(std::string_view path) {
    const std::string_view name = file_name_of(path);
    return name.substr(0, name.rfind('.'));
}

/// The whole text, less surrounding white space, as a finite number.
[[nodiscard]] std::optional<double> parse_number(std::string_view text);

/// true, 1, yes or on, or their opposites, in any case.
[[nodiscard]] std::optional<bool> parse_boolean(std::string_view text);

/// Order that ignores case and reads digits as numbers: R2 before r10.
[[nodiscard]] bool natural_less(std::string_view a, std::string_view b);

/// "; did you mean 'x'?" with the candidate most like `typed`, or nothing if none is close.
[[nodiscard]] std::string suggestion(std::string_view typed,
                                     std::span<const std::string> candidates);

/// For HTML, XML and SVG, as text or inside a quoted attribute. Control characters are replaced.
[[nodiscard]] std::string escaped_markup(std::string_view text);

} // namespace pcbx
