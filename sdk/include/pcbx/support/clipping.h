// Boolean operations and offsets, on a grid of a nanometre. Link pcbx::clipping.
// Their time can grow with the square of the corners. The context is charged for that work before
// it is done.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>

namespace pcbx {

/// The area that the drawings cover together, pens included.
[[nodiscard]] Polygon covered_area(std::span<const Drawing> drawings, Context& context);

/// Turns the drawing's text into gaps in a filled `plate`.
void knock_out(Drawing& drawing, const Ring& plate, Context& context);

} // namespace pcbx
