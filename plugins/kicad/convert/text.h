#pragma once

#include "convert/canvas.h"
#include "records/graphics.h"

#include <optional>
#include <string>

namespace pcbx::kicad {

inline constexpr double line_pitch_ratio = 1.61;

/// With its variables and escapes resolved.
[[nodiscard]] std::string shown_text(std::string text, LayerId layer, const Canvas& canvas);

/// The text as KiCad shows it at `position` and `angle` on the board, before any knockout.
/// Nothing if it is hidden, blank or on a layer that is not needed.
[[nodiscard]] std::optional<Drawing> lettered(TextRecord& record, Point position, double angle,
                                              const Canvas& canvas);

/// Of the text's ink, pen included, in a frame at its position that is turned with it.
[[nodiscard]] Box upright_bounds(const Drawing& lettering);

void draw_text(TextRecord& record, const Canvas& canvas);

} // namespace pcbx::kicad
