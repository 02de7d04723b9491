#pragma once

#include "convert/scope.h"

#include <pcbx/board.h>
#include <pcbx/support/placement.h>

#include <vector>

namespace pcbx::kicad {

/// Takes the drawings of a footprint or of the board.
struct Canvas {
    Piece& piece;
    std::vector<Drawing>& drawings;
    const Part* part = nullptr;
    Placement frame;        ///< From the footprint to the board.
    Variables::Owner owner; ///< For its texts, in the variant that is being built.
};

} // namespace pcbx::kicad
