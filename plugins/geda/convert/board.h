// Turns the records of a file into a board.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::geda {

[[nodiscard]] Board to_board(const Layout& layout, Context& context);

} // namespace pcbx::geda
