#include "corrections.h"

#include <pcbx/support/csv_reader.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <map>
#include <regex>
#include <span>
#include <string>
#include <utility>

namespace pcbx::placement_csv {
namespace {

/// std::regex recurses for each character of the pattern and of the name.
constexpr std::size_t max_name_length = 250;

/// Without backtracking, where the library can: that takes exponential time on some patterns.
#ifdef __GLIBCXX__
constexpr auto matching = std::regex::ECMAScript | std::regex_constants::__polynomial;
#else
constexpr auto matching = std::regex::ECMAScript;
#endif

struct Rule {
    std::regex pattern;
    Correction correction;
};

struct Columns {
    std::size_t footprint = 0;
    std::size_t angle = 1;
    std::optional<std::size_t> x = 2;
    std::optional<std::size_t> y = 3;
};

std::optional<std::size_t> offset_column(const CsvRow& header, std::string_view axis) {
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
        std::string heading = bare_name(header.cells[column]);
        for (const std::string_view word : {"position", "offset", "delta", "mm"}) {
            heading = replaced(heading, word, "");
        }
        if (heading == axis) {
            return column;
        }
    }
    return std::nullopt;
}

/// Nothing unless the row is a header.
std::optional<Columns> columns_named_in(const CsvRow& row) {
    const auto column_with = [&](std::initializer_list<std::string_view> words) -> std::size_t {
        for (const std::string_view word : words) {
            for (std::size_t column = 0; column < row.cells.size(); ++column) {
                if (lower_case(row.cells[column]).find(word) != std::string::npos) {
                    return column;
                }
            }
        }
        return row.cells.size();
    };
    const Columns columns{column_with({"footprint", "package", "pattern", "regex", "name"}),
                          column_with({"angle", "rot", "correction", "degree"}),
                          offset_column(row, "x"), offset_column(row, "y")};
    if (columns.footprint == columns.angle ||
        std::max(columns.footprint, columns.angle) == row.cells.size() ||
        std::ranges::any_of(
            row.cells, [](const std::string& cell) { return parse_angle(cell).has_value(); })) {
        return std::nullopt;
    }
    return columns;
}

bool is_header(const CsvRow& row) { return columns_named_in(row).has_value(); }

bool has_angle(const CsvRow& row) {
    return row.cells.size() > 1 && (parse_angle(row.cells[0]) || parse_angle(row.cells[1]));
}

/// These may be offsets under headings that we do not know.
bool has_unused_numbers(const CsvRow& row, const Columns& columns) {
    const auto unused = [&](std::size_t column) {
        return column != columns.x && column != columns.y && column != columns.footprint &&
               parse_angle(row.cell(column)).value_or(0) != 0;
    };
    return unused(columns.angle + 1) || unused(columns.angle + 2);
}

/// Without a header, what follows the angle may be a remark.
double offset_in(const CsvRow& row, std::optional<std::size_t> column, bool has_header,
                 const Place& place) {
    const std::string_view text = column ? row.cell(*column) : "";
    const std::optional<double> offset =
        parse_number(replaced(replaced(text, "\u2212", "-"), ",", "."));
    if (!offset && has_header && !is_blank(text)) {
        throw Error(fmt::format("expected an offset in millimetres, not '{}'", text), place);
    }
    return offset.value_or(0);
}

/// Tables from other tools hold regular expressions, which begin with ^.
std::regex pattern_of(std::string_view text, const Place& place) {
    if (text.size() > max_name_length) {
        throw Error(fmt::format("a pattern may have at most {} characters", max_name_length),
                    place);
    }
    // Each one inside another multiplies the time.
    if (replaced(replaced(text, "(?=", ""), "(?!", "").size() + 3 < text.size()) {
        throw Error("a regular expression may look ahead only once", place);
    }
    std::string expression(text);
    if (!text.starts_with('^')) {
        expression = "^";
        for (const char c : text) {
            const bool special =
                std::string_view("\\^$.|+()[]{}").find(c) != std::string_view::npos;
            expression += c == '*' ? ".*" : c == '?' ? "." : std::string(special ? "\\" : "") + c;
        }
        expression += '$';
    }
    try {
        return std::regex(expression, matching | std::regex::icase | std::regex::nosubs);
    } catch (const std::regex_error&) {
        throw Error(fmt::format("'{}' is no valid regular expression", text), place);
    }
}

std::vector<Rule> read_rules(std::string_view option, Context& context) {
    const Place origin{.file = context.options().text(option)};
    const DecodedText text(context.read_file(option), context, origin);
    const std::vector<CsvRow> rows = read_csv(
        text.view(), origin, [](const CsvRow& row) { return is_header(row) || has_angle(row); });
    const auto first_rule = std::ranges::find_if(rows, has_angle);
    const auto header = std::find_if(rows.begin(), first_rule, is_header);
    const bool has_header = header != first_rule;
    const Columns columns = has_header ? *columns_named_in(*header) : Columns{};

    std::vector<Rule> rules;
    std::size_t with_unused = 0;
    for (const CsvRow& row : std::span(has_header ? header + 1 : rows.begin(), rows.end())) {
        if (row.cell(0).starts_with('#') || row.cell(0).starts_with("sep=") || is_header(row)) {
            continue;
        }
        const Place place{.line = row.line, .file = origin.file};
        const std::string_view footprint = row.cell(columns.footprint);
        const std::optional<double> angle = parse_angle(row.cell(columns.angle));
        if (footprint.empty() || !angle) {
            throw Error(fmt::format("expected a footprint and an angle{}, not '{}' and '{}'",
                                    has_header || !rules.empty()
                                        ? ""
                                        : ", or the headings Footprint and Angle",
                                    footprint, row.cell(columns.angle)),
                        place);
        }
        rules.push_back({pattern_of(footprint, place),
                         {*angle,
                          {offset_in(row, columns.x, has_header, place),
                           offset_in(row, columns.y, has_header, place)}}});
        with_unused += has_unused_numbers(row, columns) ? 1 : 0;
    }
    if (rules.empty()) {
        throw Error("no row has a footprint and an angle", origin);
    }
    if (with_unused != 0) {
        context.warn_as("unused-correction",
                        fmt::format("{} row(s) have numbers after the angle that are not used; "
                                    "offsets are headed X and Y",
                                    with_unused),
                        origin);
    }
    return rules;
}

Correction correction_for(const std::vector<Rule>& rules, const Part& part, Context& context) {
    constexpr std::uint64_t bytes_per_try = 512;
    constexpr auto from_start = std::regex_constants::match_continuous;
    const std::string name = part.footprint.substr(0, max_name_length);
    const std::string full_name = (part.library + ':' + name).substr(0, max_name_length);
    const auto rule = std::ranges::find_if(rules, [&](const Rule& candidate) {
        context.charge_geometry(bytes_per_try);
        return std::regex_search(name, candidate.pattern, from_start) ||
               std::regex_search(full_name, candidate.pattern, from_start);
    });
    return rule == rules.end() ? Correction{} : rule->correction;
}

} // namespace

std::optional<double> parse_angle(std::string_view text) {
    // With a typeset minus, a decimal comma or a degree sign.
    return parse_number(replaced(replaced(replaced(text, "\u2212", "-"), ",", "."), "\u00B0", ""));
}

std::vector<Correction> corrections_of(const Board& board, std::string_view option,
                                       Context& context) {
    std::vector<Correction> corrections(board.parts.size());
    if (!context.options().given(option)) {
        return corrections;
    }
    const std::vector<Rule> rules = read_rules(option, context);
    std::map<std::pair<std::string_view, std::string_view>, Correction> known;
    std::ranges::transform(board.parts, corrections.begin(), [&](const Part& part) {
        const auto [entry, is_new] = known.try_emplace({part.library, part.footprint});
        if (is_new) {
            entry->second = correction_for(rules, part, context);
        }
        return entry->second;
    });
    return corrections;
}

} // namespace pcbx::placement_csv
