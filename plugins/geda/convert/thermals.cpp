#include "convert/thermals.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <numbers>
#include <utility>

namespace pcbx::geda {
namespace {

// A pin's `clearance` is that of both sides together. Shapes are made about the origin.

bool is_octagon(const PinRecord& pin) {
    return pin.flags.has(Flag::octagon) && !pin.flags.has(Flag::square);
}

double breadth_of(const PinRecord& pin) {
    return pin.flags.has(Flag::hole) ? pin.drill : pin.diameter;
}

/// The pin with its clearance.
Land cleared_land(const PinRecord& pin) {
    const double side = breadth_of(pin) + pin.clearance;
    Land land{.size = {side, side}};
    if (pin.flags.has(Flag::square)) {
        land.corner_radius = pin.clearance / 2;
    } else if (is_octagon(pin)) {
        land.chamfered = corner::all;
        land.chamfer = side / (2 + std::numbers::sqrt2);
    } else {
        land.form = LandForm::circle;
    }
    return land;
}

Drawing whole_gap(const PinRecord& pin) {
    const Land land = cleared_land(pin);
    if (land.form == LandForm::circle) {
        return {.shape = Circle{{}, land.size.width / 2}, .filled = true};
    }
    return {.shape = outline_of(land), .filled = true};
}

/// The part of a convex ring that lies more than `from` in that direction.
Ring beyond(const Ring& ring, Point heading, double from) {
    Ring part;
    Point before = ring.empty() ? Point{} : ring.back();
    for (const Point point : ring) {
        const double a = dot(before, heading) - from;
        const double b = dot(point, heading) - from;
        if ((a > 0) != (b > 0)) {
            part.push_back(before + (point - before) * (a / (a - b)));
        }
        if (b > 0) {
            part.push_back(point);
        }
        before = point;
    }
    return part;
}

/// The gap between the spoke at this angle and the next, with straight sides.
Drawing sharp_gap(const PinRecord& pin, double angle, double spoke) {
    Land land = cleared_land(pin);
    if (angle != 0) {
        land.corner_radius = 0;
    }
    const Ring around = outline_of(land).rings.at(0);
    return {.shape = Polygon{{beyond(beyond(around, direction(angle), spoke / 2),
                                     direction(angle + 90), spoke / 2)}},
            .filled = true};
}

/// The same, drawn with a round pen.
Drawing rounded_gap(const PinRecord& pin, double angle, double scale) {
    const double pen = pin.clearance / 2;
    const double edge = pin.diameter / 2;
    const double middle = edge + pen / 2;
    if (!pin.flags.has(Flag::square)) {
        const double sweep = 90 - to_degrees(pen * (1 + 2 * scale) / middle);
        return {Arc{{}, middle, angle + 45 - sweep / 2, std::max(sweep, -360.0)}, pen};
    }
    const double inset = scale * pin.clearance;
    if (angle != 0) {
        return {Segment{{inset - edge, -middle}, {edge - inset, -middle}}, pen};
    }
    Polyline line{{{middle, -inset}}};
    flatten(Arc{{edge, -edge}, pen / 2, 0, 90}, line.points);
    line.points.push_back({inset, -middle});
    return {std::move(line), pen};
}

Drawing first_gap(const PinRecord& pin, Thermal thermal, double scale) {
    const bool diagonal = thermal == Thermal::diagonal || thermal == Thermal::rounded_diagonal;
    const double angle = diagonal ? 45 : 0;
    const double spoke = scale * pin.clearance;
    if (thermal == Thermal::diagonal || thermal == Thermal::upright) {
        return sharp_gap(pin, angle, spoke);
    }
    if (is_octagon(pin)) {
        // pcb has no rounded diagonal style for these, and takes the upright one from a square's.
        return sharp_gap(pin, angle,
                         diagonal ? spoke : std::max(2 * spoke - pin.clearance / 2, 0.0));
    }
    return rounded_gap(pin, angle, scale);
}

} // namespace

std::vector<Drawing> gaps_around(const PinRecord& pin, Thermal thermal, double scale) {
    std::vector<Drawing> gaps;
    if (thermal == Thermal::none) {
        Placement(pin.position, 0).apply(gaps.emplace_back(whole_gap(pin)));
    } else if (thermal != Thermal::solid) {
        const Drawing gap = first_gap(pin, thermal, scale);
        for (const double angle : {0, 90, 180, 270}) {
            Placement(pin.position, angle).apply(gaps.emplace_back(gap));
        }
    }
    return gaps;
}

} // namespace pcbx::geda
