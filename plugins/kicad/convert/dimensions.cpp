#include "convert/dimensions.h"

#include "convert/text.h"

#include <pcbx/support/geometry.h>

namespace pcbx::kicad {
namespace {

constexpr double arrow_half_angle = 27.5;

Point unit_along(Point vector) { return direction(angle_of(vector)); }

/// On the outline's layer, only text is not taken for the board's edge.
Shape as_lettering(const Shape& shape) {
    Polyline line;
    if (const auto* segment = std::get_if<Segment>(&shape)) {
        line.points = {segment->start, segment->end};
    } else if (const auto* circle = std::get_if<Circle>(&shape)) {
        flatten(Arc{circle->centre, circle->radius, 0, 360}, line.points);
    } else if (const auto* frame = std::get_if<Polygon>(&shape)) {
        line.points = frame->rings.front();
        line.points.push_back(line.points.front());
    } else {
        line = std::get<Polyline>(shape);
    }
    return Text{.strokes = {std::move(line)}};
}

class DimensionLines {
public:
    DimensionLines(const DimensionRecord& record, const Canvas& canvas, LayerId layer)
        : record_(record), canvas_(canvas), layer_(layer) {}

    /// Lines stop short of this text.
    void avoid(const Drawing& lettering) {
        const Text& text = std::get<Text>(lettering.shape);
        const Box ink = upright_bounds(lettering);
        const Point margin{text.size.width / 2, text.size.height / 4};
        label_ = {ink.min - margin, ink.max + margin};
        label_frame_ = {text.position, text.angle};
    }

    void draw() const {
        for (const Ring& stored : record_.lines) {
            add(Polyline{stored});
        }
        if (record_.type == 0) {
            return;
        }
        const Point start = record_.points[0];
        const Point end = record_.points[1];
        switch (record_.type) {
        case "aligned"_key: {
            const Point shift = direction(angle_of(end - start) - 90) * record_.height;
            draw_measure({start, end}, {start + shift, end + shift});
            break;
        }
        case "orthogonal"_key: {
            const Point bar = start + Point{record_.height, record_.height};
            draw_measure({start, end}, record_.vertical
                                           ? Segment{{bar.x, start.y}, {bar.x, end.y}}
                                           : Segment{{start.x, bar.y}, {end.x, bar.y}});
            break;
        }
        case "center"_key: draw_cross(start, end - start); break;
        case "radial"_key:
            draw_cross(start, {0, record_.arrow_length});
            draw_pointer(end, end + unit_along(end - start) * record_.leader_length);
            break;
        default:
            draw_pointer(start + unit_along(end - start) * record_.extension_offset, end);
            draw_frame();
        }
    }

private:
    void add(Shape shape) const {
        if (canvas_.piece.scope.layers[layer_].role == LayerRole::outline) {
            shape = as_lettering(shape);
        }
        canvas_.drawings.push_back(
            {.shape = std::move(shape), .width = std::max(record_.width, 0.0), .layer = layer_});
    }

    void add_outside_label(Point from, Point to) const {
        const Placement into_label = label_frame_.inverse();
        const Point start = into_label(from);
        const Point step = into_label(to) - start;
        double enters = label_.empty() ? 1 : 0;
        double leaves = 1;
        for (const auto axis : {&Point::x, &Point::y}) {
            const double low = label_.min.*axis - start.*axis;
            const double high = label_.max.*axis - start.*axis;
            if (std::abs(step.*axis) > 1e-9) {
                enters = std::max(enters, std::min(low / step.*axis, high / step.*axis));
                leaves = std::min(leaves, std::max(low / step.*axis, high / step.*axis));
            } else if (low > 0 || high < 0) {
                enters = 1;
            }
        }
        if (enters >= leaves) {
            add(Segment{from, to});
            return;
        }
        if (enters > 0) {
            add(Segment{from, from + (to - from) * enters});
        }
        if (leaves < 1) {
            add(Segment{from + (to - from) * leaves, to});
        }
    }

    /// The barbs trail from `tip` towards `angle`.
    void draw_arrow(Point tip, double angle) const {
        for (const double side : {arrow_half_angle, -arrow_half_angle}) {
            add(Segment{tip, tip + direction(angle + side) * record_.arrow_length});
        }
    }

    void draw_bar_end(Point feature, Point tip, double towards_bar) const {
        const Point outwards = unit_along(tip - feature);
        add(Segment{feature + outwards * record_.extension_offset,
                    tip + outwards * record_.extension_height});
        draw_arrow(tip, towards_bar + (record_.arrows_inward ? 180 : 0));
        if (record_.arrows_inward) {
            add(Segment{tip, tip - direction(towards_bar) * (2 * record_.arrow_length)});
        }
    }

    void draw_measure(const Segment& measured, const Segment& bar) const {
        const double angle = angle_of(bar.end - bar.start);
        add_outside_label(bar.start, bar.end);
        draw_bar_end(measured.start, bar.start, angle);
        draw_bar_end(measured.end, bar.end, angle + 180);
    }

    void draw_cross(Point centre, Point arm) const {
        for (const Point reach : {arm, Point{-arm.y, arm.x}}) {
            add(Segment{centre - reach, centre + reach});
        }
    }

    void draw_pointer(Point tip, Point knee) const {
        draw_arrow(tip, angle_of(knee - tip));
        add_outside_label(tip, knee);
        if (record_.text) {
            add_outside_label(knee, record_.text->position);
        }
    }

    void draw_frame() const {
        if (record_.text_frame == 1 && !label_.empty()) {
            Polygon frame{{corners(label_)}};
            label_frame_.apply(frame);
            add(std::move(frame));
        } else if (record_.text_frame == 2 && !label_.empty()) {
            add(Circle{label_frame_(midpoint(label_.min, label_.max)),
                       std::max(label_.max.x - label_.min.x, label_.max.y - label_.min.y) / 2});
        }
    }

    const DimensionRecord& record_;
    const Canvas& canvas_;
    LayerId layer_;
    Box label_;
    Placement label_frame_;
};

} // namespace

void draw_dimension(DimensionRecord& record, const Canvas& canvas) {
    const LayerId layer = canvas.piece.layer(record.layer);
    if (!canvas.piece.scope.wants_drawings_on(layer)) {
        return;
    }
    DimensionLines lines(record, canvas, layer);
    if (record.text && record.type != "center"_key) {
        TextRecord& text = *record.text;
        text.layer = record.layer;
        if (auto lettering = lettered(text, text.position, text.angle, canvas)) {
            lines.avoid(*lettering);
            canvas.drawings.push_back(std::move(*lettering));
        }
    }
    lines.draw();
}

} // namespace pcbx::kicad
