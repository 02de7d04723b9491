// What pads have in common in both editions.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::easyeda {

/// A circle if the sides are equal.
[[nodiscard]] Land elliptical_land(Size size, Context& context);
/// Puts the land on the sides that a pad on this layer has.
void set_sides(Land& land, LayerId id);
/// A slot along X, or a round hole if it is no longer than it is wide.
[[nodiscard]] Hole drilled_hole(double length, double diameter, double angle, bool plated);
/// Moves the pad's position, and so its hole, while the lands stay where they are.
void move_hole(Pad& pad, Point centre);

} // namespace pcbx::easyeda
