// The two boards of a comparison, and what it takes for two places to be the same.
#pragma once

#include <pcbx/board.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/units.h>

#include <cmath>
#include <cstdint>
#include <utility>

namespace pcbx::compare {

/// One part in both revisions.
struct Match {
    PartId before = 0;
    PartId now = 0;
};

using Cell = std::pair<std::int64_t, std::int64_t>;

/// Some formats give an unplated hole a land of its own size.
[[nodiscard]] inline bool has_copper(const Pad& pad) {
    return !pad.lands.empty() && (!pad.hole || pad.hole->plated);
}

/// The boards have the same unit.
struct Revisions {
    /// Formats round a length by up to half of this, and no machine places so finely.
    static constexpr double tolerance_mm = 0.005;
    static constexpr double tolerance_degrees = 0.05;
    /// Designs sit on round numbers, so the edges between the steps of a length do not.
    static constexpr double step_edge = 0.4142135623;

    /// Formats differ in their footprints' anchors and angles, and in how they spell a shape.
    [[nodiscard]] bool same_format() const { return before.metadata.format == now.metadata.format; }
    [[nodiscard]] double tolerance() const { return tolerance_mm / millimetres_in(now.unit); }
    [[nodiscard]] bool near(Point a, Point b) const { return distance(a, b) <= tolerance(); }

    /// Rounds to the tolerance.
    [[nodiscard]] std::int64_t step_of(double length) const {
        return static_cast<std::int64_t>(std::floor(length / tolerance() + step_edge));
    }
    [[nodiscard]] Cell cell_of(Point point) const { return {step_of(point.x), step_of(point.y)}; }

    /// The anchor, or between formats the mean of the pads with copper: an export may keep a
    /// part's plain holes apart from it.
    [[nodiscard]] Point place_of(const Part& part) const {
        if (same_format()) {
            return part.position;
        }
        Point sum;
        double count = 0;
        for (const Pad& pad : part.pads) {
            if (has_copper(pad)) {
                sum = sum + pad.position;
                ++count;
            }
        }
        return count == 0 ? part.position : sum * (1 / count);
    }

    const Board& before;
    const Board& now;
};

[[nodiscard]] inline bool same_angle(double a, double b) {
    return std::abs(std::remainder(a - b, 360)) <= Revisions::tolerance_degrees;
}

} // namespace pcbx::compare
