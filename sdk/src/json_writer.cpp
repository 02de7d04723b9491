#include <pcbx/support/encoding.h>
#include <pcbx/support/json_writer.h>

#include <algorithm>
#include <array>
#include <utility>

namespace pcbx {
namespace {

constexpr bool is_plain_in_json(char c) {
    const auto byte = static_cast<unsigned char>(c);
    return byte >= ' ' && byte < 0x80 && c != '"' && c != '\\';
}

void write_json_character(TextOutput& out, char32_t character) {
    if (character == '"' || character == '\\') {
        out << '\\' << static_cast<char>(character);
    } else if (character == '\n') {
        out << "\\n";
    } else if (character < ' ') {
        constexpr std::string_view hex = "0123456789abcdef";
        out << "\\u00" << hex[character / 16] << hex[character % 16];
    } else {
        std::string encoded;
        append_utf8(encoded, character);
        out << encoded;
    }
}

} // namespace

JsonWriter& JsonWriter::escaped_key(std::string_view name) {
    string(name);
    out_ << ':';
    needs_comma_ = false;
    return *this;
}

void JsonWriter::string(std::string_view text) {
    raw() << '"';
    while (!text.empty()) {
        const auto plain = std::ranges::find_if_not(text, is_plain_in_json) - text.begin();
        out_ << text.substr(0, plain);
        text.remove_prefix(plain);
        if (!text.empty()) {
            write_json_character(out_, take_character(text));
        }
    }
    out_ << '"';
}

void JsonWriter::points(std::span<const Point> values) {
    // Most of a board's JSON is points. A pointer of our own spares each a reload of the output's.
    constexpr std::size_t longest_point = 2 * max_number_length + 4;
    std::array<char, 32 * longest_point> text;
    char* at = text.data();
    begin_array();
    for (const Point& value : values) {
        if (at > text.data() + text.size() - longest_point) {
            out_ << std::string_view(text.data(), std::exchange(at, text.data()));
        }
        *at = ',';
        at += &value == values.data() ? 0 : 1;
        *at++ = '[';
        at = print_number(at, value.x);
        *at++ = ',';
        at = print_number(at, value.y);
        *at++ = ']';
    }
    out_ << std::string_view(text.data(), at);
    end_array();
}

void IndentingSink::write(std::string_view bytes) {
    for (const char c : bytes) {
        if (in_string_) {
            out_ << c;
            in_string_ = escaped_ || c != '"';
            escaped_ = !escaped_ && c == '\\';
        } else {
            put(c);
            previous_ = c;
        }
    }
    out_.flush();
}

void IndentingSink::put(char c) {
    const bool opens = c == '{' || c == '[';
    const bool first_inside = previous_ == '{' || previous_ == '[';
    if (c == '}' || c == ']') {
        --depth_;
        if (!first_inside && !on_one_line_) {
            break_line();
        }
        on_one_line_ = false;
    } else if (first_inside || previous_ == ',') {
        on_one_line_ = !opens && (on_one_line_ || previous_ == '[');
        if (!on_one_line_) {
            break_line();
        } else if (!first_inside) {
            out_ << ' ';
        }
    } else if (previous_ == ':') {
        out_ << ' ';
    }
    out_ << c;
    depth_ += opens ? 1 : 0;
    in_string_ = c == '"';
}

void IndentingSink::break_line() {
    out_ << '\n';
    for (int level = 0; level < depth_; ++level) {
        out_ << "  ";
    }
}

} // namespace pcbx
