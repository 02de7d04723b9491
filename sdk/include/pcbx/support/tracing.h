// Finds nets by following copper, for formats that do not store them. Link pcbx::tracing.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstddef>
#include <cstdint>
#include <functional>

namespace pcbx {

/// One of a board's pads, tracks, vias or zones.
struct CopperItem {
    enum class Kind : std::uint8_t { pad, track, via, zone };
    Kind kind = Kind::pad;
    std::size_t index = 0; ///< In the board's list of its kind; for a pad, that of its part.
    std::size_t pad = 0;   ///< In the part.
};

struct TracingRules {
    /// Whether the unfilled zone of this index would join an item that its boundary overlaps.
    /// Without this, unfilled zones join nothing.
    std::function<bool(std::size_t zone, const CopperItem& item)> unfilled_zone_joins;
    /// For a file without a full netlist: pads take traced nets too, and a pad that touches copper
    /// of no net begins a new one, named N$1, N$2 and so on.
    bool adds_nets = false;
    /// On inner layers a via is no wider than its hole.
    bool bare_inner_vias = false;
};

/// Spreads the nets that the board has to the tracks, vias and zones that have none, through
/// copper that touches and through plated holes. Copper between two nets gets that of the nearer
/// pad, and a zone the one that joins it most. A zone is one conductor, even if it has islands;
/// drawings conduct nothing. Warns "untraced-nets" if the copper overlaps too densely to finish.
void trace_nets(Board& board, Context& context, const TracingRules& rules = {});

} // namespace pcbx
