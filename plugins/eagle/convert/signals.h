// Signals: nets, with their tracks, vias and pours.
#pragma once

#include "convert/conversion.h"
#include "convert/elements.h"

namespace pcbx::eagle {

void read_signals(Node signals, Elements& elements, Conversion& conversion);

} // namespace pcbx::eagle
