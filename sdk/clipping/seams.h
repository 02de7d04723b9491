// Cuts rings along an upright or level line, and joins them again.
#pragma once

#include "grid.h"

#include <array>

namespace pcbx {

struct Seam {
    bool upright = true;
    ClipperLib::cInt at = 0;

    [[nodiscard]] ClipperLib::cInt across(ClipperLib::IntPoint point) const {
        return upright ? point.X : point.Y;
    }
    [[nodiscard]] ClipperLib::cInt along(ClipperLib::IntPoint point) const {
        return upright ? point.Y : point.X;
    }
};

/// Rings that wind as these do on one side of the seam, and do not pass it. `side` is -1 for that
/// of the lesser coordinates, else 1.
[[nodiscard]] Paths cropped(Paths rings, Seam seam, int side);

/// The same for both sides at once, each reaching `margin` beyond the seam.
[[nodiscard]] std::array<Paths, 2> divided(Paths rings, Seam seam, ClipperLib::cInt margin);

/// Makes one area of two that meet at the seam, with no edge left between them.
[[nodiscard]] Paths sewn(Paths first, Paths second, Seam seam);

} // namespace pcbx
