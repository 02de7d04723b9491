#include "exchange/stamp.h"

#include <pcbx/support/building.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>

#include <utility>

namespace pcbx::exchange {
namespace {

constexpr double most_spokes_or_rings = 64;

Drawing drawing_of(const Land& land) {
    if (land.form == LandForm::circle) {
        return {.shape = Circle{land.offset, land.size.width / 2}, .filled = true};
    }
    return {.shape = outline_of(land), .filled = true};
}

Imprint bar(Box box, double angle, bool clear) {
    Polygon polygon;
    add_outline(polygon, corners(box));
    Placement({}, angle).apply(polygon);
    return {.drawing = {.shape = std::move(polygon), .filled = true}, .clear = clear};
}

} // namespace

Stamp::Stamp(Land land) {
    if (land.form == LandForm::oval && land.size.width == land.size.height) {
        land.form = LandForm::circle;
    }
    pad_ = Pad{.lands = {std::move(land)}};
}

Stamp::Stamp(std::vector<Imprint> imprints, Context& context) {
    for (Imprint& imprint : resolve_polarity(std::move(imprints), context)) {
        figure_.push_back(std::move(imprint.drawing));
    }
}

void Stamp::place(const Placement& placement) {
    for (Drawing& drawing : figure_) {
        placement.apply(drawing);
    }
    if (pad_) {
        placement.apply(*pad_);
    }
}

Pad Stamp::as_pad(const Placement& placement, Context& context) const {
    if (!pad_ && !figure_.empty()) {
        pad_ = Pad{.lands = {custom_land(covered_area(figure_, context), {}, 0)}};
    }
    Pad pad = pad_.value_or(Pad{});
    for (const Land& land : pad.lands) {
        for (const Ring& ring : land.outline.rings) {
            context.charge_geometry(ring.size() * sizeof(Point));
        }
    }
    placement.apply(pad);
    return pad;
}

std::vector<Drawing> Stamp::as_drawings(const Placement& placement, Context& context) const {
    std::vector<Drawing> drawings = figure_;
    if (const Land* land = plain()) {
        Placement(pad_->position, pad_->angle).apply(drawings.emplace_back(drawing_of(*land)));
    }
    for (Drawing& drawing : drawings) {
        context.charge_geometry(geometry_bytes(drawing));
        placement.apply(drawing);
    }
    return drawings;
}

Land polygon_land(Ring ring) {
    Polygon polygon;
    add_outline(polygon, std::move(ring));
    return custom_land(std::move(polygon), {}, 0);
}

Land diamond_land(Size size) {
    const Point half{size.width / 2, size.height / 2};
    return polygon_land({{-half.x, 0}, {0, -half.y}, {half.x, 0}, {0, half.y}});
}

Land triangle_land(Size size) {
    const Point half{size.width / 2, size.height / 2};
    return polygon_land({{-half.x, half.y}, {0, -half.y}, half});
}

Land ellipse_land(Size size) {
    const double longer = std::max(size.width, size.height);
    if (size.width == size.height || longer <= 0) {
        return circle_land(longer);
    }
    Ring ring = flatten(Circle{{}, longer / 2});
    for (Point& point : ring) {
        point = {point.x * size.width / longer, point.y * size.height / longer};
    }
    return polygon_land(std::move(ring));
}

Land regular_land(int corners, double diameter) {
    Ring ring;
    for (int corner = 0; corner < corners; ++corner) {
        ring.push_back(direction(90 + 360.0 * corner / corners) * (diameter / 2));
    }
    return polygon_land(std::move(ring));
}

Stamp ring_stamp(const Land& outer, const Land& inner, Spokes spokes, Context& context) {
    std::vector<Imprint> imprints{{drawing_of(outer)}, {drawing_of(inner), true}};
    const double reach = outer.size.width + outer.size.height;
    for (int n = 0; n < std::min(spokes.count, most_spokes_or_rings); ++n) {
        imprints.push_back(bar({{0, -spokes.width / 2}, {reach, spokes.width / 2}},
                               spokes.angle + 360 * n / spokes.count, true));
    }
    return {std::move(imprints), context};
}

Stamp butterfly_stamp(const Land& whole, Context& context) {
    const Box quarter{{}, {whole.size.width, whole.size.height}};
    return {{{drawing_of(whole)}, bar(quarter, 90, true), bar(quarter, 270, true)}, context};
}

Stamp target_stamp(const Target& target, Context& context) {
    std::vector<Imprint> imprints;
    double radius = (target.diameter - target.ring_width) / 2;
    for (int n = 0; n < std::min(target.rings, most_spokes_or_rings) && radius >= 0; ++n) {
        imprints.push_back({{.shape = Circle{{}, radius}, .width = target.ring_width}});
        radius -= target.ring_width + target.ring_gap;
    }
    if (const Point half{target.line_length / 2, target.line_width / 2}; half.x > 0 && half.y > 0) {
        imprints.push_back(bar({half * -1, half}, target.line_angle, false));
        imprints.push_back(bar({half * -1, half}, target.line_angle + 90, false));
    }
    return {std::move(imprints), context};
}

} // namespace pcbx::exchange
