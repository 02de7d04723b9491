// Pad shapes as polygons.
#pragma once

#include <pcbx/board.h>
#include <pcbx/support/geometry.h>

namespace pcbx {

/// In the pad's frame, with the land's offset applied.
[[nodiscard]] Polygon outline_of(const Land& land, double tolerance = flattening_tolerance);
/// From an outline in board coordinates, for a pad with this position and angle.
[[nodiscard]] Land custom_land(Polygon outline, Point position, double angle);
/// The hole's shape as a land on no side. The hole's angle is not applied.
[[nodiscard]] Land land_like(const Hole& hole);

} // namespace pcbx
