// What the page's JSON says of the changes since an earlier revision.
#pragma once

#include "field_choice.h"

#include <pcbx/board.h>
#include <pcbx/support/changes.h>
#include <pcbx/support/json_writer.h>

namespace pcbx::html {

/// It names no field and no net that the page is not to carry.
void write_changes(JsonWriter& json, const Changes& changes, const Board& board,
                   const FieldChoice& choice, bool with_nets);

} // namespace pcbx::html
