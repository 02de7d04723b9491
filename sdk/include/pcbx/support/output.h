// Buffered text output.
#pragma once

#include <pcbx/context.h>
#include <pcbx/support/numbers.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

class StringSink final : public Sink {
public:
    void write(std::string_view bytes) override { text += bytes; }

    std::string text;
};

/// Call flush() at the end: the destructor does not, as a sink may throw.
class TextOutput {
public:
    explicit TextOutput(Sink& sink);
    TextOutput(const TextOutput&) = delete;
    TextOutput& operator=(const TextOutput&) = delete;
    ~TextOutput() = default;

    TextOutput& operator<<(char c) {
        make_room(1);
        *at_++ = c;
        return *this;
    }
    [[gnu::always_inline]] TextOutput& operator<<(std::string_view text) {
        if (text.size() > room()) {
            write_through(text);
        } else {
            at_ += text.copy(at_, text.size());
        }
        return *this;
    }
    /// As print_number.
    TextOutput& operator<<(double value) {
        make_room(max_number_length);
        at_ = print_number(at_, value);
        return *this;
    }
    void flush();

private:
    void write_through(std::string_view text);
    [[nodiscard]] std::size_t room() const { return static_cast<std::size_t>(end_ - at_); }
    void make_room(std::size_t size) {
        if (size > room()) {
            flush();
        }
    }

    Sink* sink_;
    std::vector<char> buffer_;
    char* at_;
    char* end_;
};

} // namespace pcbx
