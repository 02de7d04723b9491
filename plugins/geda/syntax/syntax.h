// The syntax of a .pcb file: `Keyword[arguments]` or `Keyword(arguments)`, and bodies in `( )`.
#pragma once

#include <pcbx/diagnostic.h>
#include <pcbx/shapes.h>
#include <pcbx/support/units.h>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::geda {

inline constexpr double mil = millimetres_in(Unit::mil);

/// Steps through a file record by record. The accessors read an argument of the current record,
/// and throw if it is missing or of another kind.
class Parser {
public:
    explicit Parser(std::string_view text) : text_(text) {}

    /// Moves to the next record. False at the end of the open body, which it leaves, or the file.
    bool next();
    /// Opens the body that follows the current record.
    void enter_body();
    /// Passes over the body that follows the current record, if there is one.
    void skip_body();

    /// Empty for a polygon's point.
    [[nodiscard]] std::string_view keyword() const { return keyword_; }
    /// The number of arguments, which tells the forms of a record apart. Throws if it is none of
    /// those listed.
    std::size_t form(std::initializer_list<std::size_t> counts) const;
    [[nodiscard]] std::size_t count() const { return arguments_.size(); }
    [[nodiscard]] bool is_string(std::size_t index) const;

    [[nodiscard]] double number(std::size_t index) const;
    [[nodiscard]] std::uint32_t whole_number(std::size_t index) const;
    /// In millimetres.
    [[nodiscard]] double length(std::size_t index) const;
    /// A length that cannot be negative.
    [[nodiscard]] double size(std::size_t index) const;
    [[nodiscard]] Point point(std::size_t index) const {
        return {length(index), length(index + 1)};
    }
    [[nodiscard]] std::string string(std::size_t index) const;

    [[nodiscard]] std::size_t offset() const { return start_; }
    /// Throws an Error about the current record.
    [[noreturn]] void fail(const std::string& cause) const { fail_at(start_, cause); }

private:
    struct Argument {
        bool is_string = false;
        std::string_view text; ///< Still escaped.
        double number = 0;
        double unit = 0; ///< In millimetres.
        std::size_t offset = 0;
    };

    /// The next character that is neither white space nor comment; zero at the end.
    char peek();
    std::string_view take_word();
    void take_arguments();
    std::string_view take_string();
    double take_character_code();
    double take_number();
    double take_unit();
    [[nodiscard]] const Argument& argument(std::size_t index, bool string) const;
    [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const;

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t depth_ = 0;
    std::size_t start_ = 0;
    std::string_view keyword_;
    std::vector<Argument> arguments_;
};

} // namespace pcbx::geda
