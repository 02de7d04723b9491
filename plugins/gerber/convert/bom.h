// The BOM that lies among a set's files.
#pragma once

#include "convert/plan.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>

namespace pcbx::gerber {

/// Gives the parts the values and fields of the table that names most of them. A part that only
/// the table has is added without pads, so that it is still bought.
void apply_bom(std::span<Sheet* const> tables, Board& board, Context& context);

} // namespace pcbx::gerber
