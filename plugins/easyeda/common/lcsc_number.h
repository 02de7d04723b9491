// The part number that JLCPCB orders by.
#pragma once

#include <pcbx/board.h>

namespace pcbx::easyeda {

/// Gives the part the field LCSC, if its supplier's fields hold such a number.
void add_lcsc_number(Part& part);

} // namespace pcbx::easyeda
