#include "mutator.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace pcbx::fuzz {
namespace {

constexpr std::array edge_numbers{
    "0",          "1",      "-1",      "2",         "3",         "32",         "90",
    "180",        "360",    "-360",    "359.99999", "255",       "65536",      "1e-9",
    "1e-300",     "0.0001", "1000000", "-1000000",  "999999999", "2147483648", "-2147483649",
    "4294967296", "1e19",   "1e308",   "-1e308",    "nan",       "inf",        ""};
constexpr std::array<std::uint32_t, 9> edge_integers{
    0, 1, 0xFF, 0xFFFF, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF, 0x7FF00000, 0x7FE00000};
constexpr std::array odd_texts{"\xC3",
                               "\xFF",
                               "\xCE\xA9",
                               "\xED\xA0\x80",
                               "\xF0\x9F\x94\x8C",
                               "\\n",
                               "\\ud800",
                               "&#0;",
                               "&#xD800;",
                               "${",
                               "~{",
                               "}",
                               "\\",
                               "'",
                               "\x01"};

bool in_word(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool in_number(char c) { return is_digit(c) || c == '.' || c == '-'; }
bool in_line(char c) { return c != '\n'; }

/// The run of such characters that is at `at`, or next after it.
std::string_view run_from(std::string_view text, std::size_t at, bool (*belongs)(char)) {
    while (at < text.size() && !belongs(text[at])) {
        ++at;
    }
    std::size_t end = at;
    while (end < text.size() && belongs(text[end])) {
        ++end;
    }
    while (at > 0 && belongs(text[at - 1])) {
        --at;
    }
    return text.substr(at, end - at);
}

template <typename Items>
const auto& any_of(const Items& items, Random& random) {
    return items[random() % items.size()];
}

} // namespace

void Mutator::learn(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view word = run_from(text, at, in_word);
        words_.emplace_back(word);
        at = word.data() + word.size() - text.data();
    }
    std::ranges::sort(words_);
    words_.erase(std::unique(words_.begin(), words_.end()), words_.end());
    // Kept whole, a short text is a record that may span lines.
    constexpr std::size_t longest_record = 1500;
    if (text.size() <= longest_record) {
        lines_.emplace_back(text);
    }
    for (const std::string_view line : split(text, '\n')) {
        lines_.emplace_back(line);
    }
}

std::string Mutator::mutated(std::string input, Random& random) const {
    for (auto count = 1 + random() % 4; count > 0; --count) {
        change(input, random);
    }
    return input;
}

void Mutator::change(std::string& input, Random& random) const {
    const std::size_t at = random() % (input.size() + 1);
    const auto replace = [&](bool (*belongs)(char), const std::string& by) {
        const std::string_view run = run_from(input, at, belongs);
        input.replace(run.data() - input.data(), run.size(), by);
    };
    const std::string line(run_from(input, at, in_line));
    switch (random() % 12) {
    case 0:
    case 1:
    case 2: replace(in_number, any_of(edge_numbers, random)); break;
    case 3: replace(in_number, std::string(run_from(input, random() % (at + 1), in_number))); break;
    case 4:
    case 5: replace(in_word, any_of(words_, random)); break;
    case 6: replace(in_line, ""); break;
    case 7: replace(in_line, line + "\n" + line); break;
    case 8:
    case 9: replace(in_line, line + "\n" + any_of(lines_, random)); break;
    case 10: input.insert(at, any_of(odd_texts, random)); break;
    default:
        const std::uint32_t integer = any_of(edge_integers, random);
        for (std::size_t byte = 0; byte < sizeof integer && at + byte < input.size(); ++byte) {
            input[at + byte] = static_cast<char>(integer >> (8 * byte));
        }
    }
}

} // namespace pcbx::fuzz
