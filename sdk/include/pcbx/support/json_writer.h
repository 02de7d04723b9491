// Streams JSON.
#pragma once

#include <pcbx/context.h>
#include <pcbx/shapes.h>
#include <pcbx/support/output.h>

#include <span>
#include <string_view>

namespace pcbx {

/// Writes compact JSON and places the commas. Strings come out as valid UTF-8.
class JsonWriter {
public:
    explicit JsonWriter(Sink& sink) : out_(sink) {}

    void begin_object() { open('{'); }
    void end_object() { close('}'); }
    void begin_array() { open('['); }
    void end_array() { close(']'); }

    /// For a name that needs no escaping.
    [[gnu::always_inline]] JsonWriter& key(std::string_view name) {
        raw() << '"' << name << "\":";
        needs_comma_ = false;
        return *this;
    }
    /// For a name that comes from a board.
    JsonWriter& escaped_key(std::string_view name);

    void string(std::string_view text);
    void number(double value) { raw() << value; }
    void boolean(bool value) { raw() << (value ? "true" : "false"); }
    /// [x,y]
    void point(Point value) { raw() << '[' << value.x << ',' << value.y << ']'; }
    /// [[x,y],...]
    void points(std::span<const Point> values);
    /// Starts a value that the caller spells out.
    TextOutput& raw() {
        if (needs_comma_) {
            out_ << ',';
        }
        needs_comma_ = true;
        return out_;
    }

    /// Puts the next key or item on a line of its own.
    void new_line() {
        raw() << '\n';
        needs_comma_ = false;
    }

    void flush() { out_.flush(); }

private:
    void open(char bracket) {
        raw() << bracket;
        needs_comma_ = false;
    }
    void close(char bracket) {
        out_ << bracket;
        needs_comma_ = true;
    }

    TextOutput out_;
    bool needs_comma_ = false;
};

/// Indents the compact JSON that passes through it. An array of plain values stays on one line.
class IndentingSink final : public Sink {
public:
    explicit IndentingSink(Sink& target) : out_(target) {}
    void write(std::string_view bytes) override;

private:
    void put(char c);
    void break_line();

    TextOutput out_;
    int depth_ = 0;
    char previous_ = 0; ///< The last character outside a string.
    bool in_string_ = false;
    bool escaped_ = false;
    bool on_one_line_ = false;
};

} // namespace pcbx
