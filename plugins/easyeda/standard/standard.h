// EasyEDA Standard: JSON documents, alone or in a zip.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/files.h>
#include <pcbx/support/json_reader.h>

#include <string>
#include <string_view>

namespace pcbx::easyeda {

struct StandardDocument {
    enum class Kind : std::uint8_t { board, footprint, schematic };

    Kind kind = Kind::board;
    JsonNode root; ///< The object with `head` and `shape`.
    JsonReader* json = nullptr;
    std::string title;
};

/// The file begins as the editor saves one document.
[[nodiscard]] bool has_standard_head(std::string_view bytes);
/// It begins as a schematic, a symbol or a project of them does, and has no layers of a board.
[[nodiscard]] bool is_standard_schematic(std::string_view bytes);
[[nodiscard]] bool looks_like_standard(std::string_view bytes);
[[nodiscard]] Board read_standard_file(std::string_view bytes, Context& context);
[[nodiscard]] Board read_standard_backup(Files& files, Context& context);

/// A footprint gives a board of one part.
[[nodiscard]] Board convert(const StandardDocument& document, Context& context);

} // namespace pcbx::easyeda
