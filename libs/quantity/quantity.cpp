#include "quantity.h"

#include <pcbx/support/field_text.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace pcbx {
namespace {

template <typename Meaning>
using Spelling = std::pair<std::string_view, Meaning>;

// A spelling stands before those that it begins with. Micro and ohm have two code points each.
constexpr auto prefixes = std::to_array<Spelling<int>>({{"pico", -12},
                                                        {"nano", -9},
                                                        {"micro", -6},
                                                        {"milli", -3},
                                                        {"kilo", 3},
                                                        {"mega", 6},
                                                        {"meg", 6},
                                                        {"giga", 9},
                                                        {"p", -12},
                                                        {"n", -9},
                                                        {"u", -6},
                                                        {"\u00B5", -6},
                                                        {"\u03BC", -6},
                                                        {"m", -3},
                                                        {"k", 3},
                                                        {"g", 9}});
constexpr auto measures = std::to_array<Spelling<Measure>>({{"ohms", Measure::ohm},
                                                            {"ohm", Measure::ohm},
                                                            {"r", Measure::ohm},
                                                            {"\u03A9", Measure::ohm},
                                                            {"\u2126", Measure::ohm},
                                                            {"\u03C9", Measure::ohm},
                                                            {"farad", Measure::farad},
                                                            {"f", Measure::farad},
                                                            {"henry", Measure::henry},
                                                            {"h", Measure::henry}});

constexpr std::string_view rating_separators = " /_";

/// Removes one of the words, in any case, and the spaces before it.
template <typename Meaning, std::size_t Count>
Meaning take_word(std::string_view& text, const std::array<Spelling<Meaning>, Count>& words,
                  Meaning otherwise) {
    const std::string_view rest = trimmed(text);
    for (const auto& [word, meaning] : words) {
        if (equal_ignoring_case(rest.substr(0, word.size()), word)) {
            text = rest.substr(word.size());
            return meaning;
        }
    }
    return otherwise;
}

/// The power of ten. Case tells milli from mega, and nothing else.
int take_prefix(std::string_view& text) {
    const std::string_view before = trimmed(text);
    const int power = take_word(text, prefixes, 0);
    return before.starts_with('M') && before.size() == text.size() + 1 ? 6 : power;
}

std::string magnitude_of(std::string_view whole, std::string_view decimals, int power) {
    const std::string digits = std::string(whole).append(decimals);
    const std::size_t first = digits.find_first_not_of('0');
    if (first == std::string::npos) {
        return "0";
    }
    const std::size_t end = digits.find_last_not_of('0') + 1;
    const auto exponent = power + std::ssize(whole) - static_cast<std::ptrdiff_t>(end);
    return digits.substr(first, end - first) + 'e' + std::to_string(exponent);
}

std::optional<Quantity> parse_bare_quantity(std::string_view text) {
    // Below one ohm the R stands first.
    const bool starts_with_ohm = text.size() > 1 && text.size() < 5 && text.front() == 'R' &&
                                 std::ranges::all_of(text.substr(1), is_digit);
    if (starts_with_ohm) {
        return Quantity{magnitude_of("", text.substr(1), 0), Measure::ohm};
    }
    const std::string_view whole = take_digits(text);
    std::string_view decimals;
    const bool has_comma = text.starts_with(',');
    const bool has_point = has_comma || text.starts_with('.');
    if (has_point) {
        text.remove_prefix(1);
        decimals = take_digits(text);
    }
    // "4,700" is 4.7 to some and 4700 to others.
    const bool ambiguous =
        has_comma && decimals.size() == 3 && !whole.empty() && !whole.starts_with('0');
    if (ambiguous || (whole.empty() && decimals.empty())) {
        return std::nullopt;
    }

    const int power = take_prefix(text);
    Measure measure = take_word(text, measures, Measure::unknown);
    if (!has_point) {
        decimals = take_digits(text);
        // 1N540 and 1N5400 are two diodes, and 74F10 and 74F100 two gates.
        const bool unit_as_point = power == 0 && measure != Measure::ohm && !decimals.empty();
        if ((power == -9 && decimals.size() > 2 && decimals.ends_with('0')) ||
            (unit_as_point && (whole.size() > 1 || decimals.size() > 1))) {
            return std::nullopt;
        }
    }
    if (measure == Measure::unknown) {
        measure = take_word(text, measures, Measure::unknown);
    }
    if (!text.empty()) {
        return std::nullopt;
    }
    return Quantity{magnitude_of(whole, decimals, power), measure};
}

/// Case matters only in an M, which may be milli or mega.
std::string ratings_in(std::string_view text) {
    std::string ratings;
    for (const char c : text) {
        if (rating_separators.find(c) == std::string_view::npos) {
            ratings += c == 'M' ? "M" : lower_case({&c, 1});
        } else if (!ratings.empty() && ratings.back() != ' ') {
            ratings += ' ';
        }
    }
    return std::string(trimmed(ratings));
}

} // namespace

std::optional<Quantity> parse_quantity(std::string_view text) {
    // Values that were pasted from a data sheet may hold no-break spaces.
    const std::string spaced = replaced(replaced(text, "\u00A0", " "), "\u202F", " ");
    text = trimmed(spaced);
    if (std::optional<Quantity> quantity = parse_bare_quantity(text)) {
        return quantity;
    }
    // The quantity may be two words, as in "10 uF 16V". A bare number may begin any name.
    const std::size_t first = text.find_first_of(rating_separators);
    if (first == std::string_view::npos) {
        return std::nullopt;
    }
    for (const std::size_t end : {text.find_first_of(rating_separators, first + 1), first}) {
        const std::string_view head = text.substr(0, end);
        std::optional<Quantity> quantity = parse_bare_quantity(head);
        if (quantity && end != std::string_view::npos && !parse_number(head) &&
            (end == first || !is_digit(head.back()))) {
            quantity->ratings = ratings_in(text.substr(end));
            return quantity;
        }
    }
    return std::nullopt;
}

Measure measure_of_reference(std::string_view reference) {
    const std::string prefix = upper_case(prefix_of(reference));
    if (prefix == "R" || prefix == "RV") {
        return Measure::ohm;
    }
    if (prefix == "C") {
        return Measure::farad;
    }
    return prefix == "L" ? Measure::henry : Measure::unknown;
}

bool same_value(std::string_view a, std::string_view b) {
    const auto first = parse_quantity(a);
    const auto second = parse_quantity(b);
    if (!first || !second) {
        return trimmed(a) == trimmed(b);
    }
    return first->magnitude == second->magnitude && first->ratings == second->ratings &&
           (first->measure == second->measure || first->measure == Measure::unknown ||
            second->measure == Measure::unknown);
}

bool contradicts(std::string_view remark, std::string_view value) {
    const auto first = parse_quantity(remark);
    const auto second = parse_quantity(value);
    if (first && second) {
        return first->magnitude != second->magnitude;
    }
    const auto is_name = [](std::string_view text) {
        constexpr std::size_t longest = 64;
        return text.size() < longest && text.find(' ') == std::string_view::npos &&
               std::ranges::any_of(text, is_digit);
    };
    const std::string a = bare_name(remark);
    const std::string b = bare_name(value);
    return !first && !second && is_name(remark) && is_name(value) &&
           a.find(b) == std::string::npos && b.find(a) == std::string::npos;
}

} // namespace pcbx
