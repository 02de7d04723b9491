#include "syntax/columns.h"

#include "syntax/words.h"

#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::gerber {
namespace {

/// Of the text that opens the line. Altium does not escape an inch mark, as in "0.1" Pad".
std::size_t closing_quote(std::string_view line) {
    const std::size_t last = line.size() - (line.ends_with('"') ? 1 : 0);
    std::size_t end = std::min(line.find("\" ", 1), last);
    while (end < last) {
        const std::size_t next = line.find('"', end + 1);
        if (next == std::string_view::npos || line[next - 1] == ' ' || line[next - 1] == '\t' ||
            !is_digit(line[end - 1]) ||
            line.substr(end + 1, next - end).find("  ") != std::string_view::npos) {
            break;
        }
        end = next;
    }
    return end;
}

std::vector<std::string> words_of(std::string_view line) {
    std::vector<std::string> words;
    while (!(line = trimmed(line)).empty()) {
        std::size_t end = std::min(line.find_first_of(" \t"), line.size());
        if (line.starts_with('"')) {
            end = closing_quote(line);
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
