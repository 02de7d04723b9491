#include "syntax/commands.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::gerber {

std::optional<std::string_view> comment_in(std::string_view command) {
    if (command.starts_with("G04")) {
        return command.substr(3);
    }
    if (command.starts_with("G4") && (command.size() == 2 || !is_digit(command[2]))) {
        return command.substr(2);
    }
    return std::nullopt;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    return "'" + to_utf8(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

std::string_view Commands::take(std::size_t end) {
    std::string_view word = text_.substr(start_, end - start_);
    at_ = end;
    const auto is_break = [](char c) { return c == '\n' || c == '\r'; };
    if (std::ranges::any_of(word, is_break)) {
        unbroken_ = word;
        std::erase_if(unbroken_, is_break);
        word = unbroken_;
    }
    return word;
}

/// One that lacks its '*' must not swallow the extended command on the next line.
std::size_t Commands::end_of_comment() const {
    std::size_t end = start_;
    while (end < text_.size() && text_[end] != '*' &&
           (text_[end] != '%' || text_[end - 1] != '\n')) {
        ++end;
    }
    return end;
}

std::optional<Command> Commands::next() {
    for (; at_ < text_.size(); ++at_) {
        const char c = text_[at_];
        if (c == '%') {
            extended_ = !extended_;
        } else if (c == '\n' || c == '\r') {
            on_comment_line_ = false;
        } else if (c != '*' && static_cast<unsigned char>(c) > ' ') {
            break;
        }
    }
    start_ = at_;
    if (at_ == text_.size()) {
        return std::nullopt;
    }
    const std::string_view rest = text_.substr(at_);
    if (comment_in(rest)) {
        on_comment_line_ = true;
        return Command{take(end_of_comment())};
    }
    const char last = extended_ && rest.starts_with("AM") ? '%' : '*';
    std::size_t end = at_;
    while (end < text_.size() && text_[end] != last && text_[end] != '%' &&
           (!on_comment_line_ || extended_ || text_[end] != '\n')) {
        ++end;
    }
    if (end == text_.size() && !rest.starts_with("M0")) {
        throw Error("the file ends in the middle of the command " + excerpt(trimmed(rest)));
    }
    return Command{take(end), extended_, on_comment_line_};
}

} // namespace pcbx::gerber
