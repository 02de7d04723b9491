// Joins the header and the pieces into a board.
#pragma once

#include "items.h"

#include <pcbx/board.h>

#include <string_view>

namespace pcbx::kicad {

/// Empties the pieces, apart from their losses.
[[nodiscard]] Board assemble(Items& items, const BoardScope& scope);

/// Gives one warning for each kind of loss, at the first item that had it.
void report_losses(const Items& items, std::string_view text, Context& context);

} // namespace pcbx::kicad
