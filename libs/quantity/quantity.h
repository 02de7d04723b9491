// Reads the values of resistors, capacitors and inductors.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pcbx {

enum class Measure : char { unknown = '?', ohm = 'R', farad = 'F', henry = 'H' };

struct Quantity {
    std::string magnitude; ///< Exact, and the same for every way to write one number.
    Measure measure = Measure::unknown;
    std::string ratings; ///< What follows, such as "16V" or "1%", the same however it is spelled.
};

/// Nothing unless the text is one number with an optional prefix and unit, such as "4k7", alone or
/// followed by ratings, as in "10uF/16V X7R".
[[nodiscard]] std::optional<Quantity> parse_quantity(std::string_view text);

/// What a part called R1, RV1, C1 or L1 is measured in.
[[nodiscard]] Measure measure_of_reference(std::string_view reference);

/// Whether two values are the same text, or quantities that nothing in them tells apart.
[[nodiscard]] bool same_value(std::string_view a, std::string_view b);

/// Whether a text that may be a mere remark is surely not that value: both begin with quantities
/// that differ, or each is one word with digits, such as a part's name, and neither holds the
/// other.
[[nodiscard]] bool contradicts(std::string_view remark, std::string_view value);

} // namespace pcbx
