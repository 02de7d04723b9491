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

/// Some formats draw drill holes on the outline's layer. A round board has pads in its circle.
bool outline_is_only_holes(const Board& board) {
    Circle largest;
    const auto are_circles = [&](const std::vector<Drawing>& drawings) {
        return std::ranges::all_of(drawings, [&](const Drawing& drawing) {
            if (board.layers[drawing.layer].role != LayerRole::outline) {
                return true;
            }
            const auto* circle = std::get_if<Circle>(&drawing.shape);
            largest = circle != nullptr && circle->radius > largest.radius ? *circle : largest;
            return circle != nullptr;
        });
    };
    if (!are_circles(board.drawings) ||
        !std::ranges::all_of(board.parts, are_circles, &Part::drawings)) {
        return false;
    }
    std::size_t inside = 0;
    std::size_t outside = 0;
    for (const Part& part : board.parts) {
        for (const Pad& pad : part.pads) {
            ++(distance(pad.position, largest.centre) < largest.radius ? inside : outside);
        }
    }
    return inside == 0 && outside > 1;
}

Box drawing_bounds(const Board& board, bool outline_only) {
    Box box;
    const auto add = [&](const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            const LayerRole role = board.layers[drawing.layer].role;
            if (role == LayerRole::outline || (!outline_only && (role == LayerRole::silkscreen ||
                                                                 role == LayerRole::fabrication))) {
                extend(box, bounds_of(drawing));
            }
        }
    };
    add(board.drawings);
    for (const Part& part : board.parts) {
        add(part.drawings);
    }
    return box;
}

} // namespace

Box bounds_of(const Drawing& drawing) { return pen_bounds(drawing.shape, drawing.width); }
Box bounds_of(const Pad& pad) { return pad_bounds(pad, {}); }

Box outline_bounds(const Board& board) {
    return outline_is_only_holes(board) ? Box{} : drawing_bounds(board, true);
}

Box cut_bounds(const Board& board) {
    if (outline_is_only_holes(board)) {
        return {};
    }
    Box box;
    const auto add = [&](const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            if (board.layers[drawing.layer].role == LayerRole::outline &&
                !std::holds_alternative<Text>(drawing.shape)) {
                extend(box, pen_bounds(drawing.shape, 0));
            }
        }
    };
    add(board.drawings);
    for (const Part& part : board.parts) {
        add(part.drawings);
    }
    return box;
}

Box board_bounds(const Board& board) {
    if (const Box outline = outline_bounds(board); !outline.empty()) {
        return outline;
    }
    Extent rest{{}, drawing_bounds(board, false)};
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
