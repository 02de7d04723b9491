// Reads S-expressions in one pass, building no tree.
#pragma once

#include "syntax/decimals.h"
#include "syntax/key.h"
#include "syntax/scanning.h"

#include <pcbx/context.h>
#include <pcbx/shapes.h>

#include <cmath>
#include <string>
#include <string_view>

namespace pcbx::kicad {

/// A word or a quoted string, as it stands in the file.
struct Atom {
    std::string_view raw; ///< Without the quotes.
    bool quoted = false;

    [[nodiscard]] Key key() const { return raw.empty() ? 0 : key_of_padded(raw); }
    /// With its backslash escapes resolved.
    [[nodiscard]] std::string text() const;
};

/// Stands inside a list. Whatever a caller does not read of a list is skipped.
class Cursor {
public:
    /// `text` is padded with zero bytes.
    Cursor(std::string_view text, std::size_t offset, const Limits& limits);

    [[nodiscard]] std::size_t offset() const { return at_ - text_.data(); }

    /// Passes blanks and returns the next character, which is zero at the end of the text.
    [[gnu::always_inline]] char peek() {
        at_ = after_blanks(at_);
        return *at_;
    }
    [[nodiscard]] bool at_atom() { return !ends_word(peek()); }

    /// Enters the list that is next and returns its keyword.
    [[gnu::always_inline]] Key enter() {
        at_ = after_blanks(at_ + 1);
        return word();
    }
    /// Skips the rest of the list and its closing parenthesis.
    [[gnu::always_inline]] void leave() {
        if (peek() != ')') {
            skip_to_close();
        }
        ++at_;
    }

    /// Calls `visit` with the keyword of each list that is left in this one, standing inside it.
    /// A bare word is passed in the same way, since flags may be spelled `hide` or `(hide yes)`.
    template <typename Visit>
    void each(Visit visit) {
        for (char next = peek(); next != ')'; next = peek()) {
            bare_ = next != '(';
            const Key key = bare_ ? atom().key() : enter();
            const bool entered = !bare_;
            visit(key);
            if (entered) {
                leave();
            }
        }
    }
    /// The value of the flag that `each` has just passed.
    bool flag() {
        if (bare_ || !at_atom()) {
            return true;
        }
        const Key value = atom().key();
        return value != "no"_key && value != "false"_key;
    }

    Atom atom() {
        if (!at_atom()) {
            fail_to_find("a name or a string");
        }
        const char* const start = at_;
        if (*start != '"') {
            at_ = end_of_word(start);
            return {{start, at_}};
        }
        at_ = end_of_string(start + 1);
        if (*at_ == 0) {
            fail_to_find("the end of a string");
        }
        return {{start + 1, at_++}, true};
    }
    Atom optional_atom() { return at_atom() ? atom() : Atom{}; }

    [[nodiscard]] bool at_number() {
        const char next = peek();
        return (next >= '0' && next <= '9') || next == '-' || next == '+' || next == '.';
    }
    /// A number of any size, such as a version.
    double large_number();
    /// A length, angle, ratio or count.
    [[gnu::always_inline]] double number() {
        double value = 0;
        const char* const start = after_blanks(at_);
        // Found apart from the digits, so that the processor can go on while it sums them.
        const char* const end = end_of_word(start);
        if (scan_short_decimal(start, value) != end) [[unlikely]] {
            return any_number();
        }
        at_ = end;
        return value;
    }
    Point point() {
        const double x = number();
        return {x, number()};
    }
    Size size() {
        const double width = number();
        return {std::abs(width), std::abs(number())};
    }

    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail_to_find(std::string_view wanted) const;

private:
    [[gnu::always_inline]] Key word() {
        const char* const start = at_;
        at_ = end_of_word(start);
        return key_of_padded({start, at_});
    }
    double any_number();
    void skip_to_close();

    std::string_view text_;
    const char* at_;
    ListSkipper skip_list_;
    std::uint64_t max_nesting_;
    bool bare_ = false;
};

} // namespace pcbx::kicad
