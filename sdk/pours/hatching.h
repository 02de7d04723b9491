// Turns solid copper into a lattice.
#pragma once

#include "clipping/effort.h"

#include <pcbx/support/pours.h>

#include <vector>

namespace pcbx::pours {

/// Rings with next to no area, along which a pen draws the area's edges and the lines within it.
[[nodiscard]] std::vector<Ring> hatched(const std::vector<Ring>& area, const Hatch& hatch,
                                        const Charge& charge);

} // namespace pcbx::pours
