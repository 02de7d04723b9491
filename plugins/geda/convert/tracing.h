// Spreads the nets of pads through the copper that touches them.
#pragma once

#include "convert/touching.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstdint>
#include <vector>

namespace pcbx::geda {

/// In a mask of the file's layers, where bit n stands for layer n + 1.
inline constexpr std::uint64_t every_layer = ~std::uint64_t{0};

/// A track, via, pin or pad, or a straight part of one.
struct Conductor {
    Stroke stroke;
    LayerId first_layer = 0;
    LayerId last_layer = 0;
    /// The layers whose clearing polygons reach it: by a thermal, or as it asks for no clearance.
    std::uint64_t joins = 0;
    NetId net = no_net;
    NetId* result = nullptr; ///< Gets the net that is traced. Null for a pad.
};

struct Plane {
    Zone* zone = nullptr;        ///< Gets the net that is traced. Unfilled if the polygon clears.
    std::uint64_t layer_bit = 0; ///< Of its layer in the file.
};

/// Copper between two nets gets that of the nearer pad, and a plane the one that joins it most.
void trace_nets(std::vector<Conductor> conductors, const std::vector<Plane>& planes,
                Context& context);

} // namespace pcbx::geda
