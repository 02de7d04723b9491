// Signals: nets, with their tracks, vias and pours.
#pragma once

#include "conversion.h"
#include "elements.h"

namespace pcbx::eagle {

void read_signals(Node signals, Elements& elements, Conversion& conversion);

} // namespace pcbx::eagle
