#include "syntax/cursor.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/numbers.h>

#include <algorithm>
#include <charconv>

namespace pcbx::kicad {
namespace {

/// Removes from `rest` what follows a backslash, and appends what it stands for.
void resolve_escape(std::string_view& rest, std::string& text) {
    constexpr std::string_view letters = "\"\\abfnrtv";
    constexpr std::string_view meanings = "\"\\\a\b\f\n\r\t\v";
    if (const std::size_t known = letters.find(rest.front()); known != std::string_view::npos) {
        text += meanings[known];
        rest.remove_prefix(1);
        return;
    }
    const bool hexadecimal = rest.front() == 'x';
    const std::string_view digits = hexadecimal ? rest.substr(1, 2) : rest.substr(0, 3);
    unsigned code = 0;
    const auto [end, problem] =
        std::from_chars(digits.data(), digits.data() + digits.size(), code, hexadecimal ? 16 : 8);
    if (problem != std::errc()) {
        text += '\\';
        return;
    }
    text += static_cast<char>(code);
    rest.remove_prefix(end - rest.data());
}

} // namespace

std::string Atom::text() const {
    std::size_t backslash = quoted ? raw.find('\\') : std::string_view::npos;
    if (backslash == std::string_view::npos) {
        return std::string(raw);
    }
    std::string text;
    std::string_view rest = raw;
    for (; backslash < rest.size() && backslash + 1 < rest.size(); backslash = rest.find('\\')) {
        text += rest.substr(0, backslash);
        rest.remove_prefix(backslash + 1);
        resolve_escape(rest, text);
    }
    return to_utf8(text.append(rest));
}

Cursor::Cursor(std::string_view text, std::size_t offset, const Limits& limits)
    : text_(text), at_(text.data() + offset), skip_list_(list_skippers().back()),
      max_nesting_(limits.max_nesting) {}

double Cursor::large_number() {
    peek();
    double value = 0;
    const char* const end = scan_number(at_, text_.data() + text_.size(), value);
    if (end == nullptr || !ends_word(*end)) {
        fail_to_find("a number");
    }
    at_ = end;
    return value;
}

double Cursor::any_number() {
    // KiCad's own lengths end at about 2147 mm.
    constexpr double largest_number = 1e5;
    const char* const start = after_blanks(at_);
    const double value = large_number();
    if (std::abs(value) > largest_number) {
        at_ = start;
        fail("the number is out of range");
    }
    return value;
}

void Cursor::skip_to_close() {
    at_ = skip_list_(at_, max_nesting_);
    if (*at_ == '(') {
        fail("lists are nested more than " + std::to_string(max_nesting_) +
             " deep; --max-nesting raises the limit");
    }
    if (*at_ != ')') {
        fail_to_find("')'");
    }
}

void Cursor::fail(const std::string& cause) const { throw Error(cause, place_in(text_, offset())); }

void Cursor::fail_to_find(std::string_view wanted) const {
    const std::string expected = "expected " + std::string(wanted);
    if (offset() >= text_.size()) {
        fail("the file ends too early: " + expected + "; it may have been cut off");
    }
    if (*at_ == 0) {
        fail(expected + ", found a zero byte; the file is damaged");
    }
    constexpr std::size_t longest_shown = 30;
    const auto length = std::clamp<std::size_t>(end_of_word(at_) - at_, 1, longest_shown);
    fail(expected + ", found '" + to_utf8({at_, length}) + "'");
}

} // namespace pcbx::kicad
