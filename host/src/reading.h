// Finds the design that the user has named, and runs its reader.
#pragma once

#include "input.h"
#include "loader.h"
#include "session.h"

#include <pcbx/board.h>

#include <filesystem>
#include <optional>

namespace pcbx::host {

/// A file, a folder, or a path into an archive. With no `reader`, the readers probe.
[[nodiscard]] Board read_main_board(Session& session, const std::filesystem::path& path,
                                    const LoadedPlugin* reader);
[[nodiscard]] Board read_main_board(Session& session, Input input, const LoadedPlugin* reader);
/// Nothing if no reader takes it for a board.
[[nodiscard]] std::optional<Board> read_side_board(Session& session,
                                                   const std::filesystem::path& path);

} // namespace pcbx::host
