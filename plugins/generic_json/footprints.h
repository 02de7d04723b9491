// The geometry of parts.
#pragma once

#include "reading.h"
#include "stroke_text.h"

namespace pcbx::generic_json {

[[nodiscard]] Part read_footprint(JsonNode footprint, Reading& reading, StrokeFont& font);

} // namespace pcbx::generic_json
