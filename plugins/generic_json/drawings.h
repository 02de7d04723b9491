// Shapes and text.
#pragma once

#include "reading.h"
#include "stroke_text.h"

#include <vector>

namespace pcbx::generic_json {

/// A path may give several drawings, and an empty one none.
void read_drawing(JsonNode object, LayerId layer, Reading& reading, StrokeFont& font,
                  std::vector<Drawing>& drawings);

/// The edges, silkscreen and fabrication drawings of `pcbdata`.
void read_artwork(JsonNode pcbdata, Reading& reading, StrokeFont& font);

} // namespace pcbx::generic_json
