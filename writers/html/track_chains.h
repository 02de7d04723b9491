// Joins track segments end to end, since a browser reads and draws a few long lines much faster
// than many short ones.
#pragma once

#include <pcbx/board.h>

#include <span>
#include <vector>

namespace pcbx::html {

struct TrackChain {
    NetId net = no_net;
    double width = 0;
    Polyline line;
};

/// Each straight track is in exactly one chain; arcs are left out. The tracks are of one layer.
[[nodiscard]] std::vector<TrackChain> chain_segments(std::span<const Track* const> tracks);

} // namespace pcbx::html
