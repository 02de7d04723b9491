// The operations on polygons that erasing needs. All charge the context for their work.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <vector>

namespace pcbx::polarity {

/// In the results, outlines have a positive signed area and holes a negative one.
[[nodiscard]] Polygon difference(const Polygon& area, const Polygon& removed, Context& context);
[[nodiscard]] Polygon intersection(const Polygon& area, const Polygon& other, Context& context);

/// Adds to `result` rings that wind as those of `area` do inside the box, and stay in it.
void add_cropped(Polygon& result, const Polygon& area, const Box& box, Context& context);

/// Parts rings that do not cross into polygons of one outline each, with its holes.
[[nodiscard]] std::vector<Polygon> pieces_of(Polygon area, Context& context);

} // namespace pcbx::polarity
