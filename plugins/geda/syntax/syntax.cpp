#include "syntax/syntax.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/numbers.h>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <utility>

namespace pcbx::geda {
namespace {

constexpr double largest_number = 1e6;

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

} // namespace

bool Parser::next() {
    const char first = peek();
    start_ = at_;
    if (at_ == text_.size()) {
        if (depth_ > 0) {
            fail("the file ends before a closing ')'; it may have been cut short");
        }
        return false;
    }
    if (first == ')' && depth_ > 0) {
        ++at_;
        --depth_;
        return false;
    }
    keyword_ = take_word();
    arguments_.clear();
    if (keyword_ != "Hole") { // The only record that has a body and no arguments.
        take_arguments();
    }
    return true;
}

void Parser::enter_body() {
    if (peek() != '(') {
        fail_at(at_, fmt::format("expected '(' to open the contents of {}", keyword_));
    }
    ++at_;
    ++depth_;
}

void Parser::skip_body() {
    if (peek() != '(') {
        return;
    }
    std::size_t open = 0;
    do {
        const char c = peek();
        if (at_ == text_.size()) {
            fail(fmt::format("the contents of {} are never closed", keyword_));
        }
        if (c == '"') {
            take_string();
        } else if (c == '\'') {
            take_character_code();
        } else {
            open += c == '(' ? 1 : 0;
            open -= c == ')' ? 1 : 0;
            ++at_;
        }
    } while (open > 0);
}

std::size_t Parser::form(std::initializer_list<std::size_t> counts) const {
    if (std::ranges::find(counts, count()) == counts.end()) {
        fail(fmt::format("{} has {} arguments, but should have {}",
                         keyword_.empty() ? "a point" : keyword_, count(), std::max(counts)));
    }
    return count();
}

bool Parser::is_string(std::size_t index) const {
    return index < count() && arguments_[index].is_string;
}

double Parser::number(std::size_t index) const {
    const Argument& found = argument(index, false);
    if (std::abs(found.number) > largest_number) {
        fail_at(found.offset, "this number is too large");
    }
    return found.number;
}

std::uint32_t Parser::whole_number(std::size_t index) const {
    const Argument& found = argument(index, false);
    if (found.number < 0 || found.number > std::numeric_limits<std::uint32_t>::max()) {
        fail_at(found.offset, "this number is out of range");
    }
    return static_cast<std::uint32_t>(found.number);
}

double Parser::length(std::size_t index) const {
    const Argument& found = argument(index, false);
    const double millimetres = found.number * found.unit;
    if (std::abs(millimetres) > largest_number) {
        fail_at(found.offset, "this length is more than a kilometre");
    }
    return millimetres;
}

double Parser::size(std::size_t index) const { return std::max(length(index), 0.0); }

std::string Parser::string(std::size_t index) const {
    const std::string_view escaped = argument(index, true).text;
    std::string text;
    text.reserve(escaped.size());
    for (std::size_t i = 0; i < escaped.size(); ++i) {
        i += escaped[i] == '\\' ? 1 : 0;
        text += escaped[i];
    }
    return text;
}

char Parser::peek() {
    while (at_ < text_.size()) {
        const char c = text_[at_];
        if (c == '#') {
            at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
        } else if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
            ++at_;
        } else {
            return c;
        }
    }
    return 0;
}

std::string_view Parser::take_word() {
    const std::size_t first = at_;
    while (at_ < text_.size() && is_letter(text_[at_])) {
        ++at_;
    }
    return text_.substr(first, at_ - first);
}

void Parser::take_arguments() {
    constexpr std::size_t most_arguments = 64;
    const char opening = peek();
    if (opening != '(' && opening != '[') {
        fail_at(at_, keyword_.empty() ? "expected a record, such as Element[...]"
                                      : fmt::format("expected '[' or '(' after {}", keyword_));
    }
    ++at_;
    const char closing = opening == '(' ? ')' : ']';
    const double bare_unit = opening == '(' ? mil : mil / 100;
    for (char c = peek(); c != closing; c = peek()) {
        if (at_ == text_.size() || count() == most_arguments) {
            fail(fmt::format("this record has no closing '{}'", closing));
        }
        Argument& added = arguments_.emplace_back();
        added.offset = at_;
        if (c == '"') {
            added.is_string = true;
            added.text = take_string();
        } else {
            added.number = c == '\'' ? take_character_code() : take_number();
            added.unit = is_letter(peek()) ? take_unit() : bare_unit;
        }
    }
    ++at_;
}

std::string_view Parser::take_string() {
    const std::size_t opening = at_++;
    for (; at_ < text_.size() && text_[at_] != '\n'; ++at_) {
        if (text_[at_] == '"') {
            ++at_;
            return text_.substr(opening + 1, at_ - opening - 2);
        }
        at_ += text_[at_] == '\\' ? 1 : 0;
    }
    fail_at(opening, "this string has no closing quote");
}

// Nothing is escaped here: ''' and '\' are both characters.
double Parser::take_character_code() {
    std::string_view rest = text_.substr(at_ + 1);
    const char32_t code = rest.empty() ? 0 : take_character(rest);
    if (!rest.starts_with('\'')) {
        fail_at(at_, "expected one character between single quotes");
    }
    at_ = text_.size() - rest.size() + 1;
    return code;
}

double Parser::take_number() {
    const char* const first = text_.data() + at_ + (text_[at_] == '+' ? 1 : 0);
    const char* const last = text_.data() + text_.size();
    double value = 0;
    const char* end = scan_number(first, last, value);
    if (end == first + 1 && *first == '0' && end != last && *end == 'x') {
        std::uint32_t bits = 0;
        const auto [after, error] = std::from_chars(end + 1, last, bits, 16);
        value = bits;
        end = error == std::errc() ? after : nullptr;
    }
    if (end == nullptr) {
        fail_at(at_, text_[at_] == ',' ? "expected a number with a decimal point, not a comma"
                                       : "expected a number, a string or a closing bracket");
    }
    at_ = static_cast<std::size_t>(end - text_.data());
    return value;
}

double Parser::take_unit() {
    static constexpr std::array<std::pair<std::string_view, double>, 10> units{{
        {"mm", 1},
        {"mil", mil},
        {"nm", 1e-6},
        {"um", 1e-3},
        {"m", 1e3},
        {"km", 1e6},
        {"umil", mil / 1e5}, // Despite its name, this is what pcb makes of it.
        {"cmil", mil / 100},
        {"in", 25.4},
        {"px", 1e-6},
    }};
    const std::size_t first = at_;
    const std::string_view word = take_word();
    for (const auto& [name, millimetres] : units) {
        if (word == name) {
            return millimetres;
        }
    }
    fail_at(first, fmt::format("expected a unit or a closing bracket, not '{:.40}'", word));
}

const Parser::Argument& Parser::argument(std::size_t index, bool string) const {
    if (index >= count() || arguments_[index].is_string != string) {
        fail_at(index < count() ? arguments_[index].offset : start_,
                fmt::format("argument {} of {} should be a {}", index + 1,
                            keyword_.empty() ? "a point" : keyword_, string ? "string" : "number"));
    }
    return arguments_[index];
}

void Parser::fail_at(std::size_t offset, const std::string& cause) const {
    reject_merge_conflict(text_);
    throw Error(cause, place_in(text_, offset));
}

} // namespace pcbx::geda
