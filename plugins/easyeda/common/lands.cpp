#include "common/lands.h"

#include "common/layers.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcbx::easyeda {
namespace {

/// Lengths that differ by less are the same one, rounded differently.
constexpr double rounding_slack = 0.002;

} // namespace

Land elliptical_land(Size size, Context& context) {
    if (std::abs(size.width - size.height) < rounding_slack) {
        return {.form = LandForm::circle, .size = size};
    }
    const double diameter = std::max(size.width, size.height);
    Ring ring = flatten(Circle{{}, diameter / 2});
    context.charge_geometry(ring.size() * sizeof(Point));
    for (Point& point : ring) {
        point = {point.x * size.width / diameter, point.y * size.height / diameter};
    }
    return {.form = LandForm::custom, .size = size, .outline = {{std::move(ring)}}};
}

void set_sides(Land& land, LayerId id) {
    land.front = id == layer::multi || id == layer::front_copper;
    land.inner = id == layer::multi || is_inner(id);
    land.back = id == layer::multi || id == layer::back_copper;
}

Hole drilled_hole(double length, double diameter, double angle, bool plated) {
    if (length < diameter + rounding_slack) {
        return {HoleForm::round, plated, {diameter, diameter}};
    }
    return {HoleForm::slot, plated, {length, diameter}, normalised_angle(angle)};
}

void move_hole(Pad& pad, Point centre) {
    if (distance(centre, pad.position) < 5 * rounding_slack) {
        return;
    }
    const Point back = Placement(centre, pad.angle).inverse()(pad.position);
    for (Land& land : pad.lands) {
        land.offset = land.offset + back;
    }
    pad.position = centre;
}

} // namespace pcbx::easyeda
