// What the columns and the cells of a placement file mean.
#pragma once

#include "records/placements.h"

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::gerber {

inline constexpr std::size_t no_column = static_cast<std::size_t>(-1);

struct Columns {
    std::size_t reference = no_column;
    std::size_t x = no_column;
    std::size_t y = no_column;
    std::size_t angle = no_column;
    std::size_t side = no_column;
    std::size_t value = no_column;
    std::size_t footprint = no_column;
    std::size_t pin_x = no_column;
    std::size_t pin_y = no_column;
    std::vector<std::size_t> fields;
    std::vector<std::string> headings;
    Dialect dialect = Dialect::other;
    std::optional<double> unit;
};

/// Nothing if the row is not the headings of a placement file.
[[nodiscard]] std::optional<Columns> columns_under(const CsvRow& row);

struct Length {
    double value = 0;
    std::optional<double> unit; ///< In millimetres.
};

/// Such as "25.4", "25,4" or "1000mil".
[[nodiscard]] std::optional<Length> length_in(std::string_view cell);
[[nodiscard]] std::optional<double> angle_in(std::string_view cell);
[[nodiscard]] std::optional<Side> side_in(std::string_view cell);
/// The size in millimetres of a unit such as "mm" or "MILS".
[[nodiscard]] std::optional<double> unit_named(std::string_view word);

} // namespace pcbx::gerber
