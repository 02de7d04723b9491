// The text of --info.
#pragma once

#include <pcbx/board.h>

#include <string>

namespace pcbx::cli {

[[nodiscard]] std::string summary_of(const Board& board, const std::string& file);

} // namespace pcbx::cli
