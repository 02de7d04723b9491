// Gives pads the nets that the file lists for them.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>

#include <vector>

namespace pcbx::geda {

/// Adds the netlist's nets to the board and gives them to the pads.
void apply_netlist(const std::vector<NetRecord>& nets, Board& board);

} // namespace pcbx::geda
