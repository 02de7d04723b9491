#include <pcbx/support/encoding.h>

#include <algorithm>
#include <array>

namespace pcbx {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

constexpr unsigned byte_at(std::string_view bytes, std::size_t index) {
    return static_cast<unsigned char>(bytes[index]);
}

constexpr bool is_continuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

constexpr bool is_scalar_value(char32_t code) {
    return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

/// Length of the well-formed sequence at the start of `text`, or 0.
std::size_t decode_sequence(std::string_view text, char32_t& character) {
    const unsigned lead = byte_at(text, 0);
    character = lead;
    if (lead < 0x80) {
        return 1;
    }
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length) {
        return 0;
    }
    character = lead & (0x7FU >> length);
    for (std::size_t i = 1; i < length; ++i) {
        if (!is_continuation(text[i])) {
            return 0;
        }
        character = character << 6U | (byte_at(text, i) & 0x3FU);
    }
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    return character >= smallest[length] && is_scalar_value(character) ? length : 0;
}

constexpr std::size_t ascii_block = 128;

/// Written for the compiler to vectorise.
bool is_ascii_block(const char* block) {
    unsigned char any = 0;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < ascii_block; ++i) {
        any |= static_cast<unsigned char>(block[i]);
    }
    return any < 0x80;
}

/// Offset of the first byte that is not UTF-8, or the size.
std::size_t valid_length(std::string_view bytes) {
    std::size_t at = 0;
    while (at < bytes.size()) {
        while (bytes.size() - at >= ascii_block && is_ascii_block(bytes.data() + at)) {
            at += ascii_block;
        }
        for (const std::size_t end = std::min(at + ascii_block, bytes.size()); at < end;) {
            char32_t character = 0;
            const std::size_t length =
                byte_at(bytes, at) < 0x80 ? 1 : decode_sequence(bytes.substr(at), character);
            if (length == 0) {
                return at;
            }
            at += length;
        }
    }
    return at;
}

struct Encoding {
    std::size_t unit = 1;
    bool big_endian = false;
    std::size_t mark = 0; ///< Length of the byte-order mark.
};

Encoding encoding_of(std::string_view bytes) {
    using namespace std::string_view_literals;
    constexpr std::array<std::pair<std::string_view, Encoding>, 5> marks{{
        {"\xEF\xBB\xBF"sv, {1, false, 3}},
        {"\xFF\xFE\0\0"sv, {4, false, 4}},
        {"\0\0\xFE\xFF"sv, {4, true, 4}},
        {"\xFF\xFE"sv, {2, false, 2}},
        {"\xFE\xFF"sv, {2, true, 2}},
    }};
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark)) {
            return encoding;
        }
    }
    // Without a mark, the zero bytes of the first ASCII characters give a wide encoding away.
    unsigned zeros = 0;
    for (std::size_t i = 0; i < 4 && bytes.size() >= 4; ++i) {
        zeros = zeros << 1U | (bytes[i] == 0 ? 1U : 0U);
    }
    switch (zeros) {
    case 0b0101: return {2, false};
    case 0b1010: return {2, true};
    case 0b0111: return {4, false};
    case 0b1110: return {4, true};
    default: return {};
    }
}

std::string from_wide(std::string_view bytes, Encoding encoding) {
    const auto unit_at = [&](std::size_t at) {
        char32_t code = 0;
        for (std::size_t i = 0; i < encoding.unit; ++i) {
            code =
                code << 8U | byte_at(bytes, at + (encoding.big_endian ? i : encoding.unit - 1 - i));
        }
        return code;
    };
    std::string text;
    text.reserve(bytes.size() / encoding.unit + input_padding);
    for (std::size_t at = 0; at + encoding.unit <= bytes.size(); at += encoding.unit) {
        char32_t code = unit_at(at);
        if (encoding.unit == 2 && code >> 10U == 0x36 && at + 4 <= bytes.size() &&
            unit_at(at + 2) >> 10U == 0x37) {
            at += 2;
            code = 0x10000 + ((code & 0x3FFU) << 10U | (unit_at(at) & 0x3FFU));
        }
        append_utf8(text, code);
    }
    return text;
}

} // namespace

bool is_utf8(std::string_view bytes) { return valid_length(bytes) == bytes.size(); }

void append_utf8(std::string& text, char32_t character) {
    const char32_t code = is_scalar_value(character) ? character : replacement_character;
    constexpr std::array<unsigned, 4> lead{0, 0xC0, 0xE0, 0xF0};
    unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(lead[following] | code >> (6 * following));
    while (following-- > 0) {
        text += static_cast<char>(0x80U | (code >> (6 * following) & 0x3FU));
    }
}

char32_t take_character(std::string_view& text) {
    char32_t character = 0;
    const std::size_t length = decode_sequence(text, character);
    text.remove_prefix(std::max<std::size_t>(length, 1));
    return length == 0 ? replacement_character : character;
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
    return from_wide(bytes, {2, big_endian});
}

std::string to_utf8(std::string_view bytes) {
    // Windows-1252 differs from Latin-1 in 0x80 to 0x9F.
    constexpr std::u32string_view windows = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    std::string text;
    while (true) {
        const std::size_t valid = valid_length(bytes);
        text += bytes.substr(0, valid);
        if (valid == bytes.size()) {
            return text;
        }
        const unsigned byte = byte_at(bytes, valid);
        append_utf8(text, byte < 0xA0 ? windows[byte - 0x80] : byte);
        bytes.remove_prefix(valid + 1);
    }
}

DecodedText::DecodedText(std::string_view bytes, Context& context, const Place& origin) {
    const Encoding encoding = encoding_of(bytes);
    original_ = bytes.substr(encoding.mark);
    if (encoding.unit > 1) {
        converted_ = from_wide(original_, encoding);
    } else if (const std::size_t valid = valid_length(original_); valid < original_.size()) {
        context.warn_as("guessed-encoding",
                        "the text is not UTF-8 and was read as Windows-1252; if characters look "
                        "wrong, save the file as UTF-8",
                        place_in(original_, valid, origin));
        converted_ = to_utf8(original_);
    } else {
        return;
    }
    converted_.append(input_padding, '\0');
}

std::string_view DecodedText::view() const {
    return converted_.empty()
               ? original_
               : std::string_view(converted_.data(), converted_.size() - input_padding);
}

std::string text_head(std::string_view bytes, std::size_t length) {
    const Encoding encoding = encoding_of(bytes);
    const std::string_view head = bytes.substr(encoding.mark, length * encoding.unit);
    const std::string text = encoding.unit > 1 ? from_wide(head, encoding) : to_utf8(head);
    return text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
}

Place place_in(std::string_view text, std::size_t offset, Place origin) {
    const std::string_view before = text.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    origin.line = 1 + std::ranges::count(before, '\n');
    origin.column = 1 + line.size() - std::ranges::count_if(line, is_continuation);
    return origin;
}

void reject_merge_conflict(std::string_view text, const Place& origin) {
    constexpr std::string_view marker = "<<<<<<<";
    for (std::size_t at = text.find(marker); at != std::string_view::npos;
         at = text.find(marker, at + marker.size())) {
        if (at == 0 || text[at - 1] == '\n') {
            if (text.find("\n=======", at) == std::string_view::npos) {
                return;
            }
            throw Error("the file has an unresolved merge conflict; resolve it and try again",
                        place_in(text, at, origin));
        }
    }
}

} // namespace pcbx
