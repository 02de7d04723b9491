// Boolean operations and offsets, on a grid of a nanometre. Link pcbx::clipping.
#pragma once

#include <pcbx/board.h>

#include <span>

namespace pcbx {

/// The area that the drawings cover together, pens included.
[[nodiscard]] Polygon covered_area(std::span<const Drawing> drawings);
[[nodiscard]] Polygon difference(const Polygon& area, const Polygon& cut);
[[nodiscard]] Polygon intersection(const Polygon& area, const Polygon& other);

/// Turns the drawing's text into gaps in a filled `plate`.
void knock_out(Drawing& drawing, const Ring& plate);

} // namespace pcbx
