// A job's files are lines: `WORD WORD ... ;attributes`, `KEY=VALUE`, or `NAME {` blocks of those.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/locating.h>

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::odb {

/// Hands out the words of one line. Errors have no place; TextFile::for_each_line adds it.
class Line {
public:
    Line(std::string_view text, double unit) : rest_(text), unit_(unit) {}

    /// Empty at the end, or at the attributes.
    std::string_view word();
    double number();
    /// A whole number that is not negative.
    std::size_t index();
    double length() { return number() * unit_; }
    /// In the model's frame, with Y down.
    Point point() {
        const double x = length();
        return {x, 0 - length()};
    }
    /// From the first quote to the last, or else all that is left.
    std::string_view quoted();
    /// What is left, trimmed.
    [[nodiscard]] std::string_view rest() const;
    /// The value of that attribute after the semicolon. A flag that is set has an empty one.
    [[nodiscard]] std::optional<std::string_view> attribute(std::string_view number) const;
    [[nodiscard]] double unit() const { return unit_; }

private:
    std::string_view rest_;
    double unit_;
};

/// Keys are in upper case.
struct Block {
    std::string kind;
    std::map<std::string, std::string, std::less<>> values;
    Place place;

    [[nodiscard]] std::string_view text(std::string_view key) const;
    /// Throws if it is malformed.
    [[nodiscard]] double number(std::string_view key, double fallback = 0) const;
};

inline constexpr double inch = 25.4;

/// An empty one stands for a file that the job lacks.
class TextFile {
public:
    TextFile(std::string_view bytes, Context& context, Place origin);

    /// Calls `visit` with the first word and the rest of each record. Comments, the unit and the
    /// tables of attributes are dealt with here.
    template <typename Visit>
    void for_each_line(const Visit& visit) {
        located([this] { return place(); },
                [&] {
                    for (Line line({}, 0); next(line);) {
                        const std::string_view kind = line.word();
                        if (!take_header(kind, line)) {
                            visit(kind, line);
                        }
                    }
                });
    }
    /// The first is of the keys outside any block.
    [[nodiscard]] std::vector<Block> blocks();

    /// Of the line last read.
    [[nodiscard]] Place place() const;
    /// In millimetres, if the lines so far have stated it.
    [[nodiscard]] std::optional<double> stated_unit() const { return unit_; }
    /// By the name that the file gives its number, such as ".drill".
    [[nodiscard]] std::optional<std::string_view> attribute(const Line& line,
                                                            std::string_view name) const;
    /// For an attribute whose value is the number of a text.
    [[nodiscard]] std::optional<std::string_view> text_attribute(const Line& line,
                                                                 std::string_view name) const;

private:
    bool next(Line& line);
    bool take_header(std::string_view kind, Line& line);

    Place origin_;
    DecodedText text_;
    std::size_t offset_ = 0;
    std::uint64_t line_number_ = 0;
    std::uint64_t last_text_line_ = 0; ///< Of the table of attributes' texts.
    std::optional<double> unit_;
    std::map<std::string, std::string, std::less<>> attribute_numbers_;
    std::map<std::string, std::string, std::less<>> texts_;
};

} // namespace pcbx::odb
