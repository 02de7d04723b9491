// Turns files, however they were saved, into UTF-8.
#pragma once

#include <pcbx/context.h>
#include <pcbx/diagnostic.h>

#include <cstddef>
#include <string>
#include <string_view>

namespace pcbx {

[[nodiscard]] bool is_utf8(std::string_view bytes);
void append_utf8(std::string& text, char32_t character);
/// Removes the first character from `text`, which is not empty. A bad byte gives U+FFFD.
char32_t take_character(std::string_view& text);
[[nodiscard]] std::string from_utf16(std::string_view bytes, bool big_endian = false);
/// Keeps what is valid UTF-8 and reads every other byte as Windows-1252.
[[nodiscard]] std::string to_utf8(std::string_view bytes);

/// A whole text file as valid UTF-8 without a byte-order mark. UTF-16 and UTF-32 are recognised
/// with or without one. Bytes that are not UTF-8 are read as Windows-1252, with a warning, since
/// nothing tells the code page. Line ends are left as they are.
class DecodedText {
public:
    /// `bytes` must outlive this. `origin` names the file or member in the warning.
    DecodedText(std::string_view bytes, Context& context, const Place& origin = {});

    /// Followed by `input_padding` zero bytes, if `bytes` was.
    [[nodiscard]] std::string_view view() const;

private:
    std::string_view original_;
    std::string converted_;
};

/// About the first `length` characters as UTF-8, after any byte-order mark and leading white space.
/// For Reader::probe.
[[nodiscard]] std::string text_head(std::string_view bytes, std::size_t length = 1024);

/// `origin` with the line and column of a byte offset.
[[nodiscard]] Place place_in(std::string_view text, std::size_t offset, Place origin = {});

/// Throws if the text has an unresolved merge conflict. Call it before reporting a syntax error,
/// or always if the format could take the markers for data.
void reject_merge_conflict(std::string_view text, const Place& origin = {});

} // namespace pcbx
