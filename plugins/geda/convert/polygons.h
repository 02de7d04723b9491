// What pcb does with the polygons that keep clear of other copper.
#pragma once

#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <vector>

namespace pcbx::geda {

/// What the file says of the board's copper beyond the model, in the order of the board's lists.
struct CopperSources {
    struct Plane {
        std::uint32_t layer = 0; ///< In the file, counted from 0 as thermals do.
        bool keeps_all_pieces = false;
    };
    std::vector<Plane> zones;
    /// The clearance of both sides together. Nothing if the track joins polygons.
    std::vector<std::optional<double>> tracks;
    std::vector<const PinRecord*> vias;
    // By index among the board's drawings.
    std::map<std::size_t, const PinRecord*> holes;
    std::set<std::size_t> cleared_texts;
};

/// Cuts the clearances and thermals, and keeps `sources.zones` in step with the board's.
void cut_polygons(const Layout& layout, CopperSources& sources, Board& board, bool for_tracing,
                  Context& context);

/// Spreads the pads' nets. A polygon that was not cut joins what it would not keep clear of.
void trace_copper(const Layout& layout, const CopperSources& sources, Board& board,
                  Context& context);

} // namespace pcbx::geda
