#include "cursor.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/numbers.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <utility>

namespace pcbx::board_json {
namespace {

/// Skipping recurses, so this holds however far --max-nesting is raised.
constexpr std::uint64_t deepest_skipped = 2000;

/// The first few characters of the line, for a message.
std::string excerpt_of(std::string_view rest) {
    constexpr std::size_t longest = 24;
    std::string excerpt;
    while (!rest.empty() && excerpt.size() < longest && rest.front() != '\n') {
        const char32_t character = take_character(rest);
        append_utf8(excerpt, character < ' ' ? U'?' : character);
    }
    return excerpt;
}

} // namespace

Cursor::Cursor(std::string_view text, const Limits& limits, Place origin)
    : text_(text), max_depth_(std::min(limits.max_nesting, deepest_skipped)),
      origin_(std::move(origin)) {}

char Cursor::peek() {
    for (; at_ < text_.size(); ++at_) {
        const char c = text_[at_];
        if (c != ' ' && c != '\n' && c != '\r' && c != '\t') {
            return c;
        }
    }
    return '\0';
}

bool Cursor::take_word(std::string_view word) {
    const bool found = peek() == word.front() && text_.substr(at_).starts_with(word);
    at_ += found ? word.size() : 0;
    return found;
}

void Cursor::expect(char wanted, std::string_view description) {
    if (peek() != wanted) {
        fail_to_find(description);
    }
    ++at_;
}

bool Cursor::open(char opening, char closing) {
    expect(opening, opening == '[' ? "an array" : "an object");
    const bool is_empty = peek() == closing;
    at_ += is_empty ? 1 : 0;
    return !is_empty;
}

bool Cursor::more(char closing) {
    const char next = peek();
    if (next != ',' && next != closing) {
        fail_to_find(closing == ']' ? "a comma or ]" : "a comma or }");
    }
    ++at_;
    return next == ',';
}

std::string_view Cursor::key() {
    const std::string_view name = text();
    expect(':', "a colon");
    return name;
}

bool Cursor::find_member(std::string_view wanted) {
    for (bool inside = open('{', '}'); inside; inside = more('}')) {
        if (key() == wanted) {
            return true;
        }
        skip();
    }
    return false;
}

bool Cursor::null() { return take_word("null"); }

bool Cursor::boolean() {
    const bool value = take_word("true");
    if (!value && !take_word("false")) {
        fail_to_find("true or false");
    }
    return value;
}

double Cursor::number() {
    peek();
    double value = 0;
    const char* const end = scan_number(text_.data() + at_, text_.data() + text_.size(), value);
    if (end == nullptr) {
        fail_to_find("a finite number");
    }
    at_ = static_cast<std::size_t>(end - text_.data());
    return value;
}

double Cursor::measure() {
    const double value = number();
    if (std::abs(value) > 1e9) {
        fail("the number is over 1e9");
    }
    return value;
}

std::uint32_t Cursor::whole_number() {
    peek();
    const std::size_t start = at_;
    const double value = number();
    if (value < 0 || value > std::numeric_limits<std::uint32_t>::max() ||
        value != std::trunc(value)) {
        at_ = start;
        fail_to_find("a whole number from 0");
    }
    return static_cast<std::uint32_t>(value);
}

void Cursor::pair(double& first, double& second) {
    constexpr std::string_view wanted = "an array of two numbers";
    expect('[', wanted);
    first = measure();
    expect(',', wanted);
    second = measure();
    expect(']', wanted);
}

std::string_view Cursor::text() {
    expect('"', "a string");
    unescaped_.clear();
    for (std::size_t start = at_;; start = at_) {
        while (at_ < text_.size() && text_[at_] != '"' && text_[at_] != '\\' &&
               static_cast<unsigned char>(text_[at_]) >= ' ') {
            ++at_;
        }
        const std::string_view plain = text_.substr(start, at_ - start);
        const char next = at_ < text_.size() ? text_[at_] : '\0';
        if (next != '"' && next != '\\') {
            fail_to_find("the end of the string");
        }
        ++at_;
        if (next == '"') {
            return unescaped_.empty() ? plain : std::string_view(unescaped_.append(plain));
        }
        unescaped_ += plain;
        take_escape();
    }
}

void Cursor::take_escape() {
    constexpr std::string_view letters = R"("\/bfnrt)";
    constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
    const char letter = at_ < text_.size() ? text_[at_] : '\0';
    if (const std::size_t found = letters.find(letter); found != std::string_view::npos) {
        unescaped_ += meanings[found];
        ++at_;
        return;
    }
    if (letter != 'u') {
        fail_to_find("an escape such as \\n");
    }
    ++at_;
    char32_t character = take_hex();
    if (character >= 0xD800 && character < 0xE000) {
        const bool is_paired = character < 0xDC00 && text_.substr(at_).starts_with("\\u");
        at_ += is_paired ? 2 : 0;
        const char32_t low = is_paired ? take_hex() : 0;
        if (low < 0xDC00 || low >= 0xE000) {
            fail("a string has half of a surrogate pair");
        }
        character = 0x10000 + ((character - 0xD800) << 10U) + (low - 0xDC00);
    }
    append_utf8(unescaped_, character);
}

char32_t Cursor::take_hex() {
    const std::string_view digits = text_.substr(at_, 4);
    std::uint32_t value = 0;
    const char* const first = digits.data();
    if (std::from_chars(first, first + digits.size(), value, 16).ptr - first != 4) {
        fail_to_find("four hexadecimal digits");
    }
    at_ += 4;
    return value;
}

void Cursor::skip(std::size_t depth) {
    const char first = peek();
    if (first == '[' || first == '{') {
        if (depth >= max_depth_) {
            fail("the JSON is nested more than " + std::to_string(max_depth_) +
                 " deep; see --max-nesting");
        }
        const char closing = first == '[' ? ']' : '}';
        for (bool inside = open(first, closing); inside; inside = more(closing)) {
            if (first == '{') {
                key();
            }
            skip(depth + 1);
        }
    } else if (first == '"') {
        text();
    } else if (first == '-' || (first >= '0' && first <= '9')) {
        number();
    } else if (!null() && !take_word("true") && !take_word("false")) {
        fail_to_find("a value");
    }
}

void Cursor::expect_end() {
    if (peek(); at_ != text_.size()) {
        fail_to_find("nothing after the board");
    }
}

void Cursor::fail_to_find(std::string_view wanted) const {
    if (at_ >= text_.size()) {
        fail("the JSON ends too early; is it cut short?");
    }
    reject_merge_conflict(text_, origin_);
    fail("expected " + std::string(wanted) + ", found '" + excerpt_of(text_.substr(at_)) + "'");
}

void Cursor::fail(const std::string& cause) const {
    std::string path;
    for (const Step& step : path_) {
        path += step.key.empty() ? "[" + std::to_string(step.index) + "]"
                                 : (path.empty() ? "" : ".") + std::string(step.key);
    }
    throw Error(path + (path.empty() ? "" : ": ") + cause, place_in(text_, at_, origin_));
}

} // namespace pcbx::board_json
