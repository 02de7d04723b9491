// Shapes that are defined once and flashed many times, and the standard ones among them.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/polarity.h>

#include <optional>
#include <vector>

namespace pcbx::exchange {

class Stamp {
public:
    /// An empty one.
    Stamp() = default;
    explicit Stamp(Land land);
    Stamp(std::vector<Imprint> imprints, Context& context);

    /// Moves it within its own frame.
    void place(const Placement& placement);

    /// Its shape if that is a plain one.
    [[nodiscard]] const Land* plain() const {
        return figure_.empty() && pad_ ? pad_->lands.data() : nullptr;
    }
    /// A pad with one land, which is on no side, or none if the stamp is empty.
    [[nodiscard]] Pad as_pad(const Placement& placement, Context& context) const;
    [[nodiscard]] std::vector<Drawing> as_drawings(const Placement& placement,
                                                   Context& context) const;

private:
    std::vector<Drawing> figure_;
    mutable std::optional<Pad> pad_; ///< Made from the figure when it is first asked for.
};

[[nodiscard]] inline Land circle_land(double diameter) {
    return {.form = LandForm::circle, .size = {diameter, diameter}};
}
[[nodiscard]] Land polygon_land(Ring ring);
[[nodiscard]] Land diamond_land(Size size);
/// It stands on its base.
[[nodiscard]] Land triangle_land(Size size);
[[nodiscard]] Land ellipse_land(Size size);
/// One corner points up. `diameter` is from corner to corner.
[[nodiscard]] Land regular_land(int corners, double diameter);

/// The gaps that cut a thermal relief's ring.
struct Spokes {
    double angle = 0;
    double count = 0;
    double width = 0;
};

[[nodiscard]] Stamp ring_stamp(const Land& outer, const Land& inner, Spokes spokes,
                               Context& context);
/// The upper left and lower right quarters of a shape.
[[nodiscard]] Stamp butterfly_stamp(const Land& whole, Context& context);

/// Rings about a cross.
struct Target {
    double diameter = 0;
    double ring_width = 0;
    double ring_gap = 0;
    double rings = 0;
    double line_width = 0;
    double line_length = 0;
    double line_angle = 0;
};

[[nodiscard]] Stamp target_stamp(const Target& target, Context& context);

} // namespace pcbx::exchange
