#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

namespace pcbx {
namespace {

/// Collects the extent of shapes as they would lie in another frame.
struct Extent {
    Placement frame;
    Box box;

    void operator()(std::span<const Point> points) {
        for (const Point point : points) {
            extend(box, frame(point));
        }
    }
    void operator()(const Segment& segment) {
        extend(box, frame(segment.start));
        extend(box, frame(segment.end));
    }
    void operator()(Arc arc) {
        frame.apply(arc);
        extend(box, start_of(arc));
        extend(box, end_of(arc));
        const double first = arc.start_angle + std::min(arc.sweep, 0.0);
        for (const double extreme : {0, 90, 180, 270}) {
            if (normalised_angle(extreme - first) <= std::abs(arc.sweep)) {
                extend(box, point_at(arc, extreme));
            }
        }
    }
    void operator()(const Circle& circle) {
        const Point centre = frame(circle.centre);
        extend(box, inflated({centre, centre}, circle.radius));
    }
    void operator()(const Curve& curve) {
        // Relative to the curve's size, so that the result does not depend on the unit.
        const double size = distance(curve.start, curve.first_control) +
                            distance(curve.first_control, curve.second_control) +
                            distance(curve.second_control, curve.end);
        std::vector<Point> points;
        flatten(curve, points, size * 1e-4);
        (*this)(points);
    }
    void operator()(const Polyline& line) { (*this)(line.points); }
    void operator()(const Polygon& polygon) {
        for (const Ring& ring : polygon.rings) {
            (*this)(ring);
        }
    }
    void operator()(const Text& text) {
        for (const Polyline& stroke : strokes_of(text)) {
            (*this)(stroke);
        }
        (*this)(text.outline);
    }
};

template <typename Shapes>
Box pen_bounds(const Shapes& shape, double width, const Placement& frame = {}) {
    Extent extent{frame, {}};
    std::visit(extent, shape);
    return inflated(extent.box, width / 2);
}

Box land_bounds(const Land& land, const Placement& frame) {
    Extent extent{frame, {}};
    if (land.form == LandForm::custom || land.chamfered != 0) {
        extent(outline_of(land));
        return extent.box;
    }
    const Point half{land.size.width / 2,
                     (land.form == LandForm::circle ? land.size.width : land.size.height) / 2};
    const double radius =
        std::min({land.form == LandForm::rectangle ? land.corner_radius : half.x, half.x, half.y});
    for (const double across : {radius - half.x, half.x - radius}) {
        for (const double down : {radius - half.y, half.y - radius}) {
            extend(extent.box, frame(land.offset + Point{across, down}));
        }
    }
    return inflated(extent.box, radius);
}

Box pad_bounds(const Pad& pad, const Placement& frame) {
    const Point centre = frame(pad.position);
    const double angle = frame.turn(pad.angle);
    Box box;
    for (const Land& land : pad.lands) {
        extend(box, land_bounds(land, {centre, angle}));
    }
    if (pad.hole) {
        extend(box, land_bounds(land_like(*pad.hole), {centre, angle + pad.hole->angle}));
    }
    return box;
}

template <typename Visit>
void for_each_drawing(const Board& board, const Visit& visit) {
    std::ranges::for_each(board.drawings, visit);
    for (const Part& part : board.parts) {
        std::ranges::for_each(part.drawings, visit);
    }
}

struct PadCount {
    std::size_t inside = 0;
    std::size_t outside = 0;
};

template <typename IsInside>
PadCount count_pads(const Board& board, const IsInside& is_inside) {
    PadCount count;
    for (const Part& part : board.parts) {
        for (const Pad& pad : part.pads) {
            ++(is_inside(pad.position) ? count.inside : count.outside);
        }
    }
    return count;
}

bool box_holds(const Box& box, Point point) {
    return point.x >= box.min.x && point.x <= box.max.x && point.y >= box.min.y &&
           point.y <= box.max.y;
}

/// Some formats draw drill holes on the outline's layer, and those may reach over the edge. A round
/// board is large, or has pads in its circle.
Box outline_extent(const Board& board, bool as_cut) {
    const auto extent_of = [&](const Drawing& drawing) {
        return pen_bounds(drawing.shape, as_cut ? 0 : drawing.width);
    };
    Box box;
    std::vector<std::pair<Circle, Box>> circles;
    for_each_drawing(board, [&](const Drawing& drawing) {
        if (board.layers[drawing.layer].role != LayerRole::outline) {
            return;
        }
        if (const auto* circle = std::get_if<Circle>(&drawing.shape)) {
            circles.emplace_back(*circle, extent_of(drawing));
        } else if (!as_cut || !std::holds_alternative<Text>(drawing.shape)) {
            extend(box, extent_of(drawing));
        }
    });
    std::ranges::sort(circles, {}, [](const auto& entry) { return -entry.first.radius; });
    const Box rest = box;
    double large = rest.empty() ? 0 : std::sqrt(std::abs(signed_area(corners(rest)))) / 4;
    int searches_left = 64; // Each takes a pass over the pads.
    for (const auto& entry : circles) {
        const Circle circle = entry.first;
        if (box_holds(box, entry.second.min) && box_holds(box, entry.second.max)) {
            continue;
        }
        const auto pads = [&] {
            return count_pads(
                board, [&](Point at) { return distance(at, circle.centre) < circle.radius; });
        };
        if (box.empty()) {
            if (const PadCount count = pads(); count.inside == 0 && count.outside > 1) {
                break;
            }
        }
        large = std::max(large, circle.radius / 2);
        if (circle.radius >= large || (searches_left-- > 0 && pads().inside > 1)) {
            extend(box, entry.second);
        }
    }
    return box;
}

bool misses_the_parts(const Board& board, const Box& outline) {
    constexpr std::size_t most_outside_for_one_inside = 10;
    const PadCount count = count_pads(board, [&](Point at) { return box_holds(outline, at); });
    return count.outside > 1 && count.outside > most_outside_for_one_inside * count.inside;
}

} // namespace

Box bounds_of(const Drawing& drawing) { return pen_bounds(drawing.shape, drawing.width); }
Box bounds_of(const Pad& pad) { return pad_bounds(pad, {}); }
Box outline_bounds(const Board& board) { return outline_extent(board, false); }
Box cut_bounds(const Board& board) { return outline_extent(board, true); }

bool outline_misses_the_parts(const Board& board) {
    const Box outline = outline_bounds(board);
    return !outline.empty() && misses_the_parts(board, outline);
}

Box board_bounds(const Board& board) {
    const Box outline = outline_bounds(board);
    if (!outline.empty() && !misses_the_parts(board, outline)) {
        return outline;
    }
    Extent rest;
    for_each_drawing(board, [&](const Drawing& drawing) {
        const LayerRole role = board.layers[drawing.layer].role;
        if (role == LayerRole::outline || role == LayerRole::silkscreen ||
            role == LayerRole::fabrication) {
            extend(rest.box, bounds_of(drawing));
        }
    });
    for (const Part& part : board.parts) {
        for (const Pad& pad : part.pads) {
            extend(rest.box, bounds_of(pad));
        }
    }
    for (const Track& track : board.tracks) {
        extend(rest.box, pen_bounds(track.path, track.width));
    }
    for (const Via& via : board.vias) {
        rest(Circle{via.position, via.diameter / 2});
    }
    for (const Zone& zone : board.zones) {
        rest(zone.area);
    }
    return rest.box.empty() ? Box{{}, {}} : rest.box;
}

Box fitted_bounds(const Part& part) {
    const Placement into_part = Placement(part.position, part.angle).inverse();
    Box box;
    for (const Pad& pad : part.pads) {
        extend(box, pad_bounds(pad, into_part));
    }
    for (const Drawing& drawing : part.drawings) {
        if (!std::holds_alternative<Text>(drawing.shape)) {
            extend(box, pen_bounds(drawing.shape, drawing.width, into_part));
        }
    }
    return box.empty() ? Box{{}, {}} : box;
}

} // namespace pcbx
