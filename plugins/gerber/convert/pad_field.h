// Loose pads, prepared for finding those that lie evenly about a point.
#pragma once

#include "convert/nearby.h"
#include "convert/pads.h"

#include <pcbx/board.h>

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace pcbx::gerber {

struct Site {
    Point position;
    Size size; ///< In the frame of `angle`.
    double angle = 0;
    bool drilled = false;
    Side side = Side::front; ///< Of a pad that is not drilled.

    [[nodiscard]] bool serves(Side part_side) const { return drilled || side == part_side; }
    /// Of one size, whichever way they are turned.
    [[nodiscard]] bool is_like(const Site& other) const;
};

class PadField {
public:
    /// How far rounding in a placement file may move a pad's mirror image.
    static constexpr double tolerance = 0.06;

    PadField(std::span<const LoosePad> pads, Context& context);

    [[nodiscard]] const std::vector<Site>& sites() const { return sites_; }
    /// The pads at this point that a part on this side may have.
    [[nodiscard]] std::vector<std::size_t> at(Point point, Side side);
    /// Whether a pad lies at the part's position, or two like ones on opposite sides of it. If
    /// `loosely`, two that mirror each other in one of its axes will do.
    [[nodiscard]] bool suits(const Part& part, bool loosely);
    /// The pads' positions, and the middles between like neighbours: where parts are likely to be.
    [[nodiscard]] std::vector<Point> likely_centres();

private:
    std::vector<Site> sites_;
    Nearby nearby_;
};

} // namespace pcbx::gerber
