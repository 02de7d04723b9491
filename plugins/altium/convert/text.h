// Lays Altium's texts out: on a baseline or in a frame, plain or cut out of a plate.
#pragma once

#include "convert/fonts.h"
#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::altium {

/// The record's special strings are expanded already. The layer is left to the caller.
[[nodiscard]] Drawing lettering_from(const TextRecord& record, BoardFonts& fonts, Context& context);

} // namespace pcbx::altium
