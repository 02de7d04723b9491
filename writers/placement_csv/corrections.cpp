#include "corrections.h"

#include <pcbx/support/csv_reader.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <regex>
#include <string>
#include <utility>

namespace pcbx::placement_csv {
namespace {

/// std::regex recurses for each character of the pattern and of the name.
constexpr std::size_t max_name_length = 250;

struct Rule {
    std::regex pattern;
    double angle = 0;
};

bool has_angle(const CsvRow& row) { return !row.cell(0).empty() && parse_angle(row.cell(1)); }

/// Tables from other tools hold regular expressions, which begin with ^.
std::regex pattern_of(std::string_view text, const Place& place) {
    if (text.size() > max_name_length) {
        throw Error(fmt::format("a pattern may have at most {} characters", max_name_length),
                    place);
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
        return std::regex(expression, std::regex::icase | std::regex::nosubs);
    } catch (const std::regex_error&) {
        throw Error(fmt::format("'{}' is no valid regular expression", text), place);
    }
}

std::vector<Rule> read_rules(std::string_view option, Context& context) {
    const Place origin{.file = context.options().text(option)};
    const DecodedText text(context.read_file(option), context, origin);
    std::vector<Rule> rules;
    std::size_t with_offsets = 0;
    for (const CsvRow& row : read_csv(text.view(), origin, has_angle)) {
        const Place place{.line = row.line, .file = origin.file};
        // Before the first rule, what does not even look like one is a title or the header.
        const bool is_title =
            rules.empty() && !has_angle(row) &&
            (row.cell(0).empty() || row.cell(1).find_first_of("-+0123456789") != 0);
        if (row.cell(0).starts_with('#') || is_title) {
            continue;
        }
        if (!has_angle(row)) {
            throw Error(fmt::format("expected a footprint and an angle, not '{}' and '{}'",
                                    row.cell(0), row.cell(1)),
                        place);
        }
        rules.push_back({pattern_of(row.cell(0), place), *parse_angle(row.cell(1))});
        const auto shifts = [&](std::size_t column) {
            return parse_angle(row.cell(column)).value_or(0) != 0;
        };
        with_offsets += shifts(2) || shifts(3) ? 1 : 0;
    }
    if (rules.empty()) {
        throw Error("no row has a footprint in its first column and an angle in its second",
                    origin);
    }
    if (with_offsets != 0) {
        context.warn(fmt::format("{} row(s) have numbers after the angle; offsets are not applied",
                                 with_offsets),
                     origin);
    }
    return rules;
}

double angle_for(const std::vector<Rule>& rules, const Part& part) {
    const std::string name = part.footprint.substr(0, max_name_length);
    const std::string full_name = (part.library + ':' + name).substr(0, max_name_length);
    const auto rule = std::ranges::find_if(rules, [&](const Rule& candidate) {
        return std::regex_search(name, candidate.pattern) ||
               std::regex_search(full_name, candidate.pattern);
    });
    return rule == rules.end() ? 0 : rule->angle;
}

} // namespace

std::optional<double> parse_angle(std::string_view text) {
    // With a typeset minus, a decimal comma or a degree sign.
    return parse_number(replaced(replaced(replaced(text, "\u2212", "-"), ",", "."), "\u00B0", ""));
}

std::vector<double> corrections_of(const Board& board, std::string_view option, Context& context) {
    std::vector<double> angles(board.parts.size());
    if (!context.options().given(option)) {
        return angles;
    }
    const std::vector<Rule> rules = read_rules(option, context);
    std::map<std::pair<std::string_view, std::string_view>, double> known;
    std::ranges::transform(board.parts, angles.begin(), [&](const Part& part) {
        const auto [entry, is_new] = known.try_emplace({part.library, part.footprint});
        if (is_new) {
            entry->second = angle_for(rules, part);
        }
        return entry->second;
    });
    return angles;
}

} // namespace pcbx::placement_csv
