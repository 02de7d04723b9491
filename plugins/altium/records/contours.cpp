#include "records/contours.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <fmt/core.h>

#include <optional>

namespace pcbx::altium {

Arc arc_from(Point centre, double radius, double start, double end) {
    const double sweep = normalised_angle(end - start);
    return {centre, std::abs(radius), normalised_angle(start), sweep == 0 ? 360 : sweep};
}

Polygon turned_rectangle(Point corner, Point opposite, double angle) {
    const Point middle = midpoint(corner, opposite);
    Box box;
    extend(box, corner - middle);
    extend(box, opposite - middle);
    Polygon rectangle;
    add_outline(rectangle, corners(box));
    Placement(middle, angle).apply(rectangle);
    return rectangle;
}

Contour contour_from(const Properties& record) {
    // Vertices and the ends of arcs are rounded apart; a gap this small is no edge.
    constexpr double joined_within = 0.005;
    Contour contour;
    std::optional<Point> first;
    Point last;
    const auto line_to = [&](Point point) {
        if (!first) {
            first = point;
        } else if (distance(last, point) > joined_within) {
            contour.emplace_back(Segment{last, point});
        } else {
            return;
        }
        last = point;
    };
    for (int i = 0; record.has(fmt::format("VX{}", i)); ++i) {
        const auto key = [n = std::to_string(i)](const char* name) { return name + n; };
        const Point vertex = record.point(key("VX"), key("VY"));
        // The last vertex repeats the first, at times with its arc.
        if (first && distance(vertex, *first) <= joined_within &&
            !record.has(fmt::format("VX{}", i + 1))) {
            break;
        }
        if (record.integer(key("KIND")) == 0) {
            line_to(vertex);
            continue;
        }
        Arc arc = arc_from(record.point(key("CX"), key("CY")), record.length(key("R")),
                           record.number(key("SA")), record.number(key("EA")));
        if (distance(vertex, end_of(arc)) < distance(vertex, start_of(arc))) {
            arc.start_angle = normalised_angle(arc.start_angle + arc.sweep);
            arc.sweep = -arc.sweep;
        }
        line_to(start_of(arc));
        contour.emplace_back(arc);
        last = end_of(arc);
    }
    if (first) {
        line_to(*first);
    }
    return contour;
}

Ring flattened(const Contour& contour, Context& context) {
    Ring ring;
    for (const auto& edge : contour) {
        if (const auto* arc = std::get_if<Arc>(&edge)) {
            flatten_charged(*arc, ring, context);
            ring.pop_back();
        } else {
            ring.push_back(std::get<Segment>(edge).start);
        }
    }
    return ring;
}

} // namespace pcbx::altium
