// Boolean operations and offsets, on a grid of a nanometre. Link pcbx::clipping.
#pragma once

#include <pcbx/board.h>

#include <span>

namespace pcbx {

/// About how many times its own memory a drawing takes here, for Context::charge_geometry.
inline constexpr std::uint64_t clipping_overhead = 16;

/// The area that the drawings cover together, pens included.
[[nodiscard]] Polygon covered_area(std::span<const Drawing> drawings);
[[nodiscard]] Polygon difference(const Polygon& area, const Polygon& cut);
[[nodiscard]] Polygon intersection(const Polygon& area, const Polygon& other);

/// Turns the drawing's text into gaps in a filled `plate`.
void knock_out(Drawing& drawing, const Ring& plate);

} // namespace pcbx
