// Sets Altium's texts in the built-in font, over the area that its own fonts would cover.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::altium {

/// The record's special strings are expanded already. The layer is left to the caller.
[[nodiscard]] Drawing lettering_from(const TextRecord& record, Context& context);

} // namespace pcbx::altium
