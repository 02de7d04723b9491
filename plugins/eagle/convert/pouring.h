// Eagle's rules for the polygons that it pours each time a board is opened.
#pragma once

#include "convert/conversion.h"
#include "convert/elements.h"

namespace pcbx::eagle {

/// Whether this run computes any of the board's polygons.
[[nodiscard]] bool will_pour(Node board, const Context& context);

/// Computes the copper of `conversion.polygons`. Call it when all else is on the board.
void pour_polygons(Node board, const Elements& elements, Conversion& conversion);

} // namespace pcbx::eagle
