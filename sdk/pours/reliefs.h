// The spokes that join a pad to the pour across its gap.
#pragma once

#include "edges.h"
#include "islands.h"

#include <pcbx/support/pours.h>

#include <cstddef>
#include <vector>

namespace pcbx::pours {

struct Relief {
    Point centre;
    double angle = 0; ///< The pad's.
    Treatment treatment;
    Figure pad;
    std::vector<Ring> gap; ///< What the middle of the pour's pen keeps out of.
};

/// Copper to be drawn with the pour's pen, and the island that it is part of.
struct Spoke {
    Ring ring;
    std::size_t island = 0;
};

/// `avoided` has the gaps that no spoke may cross. A collar counts as a spoke.
void add_spokes(const Relief& relief, double pen, Islands& islands, EdgeIndex& avoided,
                const Charge& charge, std::vector<Spoke>& spokes);

} // namespace pcbx::pours
