// What is known of parts besides their geometry. Both fill in the parts that the board has.
#pragma once

#include "reading.h"

namespace pcbx::generic_json {

/// From generic JSON's `components`.
void read_components(JsonNode components, Reading& reading);
/// From plain pcbdata's `bom`.
void read_bom(JsonNode bom, Reading& reading);

} // namespace pcbx::generic_json
