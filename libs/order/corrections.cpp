#include "corrections.h"

#include "embedded/builtin_rotations.h"
#include "options.h"

#include <pcbx/support/csv_reader.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <map>
#include <regex>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::order {

struct Rule {
    std::regex pattern;
    Correction correction;
    /// In a table of kicad-jlcpcb-tools: the pattern, where it reaches the end of the text.
    std::optional<std::regex> to_the_end;
};

namespace {

/// std::regex recurses for each character of the pattern and of the name.
constexpr std::size_t max_name_length = 250;

/// Without backtracking, where the library can: that takes exponential time on some patterns.
#ifdef __GLIBCXX__
constexpr auto matching = std::regex::ECMAScript | std::regex_constants::__polynomial;
#else
constexpr auto matching = std::regex::ECMAScript;
#endif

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

/// kicad-jlcpcb-tools exports this header. Its patterns are regular expressions that may match
/// anywhere, and its Y points down.
bool is_jlcpcb_tools_header(const CsvRow& row) {
    return bare_name(joined(row.cells, "")) == "patternrotationoffsetxoffsety";
}

std::regex compiled(const std::string& expression, std::string_view text, const Place& place,
                    std::regex::flag_type flags = {}) {
    if (text.size() > max_name_length) {
        throw Error(fmt::format("a pattern may have at most {} characters", max_name_length),
                    place);
    }
    // Each one inside another multiplies the time.
    if (replaced(replaced(text, "(?=", ""), "(?!", "").size() + 3 < text.size()) {
        throw Error("a regular expression may look ahead only once", place);
    }
    try {
        return std::regex(expression, matching | flags | std::regex::nosubs);
    } catch (const std::regex_error&) {
        throw Error(fmt::format("'{}' is no valid regular expression", text), place);
    }
}

/// Tables from other tools hold regular expressions, which begin with ^ or hold .* somewhere.
Rule rule_of(std::string_view text, Correction correction, bool anywhere, const Place& place) {
    if (anywhere && !text.starts_with('*')) {
        const std::string expression = ".*(?:" + std::string(text) + ')';
        correction.offset.y = -correction.offset.y;
        return {compiled(expression, text, place), correction,
                compiled(expression + '$', text, place)};
    }
    std::string expression(text);
    if (!text.starts_with('^') && text.find(".*") == std::string_view::npos) {
        expression = "^";
        for (const char c : text) {
            const bool special =
                std::string_view("\\^$.|+()[]{}").find(c) != std::string_view::npos;
            expression += c == '*' ? ".*" : c == '?' ? "." : std::string(special ? "\\" : "") + c;
        }
        expression += '$';
    }
    return {compiled(expression, text, place, std::regex::icase), correction};
}

std::vector<Rule> read_rules(Context& context) {
    const Place origin{.file = context.options().text(corrections_option.name)};
    const DecodedText text(origin.file == "builtin" ? embedded::builtin_rotations()
                                                    : context.read_file(corrections_option.name),
                           context, origin);
    const std::vector<CsvRow> rows = read_csv(
        text.view(), origin, [](const CsvRow& row) { return is_header(row) || has_angle(row); });
    const auto first_rule = std::ranges::find_if(rows, has_angle);
    const auto header = std::find_if(rows.begin(), first_rule, is_header);
    const bool has_header = header != first_rule;
    const Columns columns = has_header ? *columns_named_in(*header) : Columns{};
    const bool anywhere = has_header && is_jlcpcb_tools_header(*header);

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
        const Point offset{offset_in(row, columns.x, has_header, place),
                           offset_in(row, columns.y, has_header, place)};
        rules.push_back(rule_of(footprint, {*angle, offset}, anywhere, place));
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

/// The first rule that matches one of the names, though one that reaches a name's end comes first.
const Rule* rule_for(const std::vector<Rule>& rules, std::initializer_list<std::string> names,
                     Context& context) {
    constexpr std::uint64_t bytes_per_character = 8;
    const Rule* partial = nullptr;
    for (const Rule& rule : rules) {
        for (const std::string& whole : names) {
            const std::string name = whole.substr(0, max_name_length);
            context.charge_geometry(rule.to_the_end ? (name.size() + 8) * bytes_per_character
                                                    : 256);
            const auto matches = [&](const std::regex& pattern) {
                return std::regex_search(name, pattern, std::regex_constants::match_continuous);
            };
            if (!matches(rule.pattern)) {
                continue;
            }
            if (!rule.to_the_end || matches(*rule.to_the_end)) {
                return &rule;
            }
            partial = partial != nullptr ? partial : &rule;
        }
    }
    return partial;
}

} // namespace

std::optional<double> parse_angle(std::string_view text) {
    // With a typeset minus, a decimal comma or a degree sign.
    return parse_number(replaced(replaced(replaced(text, "\u2212", "-"), ",", "."), "\u00B0", ""));
}

struct CorrectionTable::State {
    Context* context = nullptr;
    std::vector<Rule> rules;
    bool is_of_jlcpcb_tools = false;
    std::map<std::string, const Rule*> known;
};

CorrectionTable::CorrectionTable(Context& context) : state_(std::make_unique<State>()) {
    state_->context = &context;
    if (context.options().given(corrections_option.name)) {
        state_->rules = read_rules(context);
    }
    state_->is_of_jlcpcb_tools = std::ranges::any_of(
        state_->rules, [](const Rule& rule) { return rule.to_the_end.has_value(); });
}

CorrectionTable::~CorrectionTable() = default;

std::optional<Correction> CorrectionTable::find(const Part& part) {
    const auto look_up = [&](std::initializer_list<std::string> names) {
        const auto [entry, is_new] = state_->known.try_emplace(*std::rbegin(names));
        if (is_new) {
            entry->second = rule_for(state_->rules, names, *state_->context);
        }
        return entry->second;
    };
    const Rule* rule = nullptr;
    if (state_->is_of_jlcpcb_tools) {
        for (const std::string* text : {&part.reference, &part.value, &part.footprint}) {
            rule = rule != nullptr ? rule : look_up({*text});
        }
    } else if (!state_->rules.empty()) {
        rule = look_up({part.footprint, part.library + ':' + part.footprint});
    }
    return rule != nullptr ? std::optional(rule->correction) : std::nullopt;
}

} // namespace pcbx::order
