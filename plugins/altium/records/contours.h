// The shapes that records of both forms describe by their corners and angles.
#pragma once

#include "syntax/properties.h"

#include <pcbx/context.h>
#include <pcbx/shapes.h>

#include <variant>
#include <vector>

namespace pcbx::altium {

using Contour = std::vector<std::variant<Segment, Arc>>;

/// Anticlockwise from `start` to `end`.
[[nodiscard]] Arc arc_from(Point centre, double radius, double start, double end);
/// A fill: a rectangle turned about its middle.
[[nodiscard]] Polygon turned_rectangle(Point corner, Point opposite, double angle);
[[nodiscard]] Contour contour_from(const Properties& record);
[[nodiscard]] Ring flattened(const Contour& contour, Context& context);

} // namespace pcbx::altium
