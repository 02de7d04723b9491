#include "csv_output.h"

#include <pcbx/support/output.h>
#include <pcbx/support/strings.h>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace pcbx::tables {
namespace {

bool could_be_formula(std::string_view text) {
    return text.find_first_of("\t\r") == 0 ||
           (trimmed(text).find_first_of("=+-@") == 0 && !parse_number(text));
}

enum class Guard : std::uint8_t { none, calls, all };

/// A value such as +5V calls no function and names no other sheet or program.
bool needs_guard(std::string_view text, Guard guard) {
    return guard != Guard::none && could_be_formula(text) &&
           (guard == Guard::all || trimmed(text).starts_with('=') ||
            text.find_first_of("(|!") != std::string_view::npos);
}

void write_quoted(TextOutput& out, std::string_view text, Guard guard) {
    out << (needs_guard(text, guard) ? "\"'" : "\"") << replaced(text, "\"", "\"\"") << '"';
}

} // namespace

void write_csv(const Table& table, const Options& options, Sink& sink) {
    const bool is_lenient = table.for_upload && !options.given(guard_option.name);
    const Guard guard = !options.flag(guard_option.name) ? Guard::none
                        : is_lenient                     ? Guard::calls
                                                         : Guard::all;
    TextOutput out(sink);
    if (table.byte_order_mark) {
        out << "\xEF\xBB\xBF";
    }
    std::string_view separator;
    for (const Column& column : table.columns) {
        out << separator;
        if (could_be_formula(column.heading) ||
            column.heading.find_first_of("\",;\r\n") != std::string::npos) {
            write_quoted(out, column.heading, guard);
        } else {
            out << column.heading;
        }
        separator = ",";
    }
    for (const std::vector<std::string>& row : table.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            out << (column == 0 ? '\n' : ',');
            if (table.columns[column].holds == Holds::board_text) {
                write_quoted(out, row[column], guard);
            } else {
                out << row[column];
            }
        }
    }
    out << '\n';
    out.flush();
}

} // namespace pcbx::tables
