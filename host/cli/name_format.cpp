#include "name_format.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <platform/process.h>

#include <array>
#include <ctime>
#include <filesystem>
#include <optional>

namespace pcbx::cli {
namespace {

std::string local_time(const char* pattern) {
    const std::tm parts = platform::local_time(std::time(nullptr));
    std::array<char, 32> text{};
    return {text.data(), std::strftime(text.data(), text.size(), pattern, &parts)};
}

std::optional<std::string> substitution(char letter, const Metadata& metadata) {
    switch (letter) {
    case 'f': return std::filesystem::path(metadata.file_name).stem();
    case 'p': return metadata.title;
    case 'c': return metadata.company;
    case 'r': return metadata.revision;
    case 'v': return metadata.variant;
    case 'V': return metadata.variant.empty() ? "default" : metadata.variant;
    case 'd': return replaced(metadata.date, ":", "-");
    case 'D': return local_time("%Y-%m-%d");
    case 'T': return local_time("%H-%M-%S");
    default: return std::nullopt;
    }
}

/// Short enough to take an extension, and without what some file system forbids.
std::string as_file_name(std::string_view text) {
    constexpr std::size_t max_bytes = 220;
    constexpr std::u32string_view forbidden = U"/\\?%*:|\"<>\x7F";
    std::string name;
    while (!text.empty() && name.size() < max_bytes) {
        const char32_t character = take_character(text);
        const bool allowed = character >= ' ' && forbidden.find(character) == std::string::npos;
        append_utf8(name, allowed ? character : U'_');
    }
    return name;
}

std::string formatted_piece(std::string_view format, const Metadata& metadata) {
    std::string text;
    for (std::size_t at = 0; at < format.size(); ++at) {
        const auto value = format[at] == '%' && at + 1 < format.size()
                               ? substitution(format[at + 1], metadata)
                               : std::nullopt;
        text += value.value_or(std::string(1, format[at]));
        at += value ? 1 : 0;
    }
    const bool names_a_folder = text.empty() || text == "." || text == "..";
    return names_a_folder && text != format ? "_" : as_file_name(text);
}

} // namespace

std::string formatted_name(std::string_view format, const Metadata& metadata) {
    const std::string with_slashes = replaced(format, "\\", "/");
    std::vector<std::string> pieces;
    for (const std::string_view piece : split(with_slashes, '/')) {
        pieces.push_back(formatted_piece(piece, metadata));
    }
    if (pieces.back().empty()) { // Or the file would be a hidden one.
        pieces.back() = default_name_format;
    }
    return joined(pieces, "/");
}

} // namespace pcbx::cli
