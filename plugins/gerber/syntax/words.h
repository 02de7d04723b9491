// Tests against lists of words, which are written as one text with spaces between them.
#pragma once

#include <algorithm>
#include <string_view>

namespace pcbx::gerber {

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
