#pragma once

#include "ibom_json/document.h"

namespace pcbx::ibom_json {

/// The `tracks` and `zones` members.
void write_copper_members(const Document& document);

} // namespace pcbx::ibom_json
