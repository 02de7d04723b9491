#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <utility>

namespace pcbx {
namespace {

Size scaled(Size size, double scale) { return {size.width * scale, size.height * scale}; }

} // namespace

Placement::Placement(Point origin, double angle, bool flipped, double scale)
    : origin_(origin), x_axis_(direction(angle) * scale),
      y_axis_(Point{-x_axis_.y, x_axis_.x} * (flipped ? -1 : 1)), angle_(angle), scale_(scale),
      flipped_(flipped) {}

Placement Placement::inverse() const {
    Placement back({}, flipped_ ? angle_ : -angle_, flipped_, 1 / scale_);
    back.origin_ = back(origin_) * -1;
    return back;
}

void Placement::apply(std::span<Point> points) const {
    for (Point& point : points) {
        point = (*this)(point);
    }
}

void Placement::apply(Segment& segment) const {
    segment = {(*this)(segment.start), (*this)(segment.end)};
}

void Placement::apply(Arc& arc) const {
    arc = {(*this)(arc.centre), arc.radius * scale_, turn(arc.start_angle),
           flipped_ ? -arc.sweep : arc.sweep};
}

void Placement::apply(Circle& circle) const {
    circle = {(*this)(circle.centre), circle.radius * scale_};
}

void Placement::apply(Curve& curve) const {
    curve = {(*this)(curve.start), (*this)(curve.first_control), (*this)(curve.second_control),
             (*this)(curve.end)};
}

void Placement::apply(Polyline& line) const { apply(std::span(line.points)); }

void Placement::apply(Polygon& polygon) const {
    for (Ring& ring : polygon.rings) {
        apply(std::span(ring));
    }
}

void Placement::apply(Text& text) const {
    text.position = (*this)(text.position);
    // Negating Y is a mirror from left to right and half a turn.
    text.angle = normalised_angle(turn(text.angle) + (flipped_ ? 180 : 0));
    text.mirrored = text.mirrored != flipped_;
    text.size = scaled(text.size, scale_);
    text.line_pitch *= scale_;
    for (Polyline& stroke : text.strokes) {
        apply(stroke);
    }
    apply(text.outline);
}

void Placement::apply(Shape& shape) const {
    std::visit([this](auto& concrete) { this->apply(concrete); }, shape);
}

void Placement::apply(Drawing& drawing) const {
    apply(drawing.shape);
    drawing.width *= scale_;
}

void Placement::apply(Pad& pad) const {
    pad.position = (*this)(pad.position);
    pad.angle = normalised_angle(turn(pad.angle));
    const Placement in_pad({}, 0, flipped_, scale_);
    for (Land& land : pad.lands) {
        land.size = scaled(land.size, scale_);
        land.offset = in_pad(land.offset);
        land.corner_radius *= scale_;
        land.chamfer *= scale_;
        in_pad.apply(land.outline);
        if (flipped_) {
            std::swap(land.front, land.back);
            const unsigned top = land.chamfered & (corner::top_left | corner::top_right);
            land.chamfered = static_cast<std::uint8_t>(top << 2U | land.chamfered >> 2U);
        }
    }
    if (pad.hole) {
        pad.hole->size = scaled(pad.hole->size, scale_);
        pad.hole->angle = in_pad.turn(pad.hole->angle);
    }
}

} // namespace pcbx
