// The gaps that pcb cuts around a pin or via.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>

#include <vector>

namespace pcbx::geda {

/// `scale` is the width of a spoke as a share of the pin's clearance. A solid thermal has no gaps.
[[nodiscard]] std::vector<Drawing> gaps_around(const PinRecord& pin, Thermal thermal, double scale);

} // namespace pcbx::geda
