// Joins spots and holes into pads and vias.
#pragma once

#include "convert/holes.h"
#include "convert/spots.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstdint>
#include <vector>

namespace pcbx::gerber {

/// A pad that has no part yet.
struct LoosePad {
    Pad pad;
    const Labels* labels = nullptr;
    std::uint32_t group = 0;
    Side side = Side::front; ///< Of the layer that `labels` and `group` come from.
};

struct Stack {
    LayerId back = 0; ///< The copper layers are those from 0 to this.
    LayerId outline = 0;
    Face front_face;
    Face back_face;
};

struct Pads {
    std::vector<LoosePad> pads;
    /// The lands on inner layers. The model has none of their shapes, but tracing needs them.
    std::vector<Spot> inner_lands;
};

/// Adds the vias and the bare holes to the board, and hands what is no pad back to the sorter.
[[nodiscard]] Pads join_pads(CopperSorter& sorter, Holes holes, Stack& stack, Board& board,
                             Context& context);

} // namespace pcbx::gerber
