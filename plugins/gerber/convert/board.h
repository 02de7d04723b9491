// Turns a set's files into the board.
#pragma once

#include "convert/plan.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::gerber {

[[nodiscard]] Board to_board(Plan plan, Context& context);

} // namespace pcbx::gerber
