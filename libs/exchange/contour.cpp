#include "exchange/contour.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

namespace pcbx::exchange {

Shape shape_of(Point from, const Leg& leg) {
    const double radius = distance(from, leg.centre);
    if (leg.turn == Turn::straight || radius == 0) {
        return Segment{from, leg.to};
    }
    const double sign = leg.turn == Turn::clockwise ? -1 : 1;
    const double start = angle_of(from - leg.centre);
    const double sweep = distance(from, leg.to) < 1e-7
                             ? 360
                             : normalised_angle(sign * (angle_of(leg.to - leg.centre) - start));
    return Arc{leg.centre, radius, start, sign * sweep};
}

std::vector<Shape> pieces_of(const Contour& contour) {
    std::vector<Shape> pieces;
    for (std::size_t i = 1; i < contour.size(); ++i) {
        if (contour[i].turn != Turn::straight || contour[i].to != contour[i - 1].to) {
            pieces.push_back(shape_of(contour[i - 1].to, contour[i]));
        }
    }
    return pieces;
}

Ring ring_of(const Contour& contour, Context& context) {
    Ring ring;
    ring.reserve(contour.size());
    for (const Leg& leg : contour) {
        if (leg.turn != Turn::straight && !ring.empty()) {
            const Shape shape = shape_of(ring.back(), leg);
            if (const auto* arc = std::get_if<Arc>(&shape)) {
                ring.pop_back();
                flatten_charged(*arc, ring, context);
                ring.pop_back();
            }
        }
        ring.push_back(leg.to);
    }
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    return ring;
}

PlacedHole slot_between(Point start, Point end, double width) {
    if (start == end) {
        return {start, {.size = {width, width}}};
    }
    return {midpoint(start, end),
            {.form = HoleForm::slot,
             .size = {distance(start, end) + width, width},
             .angle = angle_of(end - start)}};
}

std::optional<PlacedHole> hole_like(const Ring& ring) {
    if (ring.size() < 4) {
        return std::nullopt;
    }
    // A slot's or a rectangle's longest side runs along it.
    Point along;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point side = ring[(i + 1) % ring.size()] - ring[i];
        along = dot(side, side) > dot(along, along) ? side : along;
    }
    const Placement frame({}, angle_of(along));
    const Placement into_frame = frame.inverse();
    Box box;
    for (const Point point : ring) {
        extend(box, into_frame(point));
    }
    const Size size{box.max.x - box.min.x, box.max.y - box.min.y};
    const Point centre = frame(midpoint(box.min, box.max));
    const double area = std::abs(signed_area(ring));
    const auto has_area = [&](double other) { return std::abs(area - other) < 0.02 * area; };
    const double width = std::min(size.width, size.height);
    if (has_area(size.width * size.height - (1 - std::numbers::pi / 4) * width * width)) {
        return size.width < 1.02 * size.height
                   ? slot_between(centre, centre, std::max(size.width, size.height))
                   : PlacedHole{centre, {HoleForm::slot, true, size, angle_of(along)}};
    }
    if (has_area(size.width * size.height)) {
        return PlacedHole{centre, {HoleForm::rectangle, true, size, angle_of(along)}};
    }
    return std::nullopt;
}

} // namespace pcbx::exchange
