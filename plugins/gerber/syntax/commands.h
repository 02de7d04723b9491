// Splits a Gerber file into its commands.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::gerber {

struct Command {
    /// Without delimiters and line breaks. A macro is one command, with '*' between its statements.
    std::string_view text;
    bool extended = false; ///< It stood between percent signs.
    /// It is on a comment's line, so it may be the rest of a comment that has a '*' in it.
    bool follows_comment = false;
};

/// Its errors have no place; `offset` tells it.
class Commands {
public:
    explicit Commands(std::string_view text) : text_(text) {}

    /// The command's text lasts until the next call.
    [[nodiscard]] std::optional<Command> next();
    /// Of the last command.
    [[nodiscard]] std::size_t offset() const { return start_; }

private:
    std::string_view take(std::size_t end);
    [[nodiscard]] std::size_t end_of_comment() const;

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t start_ = 0;
    bool extended_ = false;
    bool on_comment_line_ = false;
    std::string unbroken_;
};

/// The text of a G04 command.
[[nodiscard]] std::optional<std::string_view> comment_in(std::string_view command);

/// The start of a file's text, for a message.
[[nodiscard]] std::string excerpt(std::string_view text);

} // namespace pcbx::gerber
