// Tracks, vias and zones.
#pragma once

#include "reading.h"

namespace pcbx::generic_json {

void read_copper(JsonNode pcbdata, Reading& reading);

} // namespace pcbx::generic_json
