#pragma once

#include "records/graphics.h"

#include <pcbx/board.h>

#include <variant>

namespace pcbx::kicad {

/// For a line or an arc. An arc that is straight gives a segment.
[[nodiscard]] std::variant<Segment, Arc> path_of(const ShapeRecord& record);

/// Takes the record's points. The drawing has neither layer nor net.
[[nodiscard]] Drawing drawing_of(ShapeRecord& record, bool on_outline, Context& context);

} // namespace pcbx::kicad
