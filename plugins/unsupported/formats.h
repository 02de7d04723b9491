// The files that people take for a board, but that no reader converts.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pcbx::unsupported {

/// "this is X; do Y", or nothing if the file is of no format known here.
[[nodiscard]] std::optional<std::string> refusal_for(std::string_view bytes);

[[nodiscard]] bool is_fusion_archive_without_board(std::string_view zip);

} // namespace pcbx::unsupported
