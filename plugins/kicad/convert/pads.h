#pragma once

#include "convert/scope.h"
#include "records/footprint.h"

#include <pcbx/board.h>

namespace pcbx::kicad {

/// In the footprint's frame. A pad that is only an opening in the mask or paste gets a land on no
/// side, so that it has bounds.
[[nodiscard]] Pad pad_of(PadRecord& record, const FootprintRecord& footprint, Piece& piece);

[[nodiscard]] bool has_copper_or_hole(const Pad& pad);

/// The names of the symbol's pins, by pad number.
[[nodiscard]] std::vector<Field> pad_functions(const FootprintRecord& footprint,
                                               const BoardScope& scope);

} // namespace pcbx::kicad
