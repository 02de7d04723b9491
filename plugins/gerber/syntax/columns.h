// Tables whose columns are parted by spaces.
#pragma once

#include <pcbx/support/csv_reader.h>

#include <string_view>
#include <vector>

namespace pcbx::gerber {

/// One row for each line that is not blank. With a space as the separator, a run of white space
/// parts the cells, and quotation marks keep words together.
[[nodiscard]] std::vector<CsvRow> split_lines(std::string_view text, char separator);

} // namespace pcbx::gerber
