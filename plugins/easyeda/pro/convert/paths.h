// Pro's paths: [x, y, "L", x, y, ..., "ARC", sweep, x, y, "C", three points],
// ["CIRCLE", x, y, radius] or ["R", left, top, width, height, angle, corner radius].
// An area is one path or a list of them.
#pragma once

#include "pro/syntax/record.h"

#include <pcbx/context.h>
#include <pcbx/shapes.h>
#include <pcbx/support/svg_path.h>

#include <optional>
#include <vector>

namespace pcbx::easyeda {

/// Poured copper and cached glyphs are in 10 mil.
inline constexpr double pro_cache_unit = 10 * pro_unit;

[[nodiscard]] std::vector<JsonNode> paths_in(JsonNode area);
/// If the area is nothing but a circle.
[[nodiscard]] std::optional<Circle> sole_circle(JsonNode area);
/// Both charge the context, as a footprint's paths are read again for each component.
[[nodiscard]] std::vector<PathPiece> path_pieces(JsonNode path, double unit, Context& context);
/// One chain of points for each path.
[[nodiscard]] std::vector<Ring> flattened_paths(JsonNode area, double unit, Context& context);

/// A segment if the sweep is as good as none.
[[nodiscard]] PathPiece bent_piece(Point start, Point end, double sweep);

} // namespace pcbx::easyeda
