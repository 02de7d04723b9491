// Reads JSON in one pass. JsonReader will not do here: it builds a tree several times the size of
// the text, and may be out in the last bit of a number.
#pragma once

#include <pcbx/context.h>
#include <pcbx/diagnostic.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::board_json {

class Cursor {
public:
    Cursor(std::string_view text, const Limits& limits, Place origin);

    [[nodiscard]] std::size_t offset() const { return at_; }
    void seek(std::size_t offset) { at_ = offset; }

    /// Takes the value only if it is null.
    bool null();
    bool boolean();
    double number();
    /// No larger than the host allows in a board. One kept in an extra is not validated again.
    double measure();
    std::uint32_t whole_number();
    /// Valid until the next string is read.
    std::string_view text();
    void skip() { skip(path_.size()); }
    void expect_end();

    /// Calls `take` with the cursor at each item.
    template <typename Take>
    void items(const Take& take) {
        if (open('[', ']')) {
            path_.emplace_back();
            do {
                take();
                ++path_.back().index;
            } while (more(']'));
            path_.pop_back();
        }
    }
    /// Calls `take` with each key, which is valid as text() is, and the cursor at its value.
    template <typename Take>
    void members(const Take& take) {
        if (open('{', '}')) {
            do {
                take(key());
            } while (more('}'));
        }
    }
    /// Enters an object and stops at the value of this key. Returns false if it has none.
    bool find_member(std::string_view wanted);
    /// Errors during `work` name this key, which must outlive the call.
    template <typename Work>
    void within(std::string_view key, const Work& work) {
        path_.push_back({key});
        work();
        path_.pop_back();
    }
    /// [x, y]
    void pair(double& first, double& second);

    /// Throws an Error with the line and the path, such as "parts[3].side".
    [[noreturn]] void fail(const std::string& cause) const;

private:
    struct Step {
        std::string_view key; ///< Empty in an array.
        std::size_t index = 0;
    };

    /// The next character that is not white space, or zero at the end.
    char peek();
    bool take_word(std::string_view word);
    void expect(char wanted, std::string_view description);
    /// Returns whether there is anything inside.
    bool open(char opening, char closing);
    bool more(char closing);
    std::string_view key();
    void take_escape();
    char32_t take_hex();
    void skip(std::size_t depth);
    [[noreturn]] void fail_to_find(std::string_view wanted) const;

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t max_depth_;
    Place origin_;
    std::vector<Step> path_;
    std::string unescaped_;
};

} // namespace pcbx::board_json
