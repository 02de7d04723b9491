// The two forms in which a document is saved.
#pragma once

#include "records/records.h"

#include <pcbx/context.h>

#include <string_view>

namespace pcbx::altium {

/// Whether a compound file is sound as far as its directory goes, and lists a board.
[[nodiscard]] bool holds_board(std::string_view compound_file);
/// A board or a footprint library in a compound file. Any other compound file is refused by name.
/// `bytes` must outlive the document.
[[nodiscard]] Document read_binary(std::string_view bytes, Context& context);
/// A board with one record a line. `text` is UTF-8.
[[nodiscard]] Document read_ascii(std::string_view text, Context& context);

} // namespace pcbx::altium
