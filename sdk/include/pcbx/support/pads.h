// Pad shapes as polygons.
#pragma once

#include <pcbx/board.h>
#include <pcbx/support/geometry.h>

namespace pcbx {

/// In the pad's frame, with the land's offset applied.
[[nodiscard]] Polygon outline_of(const Land& land, double tolerance = flattening_tolerance);
/// The hole's shape as a land on no side. The hole's angle is not applied.
[[nodiscard]] Land land_like(const Hole& hole);

} // namespace pcbx
