// Where a part is and which way it faces. The file stores neither, so both are worked out from the
// pads, by the rules of pcb's own XY export.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>

namespace pcbx::geda {

/// Sets the position and angle of a part that has its side, fields and pads.
void orient(Part& part, const ElementRecord& element);

} // namespace pcbx::geda
