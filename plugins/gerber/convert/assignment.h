// Gives parts their pads, knowing only where each part is.
#pragma once

#include "convert/pads.h"
#include "records/placements.h"

#include <pcbx/context.h>

#include <cstddef>
#include <span>
#include <vector>

namespace pcbx::gerber {

/// For each part, the indices of its pads. No pad goes to two parts. Those at a
/// part's pins come first, in their order.
///
/// All parts grow from their positions at once, the nearest pads first. A pad counts as nearer if
/// it has a twin across the part's centre or one of its axes, and a part that is balanced about its
/// centre is slow to take more.
[[nodiscard]] std::vector<std::vector<std::size_t>>
assign_pads(std::span<const PlacedPart> parts, std::span<const LoosePad> pads, Context& context);

} // namespace pcbx::gerber
