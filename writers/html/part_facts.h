// What the page's JSON says of the parts.
#pragma once

#include "field_choice.h"

#include <pcbx/board.h>
#include <pcbx/support/json_writer.h>

namespace pcbx::html {

/// A bare hole is nothing to solder.
[[nodiscard]] bool has_solder_pads(const Part& part);

/// Adds the members "parts", "fields", "texts" and "mixedNumbers" to an object.
void write_parts(JsonWriter& json, const Board& board, const Bom& bom, const FieldChoice& choice);

} // namespace pcbx::html
