// Lines and arcs as shapes of the model.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <optional>
#include <vector>

namespace pcbx::geda {

/// Nothing if the arc is part of an ellipse.
[[nodiscard]] std::optional<Arc> circular(const ArcRecord& arc);
[[nodiscard]] Polyline flattened(const ArcRecord& arc, Context& context);

void add_artwork(const std::vector<LineRecord>& lines, const std::vector<ArcRecord>& arcs,
                 LayerId layer, std::vector<Drawing>& drawings, Context& context);

} // namespace pcbx::geda
