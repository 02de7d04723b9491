#include "records/graphics.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

namespace pcbx::kicad {
namespace {

void append_arc(Cursor& in, Ring& points, Context& context) {
    const ShapeRecord record = parse_shape(in, ShapeKind::arc, context);
    if (const auto arc =
            arc_through(record.start, record.middle.value_or(record.start), record.end)) {
        flatten_charged(*arc, points, context);
    } else {
        points.insert(points.end(), {record.start, record.end});
    }
}

Key parse_fill(Cursor& in) {
    if (in.peek() != '(') {
        return in.optional_atom().key();
    }
    in.enter(); // Some nightlies of KiCad 6 wrote (fill (type solid)).
    const Key fill = in.optional_atom().key();
    in.leave();
    return fill;
}

} // namespace

NetReference parse_net_reference(Cursor& in) {
    NetReference net;
    if (in.at_number()) {
        net.number = in.large_number();
    }
    net.name = in.optional_atom();
    return net;
}

Ring parse_points(Cursor& in, Context& context) {
    Ring points;
    in.each([&](Key key) {
        if (key == "xy"_key) {
            points.push_back(in.point());
        } else if (key == "arc"_key) {
            append_arc(in, points, context);
        }
    });
    return points;
}

Ring parse_nested_points(Cursor& in, Context& context) {
    Ring points;
    in.each([&](Key key) {
        if (key == "pts"_key) {
            points = parse_points(in, context);
        }
    });
    return points;
}

Stroke parse_stroke(Cursor& in) {
    Stroke stroke;
    in.each([&](Key key) {
        if (key == "width"_key) {
            stroke.width = in.number();
        } else if (key == "type"_key) {
            stroke.style = in.optional_atom().key();
        }
    });
    return stroke;
}

std::optional<ShapeKind> shape_kind_of(Key key) {
    switch (key) {
    case "gr_line"_key:
    case "fp_line"_key: return ShapeKind::line;
    case "gr_arc"_key:
    case "fp_arc"_key: return ShapeKind::arc;
    case "gr_circle"_key:
    case "fp_circle"_key: return ShapeKind::circle;
    case "gr_rect"_key:
    case "fp_rect"_key: return ShapeKind::rectangle;
    case "gr_poly"_key:
    case "fp_poly"_key: return ShapeKind::polygon;
    case "gr_curve"_key:
    case "fp_curve"_key: return ShapeKind::curve;
    case "target"_key: return ShapeKind::target;
    default: return std::nullopt;
    }
}

ShapeRecord parse_shape(Cursor& in, ShapeKind kind, Context& context) {
    ShapeRecord shape{.kind = kind};
    in.each([&](Key key) {
        switch (key) {
        case "at"_key:
        case "center"_key:
        case "start"_key: shape.start = in.point(); break;
        case "mid"_key: shape.middle = in.point(); break;
        case "end"_key: shape.end = in.point(); break;
        case "angle"_key: shape.sweep = in.number(); break;
        case "radius"_key: shape.radius = in.number(); break;
        case "size"_key: shape.radius = in.number() / 2; break;
        case "x"_key: shape.diagonal = true; break;
        case "width"_key: shape.stroke.width = in.number(); break;
        case "stroke"_key: shape.stroke = parse_stroke(in); break;
        case "fill"_key: shape.fill = parse_fill(in); break;
        case "layer"_key: shape.layer = in.atom().key(); break;
        case "layers"_key:
            shape.layer = in.atom().key();
            shape.mask_layer = in.optional_atom().key();
            break;
        case "solder_mask_margin"_key: shape.mask_margin = in.number(); break;
        case "net"_key: shape.net = parse_net_reference(in); break;
        case "pts"_key:
            // An arc has no points, which also keeps an arc among points from nesting further.
            if (kind != ShapeKind::arc) {
                shape.points = parse_points(in, context);
            }
            break;
        default: break;
        }
    });
    if (kind == ShapeKind::curve && shape.points.size() != 4) {
        in.fail("a curve needs four points");
    }
    return shape;
}

} // namespace pcbx::kicad
