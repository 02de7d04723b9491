// Moves geometry from one frame to another.
#pragma once

#include <pcbx/board.h>

#include <span>

namespace pcbx {

/// Negates Y if `flipped`, scales, turns by `angle`, then moves the origin to `origin`.
class Placement {
public:
    Placement() = default;
    Placement(Point origin, double angle, bool flipped = false, double scale = 1);

    [[nodiscard]] Point operator()(Point point) const {
        return {origin_.x + point.x * x_axis_.x + point.y * y_axis_.x,
                origin_.y + point.x * x_axis_.y + point.y * y_axis_.y};
    }
    [[nodiscard]] double turn(double angle) const { return angle_ + (flipped_ ? -angle : angle); }
    [[nodiscard]] Placement inverse() const;

    void apply(std::span<Point> points) const;
    void apply(Segment& segment) const;
    void apply(Arc& arc) const;
    void apply(Circle& circle) const;
    void apply(Curve& curve) const;
    void apply(Polyline& line) const;
    void apply(Polygon& polygon) const;
    /// Flipping mirrors the text.
    void apply(Text& text) const;
    void apply(Shape& shape) const;
    /// The layer is left alone.
    void apply(Drawing& drawing) const;
    /// Flipping also swaps the front and back lands.
    void apply(Pad& pad) const;

private:
    Point origin_;
    Point x_axis_{1, 0};
    Point y_axis_{0, 1};
    double angle_ = 0;
    double scale_ = 1;
    bool flipped_ = false;
};

} // namespace pcbx
