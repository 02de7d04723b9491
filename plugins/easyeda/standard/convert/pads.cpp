#include "standard/convert/pads.h"

#include "common/lands.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>

#include <fmt/core.h>

#include <cmath>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

namespace pad_field {
enum : std::size_t {
    shape = 1,
    position = 2,
    width = 4,
    height,
    layer,
    net,
    number,
    hole_radius,
    outline,
    angle,
    hole_length = 13,
    slot_ends,
    plated,
    hole_centre = 19,
};
} // namespace pad_field

Land standard_land(const StandardRecord& record, const Pad& pad, BoardBuilder& builder) {
    const std::string_view shape = record[pad_field::shape];
    const Size size{std::abs(record.length(pad_field::width)),
                    std::abs(record.length(pad_field::height))};
    if (shape == "RECT" || shape == "OVAL") {
        return {.form = shape == "RECT" ? LandForm::rectangle : LandForm::oval, .size = size};
    }
    if (shape == "ELLIPSE") {
        return elliptical_land(size, builder.context());
    }
    if (shape != "POLYGON") {
        builder.report_unknown(
            fmt::format("pad(s) of the unknown shape '{:.20}' are drawn as rectangles", shape));
        return {.size = size};
    }
    Polygon outline;
    add_outline(outline, record.points(pad_field::outline));
    return custom_land(std::move(outline), pad.position, pad.angle);
}

/// Relative to the pad.
double slot_angle(const StandardRecord& record, const Pad& pad) {
    const std::vector<Point> ends = record.points(pad_field::slot_ends);
    if (ends.size() < 2 || ends[0] == ends[1]) {
        return record.number(pad_field::width) >= record.number(pad_field::height) ? 0 : 90;
    }
    const double angle = angle_of(ends[1] - ends[0]) - pad.angle;
    // The ends are rounded, which tilts a short slot a little.
    const double tilt = std::remainder(angle, 90);
    return std::abs(tilt) < 2 ? std::round(angle - tilt) : angle;
}

} // namespace

Pad standard_pad(const StandardRecord& record, BoardBuilder& builder) {
    record.require(pad_field::hole_radius + 1);
    Pad pad{.number = std::string(record[pad_field::number]),
            .position = record.point(pad_field::position),
            .angle = normalised_angle(record.number(pad_field::angle)),
            .net = builder.net(record[pad_field::net])};
    const LayerId id = standard_layer(record.number(pad_field::layer));
    set_sides(pad.lands.emplace_back(standard_land(record, pad, builder)), id);

    // A pad that was moved to one side keeps the size of the hole that it no longer has.
    const double diameter = 2 * record.length(pad_field::hole_radius);
    if (id != layer::multi || diameter <= 0) {
        return pad;
    }
    const std::string_view plating = record[pad_field::plated];
    const double length = record.length(pad_field::hole_length);
    pad.hole = drilled_hole(length, diameter, length > diameter ? slot_angle(record, pad) : 0,
                            plating != "N" && plating != "no");
    if (record[pad_field::shape] == "POLYGON") {
        const std::vector<Point> centre = record.points(pad_field::hole_centre);
        if (centre.size() == 1 && contains(record.points(pad_field::outline), centre[0])) {
            move_hole(pad, centre[0]);
        }
    }
    return pad;
}

} // namespace pcbx::easyeda
