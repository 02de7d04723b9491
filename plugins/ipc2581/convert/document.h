// A whole file as a board.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <string_view>

namespace pcbx::ipc2581 {

/// `text` is UTF-8.
[[nodiscard]] Board read_document(std::string_view text, Context& context);

} // namespace pcbx::ipc2581
