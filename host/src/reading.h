// Chooses a reader for a file and runs it.
#pragma once

#include "input.h"
#include "loader.h"
#include "session.h"

#include <pcbx/board.h>

#include <optional>

namespace pcbx::host {

/// With no `reader`, the readers probe.
[[nodiscard]] Board read_main_board(Session& session, const Input& input,
                                    const LoadedPlugin* reader);
/// Nothing if no reader takes the file for a board.
[[nodiscard]] std::optional<Board> read_side_board(Session& session, const Input& input);

} // namespace pcbx::host
