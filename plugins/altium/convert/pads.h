// From Altium's pads to the model's.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>

namespace pcbx::altium {

/// A pad of custom or chamfered shape is saved as a dot and, for each layer, a region that names
/// it. This moves those regions into their pads.
void adopt_custom_shapes(Document& document);

/// Without its net. It has no lands if it is on a layer that is not copper.
[[nodiscard]] Pad pad_from(const PadRecord& record);
/// What the pad covers, in board coordinates. Altium also draws paste and markings with pads.
[[nodiscard]] Polygon pad_area(const PadRecord& record);
/// A pad without a number.
[[nodiscard]] Pad pad_like(const Via& via);

} // namespace pcbx::altium
