#pragma once

#include "ibom_json/document.h"

namespace pcbx::ibom_json {

/// Adds an object for each shape that the pad has on the outer layers, or one for a bare hole.
void write_pad(const Document& document, const Pad& pad);

} // namespace pcbx::ibom_json
