#include "syntax/columns.h"

#include "syntax/words.h"

#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::gerber {
namespace {

std::vector<std::string> words_of(std::string_view line) {
    std::vector<std::string> words;
    while (!(line = trimmed(line)).empty()) {
        std::size_t end = std::min(line.find_first_of(" \t"), line.size());
        if (line.starts_with('"')) {
            end = std::min(line.find("\" ", 1), line.size() - (line.ends_with('"') ? 1 : 0));
            words.emplace_back(line.substr(1, std::max<std::size_t>(end, 1) - 1));
            end = std::min(end + 1, line.size());
        } else {
            words.emplace_back(line.substr(0, end));
        }
        line.remove_prefix(end);
    }
    return words;
}

} // namespace

std::vector<CsvRow> split_lines(std::string_view text, char separator) {
    std::vector<CsvRow> rows;
    std::uint64_t number = 1;
    const std::string_view whole = text;
    std::size_t counted = 0;
    for (std::string_view line; !(line = next_line(text)).empty();) {
        const auto offset = static_cast<std::size_t>(line.data() - whole.data());
        number += static_cast<std::uint64_t>(
            std::ranges::count(whole.substr(counted, offset - counted), '\n'));
        counted = offset;
        CsvRow& row = rows.emplace_back(CsvRow{number});
        if (separator == ' ') {
            row.cells = words_of(line);
            continue;
        }
        for (const std::string_view cell : split(line, separator)) {
            row.cells.emplace_back(trimmed(cell));
        }
    }
    return rows;
}

} // namespace pcbx::gerber
