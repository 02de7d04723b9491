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
};

/// Nothing unless the whole text is one number with an optional prefix and unit, such as "4k7".
[[nodiscard]] std::optional<Quantity> parse_quantity(std::string_view text);

/// What a part called R1, RV1, C1 or L1 is measured in.
[[nodiscard]] Measure measure_of_reference(std::string_view reference);

/// Whether two values are the same text, or quantities that nothing in them tells apart.
[[nodiscard]] bool same_value(std::string_view a, std::string_view b);

} // namespace pcbx
