// Reads tables as spreadsheets and people save them. Link pcbx::csv.
#pragma once

#include <pcbx/diagnostic.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

struct CsvRow {
    std::uint64_t line = 0;
    std::vector<std::string> cells; ///< Trimmed. The last is not empty.

    /// Empty beyond the last.
    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? cells[column] : std::string_view();
    }
};

/// The rows of UTF-8 text that hold anything. Cells are parted by tabs, semicolons, commas or bars:
/// by the first of these that gives the most rows that `makes_sense` accepts.
[[nodiscard]] std::vector<CsvRow> read_csv(std::string_view text, const Place& origin,
                                           const std::function<bool(const CsvRow&)>& makes_sense);

} // namespace pcbx
