// Lines, and tests against lists of words that are written as one text with spaces between them.
#pragma once

#include <pcbx/support/strings.h>

#include <algorithm>
#include <string_view>

namespace pcbx::gerber {

/// As take_line, but a carriage return alone ends a line too, as it does in files from old Macs.
inline std::string_view next_line(std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(line.size());
    return trimmed(line);
}

template <typename Test>
constexpr bool any_word(std::string_view words, Test test) {
    while (!words.empty()) {
        const std::size_t end = std::min(words.find(' '), words.size());
        if (test(words.substr(0, end))) {
            return true;
        }
        words.remove_prefix(std::min(end + 1, words.size()));
    }
    return false;
}

constexpr bool is_among(std::string_view wanted, std::string_view words) {
    return any_word(words, [&](std::string_view word) { return word == wanted; });
}

/// Whether one of the words occurs anywhere in the text.
constexpr bool mentions_any(std::string_view text, std::string_view words) {
    return any_word(
        words, [&](std::string_view word) { return text.find(word) != std::string_view::npos; });
}

} // namespace pcbx::gerber
