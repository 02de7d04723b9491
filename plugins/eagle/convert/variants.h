// Assembly variants.
#pragma once

#include "convert/conversion.h"
#include "convert/elements.h"
#include "records/schematic.h"

#include <string>

namespace pcbx::eagle {

/// The variant that was selected when the board was saved, or nothing for the default assembly.
[[nodiscard]] std::string current_variant(Node board);

/// Eagle 6 lists what each variant changes in the board. Later versions list it only in the
/// schematic, which is then read too. The parts are left as the current variant has them.
void read_variants(Node root, const Elements& elements, Schematic& schematic,
                   Conversion& conversion);

} // namespace pcbx::eagle
