// What only the schematic's devices say about a board's parts.
#pragma once

#include "convert/conversion.h"
#include "records/schematic.h"

namespace pcbx::eagle {

/// Gives each part that has pads but no value the name of its device, so that different devices in
/// one package are not taken for the same. What is printed on the board stays blank.
void name_blank_parts(Schematic& schematic, Conversion& conversion);

/// The names of the pins that the pads are connected to, if the run needs them.
void read_pad_functions(Schematic& schematic, Conversion& conversion);

} // namespace pcbx::eagle
