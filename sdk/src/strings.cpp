#include <pcbx/support/encoding.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <utility>

namespace pcbx {
namespace {

constexpr char lower_letter(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c;
}

constexpr char upper_letter(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - ('a' - 'A')) : c;
}

std::string_view without_leading_zeros(std::string_view digits) {
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> older(b.size() + 1);
    std::vector<std::size_t> previous(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            row[j] = i == 0 || j == 0
                         ? i + j
                         : std::min({previous[j] + 1, row[j - 1] + 1,
                                     previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
        older.swap(previous);
        previous.swap(row);
    }
    return previous.back();
}

bool is_white(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }

std::string_view without_indent(std::string_view text) {
    return {std::ranges::find_if_not(text, is_white), text.end()};
}

} // namespace

std::string_view trimmed(std::string_view text) {
    text = without_indent(text);
    while (!text.empty() && is_white(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string_view take_line(std::string_view& text) {
    text = without_indent(text);
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(line.size());
    return trimmed(line);
}

std::string_view take_digits(std::string_view& text) {
    const auto digits = text.substr(0, std::ranges::find_if_not(text, is_digit) - text.begin());
    text.remove_prefix(digits.size());
    return digits;
}

std::string lower_case(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(), lower_letter);
    return result;
}

std::string upper_case(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(), upper_letter);
    return result;
}

bool equal_ignoring_case(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, {}, lower_letter, lower_letter);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = text.find(separator); end != std::string_view::npos;
         end = text.find(separator)) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(text);
    return pieces;
}

std::string joined(std::span<const std::string> pieces, std::string_view separator) {
    std::string text;
    for (const std::string& piece : pieces) {
        text += &piece == pieces.data() ? std::string_view() : separator;
        text += piece;
    }
    return text;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos && !from.empty();
         at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    result += text;
    return result;
}

std::optional<double> parse_number(std::string_view text) {
    // A footprint's numbers may be read again for each of its parts.
    if (constexpr std::size_t longest = 400; text.size() > longest) {
        return std::nullopt;
    }
    text = trimmed(text);
    const char* const begin = text.data();
    const char* const end = begin + text.size();
    double value = 0;
    if (text.empty() || scan_number(begin, end, value) != end) {
        return std::nullopt;
    }
    return value;
}

std::optional<bool> parse_boolean(std::string_view text) {
    const std::string word = lower_case(text);
    if (word == "true" || word == "1" || word == "yes" || word == "on") {
        return true;
    }
    if (word == "false" || word == "0" || word == "no" || word == "off") {
        return false;
    }
    return std::nullopt;
}

bool natural_less(std::string_view a, std::string_view b) {
    while (!a.empty() && !b.empty()) {
        if (is_digit(a.front()) != is_digit(b.front())) {
            return is_digit(a.front());
        }
        if (is_digit(a.front())) {
            const std::string_view first = without_leading_zeros(take_digits(a));
            const std::string_view second = without_leading_zeros(take_digits(b));
            if (first != second) {
                return std::pair(first.size(), first) < std::pair(second.size(), second);
            }
            continue;
        }
        const auto first = static_cast<unsigned char>(lower_letter(a.front()));
        const auto second = static_cast<unsigned char>(lower_letter(b.front()));
        if (first != second) {
            return first < second;
        }
        a.remove_prefix(1);
        b.remove_prefix(1);
    }
    return !b.empty();
}

std::string suggestion(std::string_view typed, std::span<const std::string> candidates) {
    const std::string wanted = lower_case(typed);
    const std::size_t furthest = std::max<std::size_t>(1, (wanted.size() + 1) / 3);
    const std::string* best = nullptr;
    std::size_t best_distance = furthest + 2;
    for (const std::string& candidate : candidates) {
        const std::string offered = lower_case(candidate);
        const auto [shorter, longer] = std::minmax({wanted.size(), offered.size()});
        std::size_t edits = longer - shorter > furthest ? longer : edit_distance(wanted, offered);
        if (edits > furthest) {
            // A piece of a name is a match too, but a worse one than any slip of the finger.
            const bool is_piece = wanted.size() > 2 && offered.find(wanted) != std::string::npos;
            edits = furthest + (is_piece ? 1 : 2);
        }
        if (edits < best_distance) {
            best = &candidate;
            best_distance = edits;
        }
    }
    return best == nullptr ? "" : "; did you mean '" + *best + "'?";
}

std::string escaped_markup(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        switch (const char32_t character = take_character(text)) {
        case '&': result += "&amp;"; break;
        case '<': result += "&lt;"; break;
        case '>': result += "&gt;"; break;
        case '"': result += "&quot;"; break;
        case '\'': result += "&#39;"; break;
        default:
            const bool allowed = character >= ' ' ? character != 0xFFFE && character != 0xFFFF
                                                  : character == '\n' || character == '\t';
            append_utf8(result, allowed ? character : U' ');
        }
    }
    return result;
}

} // namespace pcbx
