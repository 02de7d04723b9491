// Reads and prints the plain decimals that make up most of a board file, quickly and exactly.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

namespace pcbx {

/// As scan_number, for every form of number.
const char* scan_any_number(const char* begin, const char* end, double& value);

/// Reads the finite number that starts at `begin`. Returns its end, or null if there is none.
inline const char* scan_number(const char* begin, const char* end, double& value) {
    // Up to 15 digits and their power of ten are exact as doubles, so one division rounds
    // correctly.
    static constexpr std::array<double, 16> powers{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = begin != end && *begin == '-';
    const char* at = negative ? begin + 1 : begin;
    std::uint64_t digits = 0;
    const auto take_digits = [&] {
        const char* const first = at;
        for (; at != end && static_cast<unsigned char>(*at - '0') < 10; ++at) {
            digits = digits * 10 + static_cast<unsigned char>(*at - '0');
        }
        return static_cast<std::size_t>(at - first);
    };
    const std::size_t whole = take_digits();
    std::size_t decimals = 0;
    if (at != end && *at == '.') {
        ++at;
        decimals = take_digits();
    }
    if (whole == 0 || whole + decimals >= powers.size() ||
        (at != end && (*at == 'e' || *at == 'E'))) {
        return scan_any_number(begin, end, value);
    }
    const double size = static_cast<double>(static_cast<std::int64_t>(digits)) / powers[decimals];
    value = negative ? -size : size;
    return at;
}

/// Room that print_number needs.
inline constexpr std::size_t max_number_length = 32;

/// Prints the value rounded to six decimals, without trailing zeros or "-0", and returns the end.
/// Throws an Error if the value is not finite.
char* print_number(char* out, double value);
[[nodiscard]] std::string number_text(double value);

} // namespace pcbx
