#include "convert/artwork.h"

#include "convert/dimension.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <array>
#include <utility>

namespace pcbx::eagle {
namespace {

/// A vertex's `curve` bends the edge that leaves it.
Ring read_ring(Node parent, Context& context) {
    Ring ring;
    double curve = 0;
    const auto reach = [&](Point point) {
        const auto arc = curve == 0 ? std::nullopt : arc_between(ring.back(), point, curve);
        if (arc) {
            flatten_charged(*arc, ring, context);
            ring.pop_back();
        }
        ring.push_back(point);
    };
    for (const Node vertex : parent.children("vertex")) {
        reach(vertex.point());
        curve = vertex.number("curve", 0);
    }
    if (curve != 0) {
        reach(ring.front());
    }
    return ring;
}

Drawing read_wire(Node wire, bool on_outline, Context& context) {
    // Below this width, a round end cannot be told from a flat one.
    constexpr double broad = 0.5;
    const double width = wire.size("width");
    const auto path = read_path(wire);
    const Arc* const arc = std::get_if<Arc>(&path);
    if (arc == nullptr) {
        return {std::get<Segment>(path), width};
    }
    if (width < broad || on_outline || wire.word("cap") != "flat") {
        return {*arc, width};
    }
    Ring band;
    flatten_charged(Arc{arc->centre, arc->radius + width / 2, arc->start_angle, arc->sweep}, band,
                    context);
    flatten_charged(Arc{arc->centre, std::max(arc->radius - width / 2, 0.0),
                        arc->start_angle + arc->sweep, -arc->sweep},
                    band, context);
    return {Polygon{{std::move(band)}}, 0, true};
}

/// It turns about its own centre.
Polygon read_rectangle(Node rectangle) {
    const Point first = rectangle.point("x1", "y1");
    const Point second = rectangle.point("x2", "y2");
    const Point centre = midpoint(first, second);
    const Rotation rotation = rectangle.rotation();
    Polygon polygon;
    add_outline(polygon, corners({first - centre, second - centre}));
    Placement(centre, rotation.mirrored ? -rotation.angle : rotation.angle).apply(polygon);
    return polygon;
}

/// The vertices are the control points of cubic curves.
Shape read_spline(Node spline, Context& context) {
    const Ring points = read_ring(spline, context);
    if (points.size() == 4) {
        return Curve{points[0], points[1], points[2], points[3]};
    }
    if (points.size() % 3 != 1) {
        return Polyline{points};
    }
    Polyline line;
    for (std::size_t i = 3; i < points.size(); i += 3) {
        flatten_charged(Curve{points[i - 3], points[i - 2], points[i - 1], points[i]}, line.points,
                        context);
    }
    return line;
}

Drawing read_figure(Node item, std::string_view tag, bool on_outline, Context& context) {
    if (tag == "wire") {
        return read_wire(item, on_outline, context);
    }
    if (tag == "rectangle" || tag == "frame") {
        constexpr double frame_pen = 0.1;
        return {read_rectangle(item), tag == "frame" ? frame_pen : 0, tag == "rectangle"};
    }
    if (tag == "circle") {
        const double width = item.size("width");
        return {Circle{item.point(), std::abs(item.number("radius"))}, width, width == 0};
    }
    if (tag == "hole") {
        return {Circle{item.point(), item.size("drill") / 2}};
    }
    if (tag == "spline") {
        return {read_spline(item, context), item.size("width", 0)};
    }
    // Fusion's shapes are stored with their pen already added.
    return {read_area(item, context), tag == "polygon" ? item.size("width", 0) : 0,
            !is_cutout(item)};
}

bool is_artwork(std::string_view tag) {
    static constexpr std::array<std::string_view, 12> tags{
        "wire",        "rectangle",     "text", "circle",    "polygon", "polygonshape",
        "polygonpour", "polygoncutout", "hole", "dimension", "spline",  "frame"};
    return std::ranges::find(tags, tag) != tags.end();
}

LayerId layer_for(Node item, std::string_view tag, bool mirrored, Layers& layers) {
    if (tag == "hole") {
        return layers.id_of(layer_number::holes);
    }
    if (tag.starts_with("polygon") && is_cutout(item)) {
        return layers.id_of(layer_number::cutouts);
    }
    const int number =
        tag == "spline" ? item.integer("layer", layer_number::outline) : item.integer("layer");
    return tag == "text" || tag == "dimension" ? layers.id_for_text(number, mirrored)
                                               : layers.id_of(number, mirrored);
}

} // namespace

std::variant<Segment, Arc> read_path(Node wire) {
    const Segment chord{wire.point("x1", "y1"), wire.point("x2", "y2")};
    if (const auto arc = arc_between(chord.start, chord.end, wire.number("curve", 0))) {
        return *arc;
    }
    return chord;
}

Polygon read_area(Node polygon, Context& context) {
    // Fusion has the outline twice: as drawn, and as straight segments.
    const Node straight = polygon.child("polygonoutlinesegments");
    const Node drawn = polygon.child("polygonoutlineobjects");
    Polygon area;
    add_outline(area, read_ring(straight.child("vertex") ? straight
                                : drawn                  ? drawn
                                                         : polygon,
                                context));
    for (const Node hole : polygon.child("polygonholelist").children("polygonholesegments")) {
        add_hole(area, read_ring(hole, context));
    }
    return area;
}

bool is_cutout(Node item) { return item.tag() == "polygoncutout" || item.word("pour") == "cutout"; }

void read_artwork(Node item, bool mirrored, Conversion& conversion, Artwork& artwork) {
    const std::string_view tag = item.tag();
    if (!is_artwork(tag)) {
        conversion.warn_of_unknown(item);
        return;
    }
    if (conversion.pouring && tag.starts_with("polygon") && is_cutout(item)) {
        artwork.cutouts.push_back(
            {.shape = read_area(item, conversion.context),
             .width = tag == "polygon" ? item.size("width", 0) : 0,
             .filled = true,
             .layer = conversion.layers.id_of(item.integer("layer", layer_number::top), mirrored)});
    }
    const LayerId layer = layer_for(item, tag, mirrored, conversion.layers);
    if (!conversion.wants_drawings_on(layer)) {
        return;
    }
    if (tag == "text") {
        artwork.labels.push_back(read_label(item, layer));
    } else if (tag == "dimension") {
        read_dimension(item, layer, artwork);
    } else {
        const bool on_outline = conversion.layers[layer].role == LayerRole::outline;
        Drawing& drawing =
            artwork.drawings.emplace_back(read_figure(item, tag, on_outline, conversion.context));
        drawing.filled = drawing.filled && !on_outline;
        drawing.layer = layer;
    }
}

} // namespace pcbx::eagle
