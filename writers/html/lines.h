// Joins and groups straight lines, since a browser reads and draws a few large things much faster
// than many small ones.
#pragma once

#include "number_stream.h"

#include <pcbx/board.h>

#include <span>
#include <vector>

namespace pcbx::html {

struct Line {
    NetId net = no_net;
    double width = 0;
    std::vector<Point> points;
};

/// One line or more, of the same width.
using Bundle = std::vector<Line>;

/// Joins segments end to end. Each straight track is in exactly one line; arcs are left out. The
/// tracks are of one layer.
[[nodiscard]] std::vector<Line> chain_segments(std::span<const Track* const> tracks);

/// A line that `stream` cannot hold gets a bundle of its own, so as to take no other with it.
[[nodiscard]] std::vector<Bundle> bundled(std::vector<Line> lines, const NumberStream& stream);

} // namespace pcbx::html
