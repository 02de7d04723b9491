#include <pcbx/support/csv_reader.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <utility>

namespace pcbx {
namespace {

/// Drops white space, and the marks that keep a spreadsheet from reading text as a formula.
std::string cleaned(std::string_view raw) {
    const std::string spaced = replaced(replaced(raw, "\u00A0", " "), "\r\n", "\n");
    std::string_view text = trimmed(spaced);
    if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"')) {
        text = text.substr(2, text.size() - 3);
    } else if (text.starts_with('\'') && text.find_first_of("=+-@") == 1) {
        text.remove_prefix(1);
    }
    return std::string(text);
}

class CsvScanner {
public:
    CsvScanner(std::string_view text, char separator) : rest_(text), ends_{separator, '\n', '\r'} {}

    /// False at the end of the text.
    bool next(CsvRow& row) {
        row.cells.clear();
        while (row.cells.empty() && !rest_.empty()) {
            row.line = line_;
            do {
                row.cells.push_back(cleaned(take_cell()));
            } while (take(ends_.front()));
            take('\r');
            take('\n');
            ++line_;
            while (!row.cells.empty() && row.cells.back().empty()) {
                row.cells.pop_back();
            }
        }
        return !row.cells.empty();
    }

    /// The line of a quotation mark that nothing closed, or 0.
    [[nodiscard]] std::uint64_t open_quote() const { return open_quote_; }

private:
    bool take(char wanted) {
        const bool found = rest_.starts_with(wanted);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view take_until(std::string_view stops) {
        const std::string_view piece = rest_.substr(0, rest_.find_first_of(stops));
        rest_.remove_prefix(piece.size());
        return piece;
    }

    std::string take_cell() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
        std::string cell;
        for (bool first = true; take('"'); first = false) {
            cell.append(first ? "" : "\"").append(take_until("\""));
            if (!take('"')) {
                open_quote_ = line_;
            }
        }
        line_ += std::ranges::count(cell, '\n');
        return cell.append(take_until({ends_.data(), ends_.size()}));
    }

    std::string_view rest_;
    std::array<char, 3> ends_;
    std::uint64_t line_ = 1;
    std::uint64_t open_quote_ = 0;
};

char separator_of(std::string_view text, const std::function<bool(const CsvRow&)>& makes_sense) {
    char best = ',';
    std::size_t best_count = 0;
    for (const char separator : {'\t', ';', ',', '|'}) {
        CsvScanner scanner(text, separator);
        std::size_t count = 0;
        for (CsvRow row; scanner.next(row);) {
            count += makes_sense(row) ? 1 : 0;
        }
        if (count > best_count) {
            best = separator;
            best_count = count;
        }
    }
    return best;
}

} // namespace

std::vector<CsvRow> read_csv(std::string_view text, const Place& origin,
                             const std::function<bool(const CsvRow&)>& makes_sense) {
    reject_merge_conflict(text, origin);
    CsvScanner scanner(text, separator_of(text, makes_sense));
    std::vector<CsvRow> rows;
    for (CsvRow row; scanner.next(row);) {
        rows.push_back(std::exchange(row, {}));
    }
    if (scanner.open_quote() != 0) {
        Place place = origin;
        place.line = scanner.open_quote();
        throw Error("a quotation mark is never closed", place);
    }
    return rows;
}

} // namespace pcbx
