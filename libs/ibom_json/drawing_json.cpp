#include "ibom_json/drawing_json.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>

#include <algorithm>

namespace pcbx::ibom_json {
namespace {

void write_subpath(TextOutput& out, std::span<const Point> points) {
    char command = 'M';
    for (const Point point : points) {
        out << command << point.x << ' ' << point.y;
        command = 'L';
    }
}

/// A stroke-font object has its own line pitch, tab stops and meaning of '~', has no other markup,
/// and is looked up by UTF-16 unit.
bool fits_stroke_object(const Text& text) {
    const auto is_special = [&](char c) {
        const auto byte = static_cast<unsigned char>(c);
        return byte < ' ' || byte >= 0xF0 || c == '~' || (text.markup && c == '{');
    };
    return !has_own_glyphs(text) && std::ranges::none_of(text.content, is_special);
}

/// Where a stroke-font object must stand for InteractiveHtmlBom's page to draw it at the text's
/// place. That page counts the pen and the slant into a line's width, and shifts by half the pen.
Point stroke_object_position(const Text& text, double pen) {
    const double line_pitch = 1.5 * text.size.height + pen;
    const double lean = text.italic ? (line_pitch / 2 + text.size.height) * italic_slant : 0;
    const double share_before = static_cast<int>(text.horizontal) / 2.0;
    return placement_of(text)({(pen + lean) * share_before, 0}) - Point{pen / 2, 0};
}

class ShapeWriter {
public:
    ShapeWriter(Document& document, const Drawing& drawing, std::optional<Side> wrapped_on)
        : document_(document), json_(document.json), drawing_(drawing), wrapped_on_(wrapped_on) {}

    void operator()(const Segment& segment) const {
        begin_shape("\"segment\"");
        json_.key("start").point(segment.start);
        json_.key("end").point(segment.end);
        end_shape();
    }
    void operator()(const Polyline& line) const {
        for (std::size_t i = 1; i < line.points.size(); ++i) {
            (*this)(Segment{line.points[i - 1], line.points[i]});
        }
    }
    void operator()(const Arc& arc) const {
        begin_shape("\"arc\"");
        json_.key("start").point(arc.centre);
        write_arc_members(json_, arc);
        end_shape();
    }
    void operator()(const Circle& circle) const {
        begin_shape("\"circle\"");
        json_.key("start").point(circle.centre);
        json_.key("radius").number(circle.radius);
        json_.key("filled").number(drawing_.filled ? 1 : 0);
        end_shape();
    }
    void operator()(const Curve& curve) const {
        if (is_generic_edge()) {
            Polyline line;
            flatten(curve, line.points);
            (*this)(line);
            return;
        }
        begin_shape("\"curve\"");
        json_.key("start").point(curve.start);
        json_.key("cpa").point(curve.first_control);
        json_.key("cpb").point(curve.second_control);
        json_.key("end").point(curve.end);
        end_shape();
    }
    void operator()(const Polygon& polygon) const { write_polygon(polygon, drawing_.filled); }
    void operator()(const Text& text) const {
        document_.missing_glyphs.check(text);
        if (is_generic_edge()) {
            std::ranges::for_each(strokes_of(text), *this);
            write_polygon(text.outline, true);
            return;
        }
        if (!document_.text_as_paths && fits_stroke_object(text)) {
            write_stroke_object(text);
            return;
        }
        write_stroked_path(text);
        write_filled_path(text);
    }

private:
    /// InteractiveHtmlBom measures a generic file's edges, and fails on a curve or a text there.
    [[nodiscard]] bool is_generic_edge() const {
        return document_.generic &&
               document_.board.layers[drawing_.layer].role == LayerRole::outline;
    }

    void begin() const {
        if (wrapped_on_) {
            json_.begin_object();
            json_.key("layer").string(side_letter(*wrapped_on_));
            json_.key("drawing");
        }
        json_.begin_object();
    }
    void end() const {
        json_.end_object();
        if (wrapped_on_) {
            json_.end_object();
        }
    }
    void begin_shape(std::string_view quoted_type) const {
        begin();
        json_.key("type").raw() << quoted_type;
    }
    void end_shape() const {
        json_.key("width").number(drawing_.width);
        end();
    }
    void end_text(const Text& text) const {
        if (text.role != TextRole::plain) {
            json_.key(text.role == TextRole::reference ? "ref" : "val").number(1);
        }
        end();
    }

    void write_polygon(const Polygon& polygon, bool filled) const {
        if (std::ranges::all_of(polygon.rings, [](const Ring& ring) { return ring.empty(); })) {
            return;
        }
        begin_shape("\"polygon\"");
        json_.key("pos").point({});
        json_.key("angle").number(0);
        write_rings(json_, polygon);
        json_.key("filled").number(filled ? 1 : 0);
        end_shape();
    }

    void write_stroke_object(const Text& text) const {
        for (std::string_view rest = text.content; !rest.empty();) {
            document_.characters_used.insert(take_character(rest));
        }
        begin();
        json_.key("pos").point(stroke_object_position(text, drawing_.width));
        json_.key("text").string(text.content);
        json_.key("height").number(text.size.height);
        json_.key("width").number(text.size.width);
        json_.key("justify").point(
            {static_cast<int>(text.horizontal) - 1.0, static_cast<int>(text.vertical) - 1.0});
        json_.key("thickness").number(drawing_.width);
        json_.key("attr").begin_array();
        if (text.mirrored) {
            json_.string("mirrored");
        }
        if (text.italic) {
            json_.string("italic");
        }
        json_.end_array();
        json_.key("angle").number(text.angle);
        end_text(text);
    }

    void write_stroked_path(const Text& text) const {
        const std::vector<Polyline> strokes = strokes_of(text);
        if (strokes.empty()) {
            return;
        }
        begin();
        TextOutput& out = json_.key("svgpath").raw() << '"';
        for (const Polyline& stroke : strokes) {
            write_subpath(out, stroke.points);
        }
        out << '"';
        json_.key("thickness").number(drawing_.width);
        end_text(text);
    }

    void write_filled_path(const Text& text) const {
        if (text.outline.rings.empty()) {
            return;
        }
        begin();
        write_rings_as_path(json_, text.outline);
        json_.key("fillrule").string("nonzero");
        end_text(text);
    }

    Document& document_;
    JsonWriter& json_;
    const Drawing& drawing_;
    std::optional<Side> wrapped_on_;
};

} // namespace

void write_drawing(Document& document, const Drawing& drawing, std::optional<Side> wrapped_on) {
    std::visit(ShapeWriter(document, drawing, wrapped_on), drawing.shape);
}

void write_arc_members(JsonWriter& json, const Arc& arc) {
    const double start = normalised_angle(-arc.start_angle - std::max(arc.sweep, 0.0));
    // A whole turn is only drawn as one if rounding leaves its two angles 360 apart.
    const double from = std::abs(arc.sweep) >= 360 ? 0 : start;
    json.key("radius").number(arc.radius);
    json.key("startangle").number(from);
    json.key("endangle").number(from + std::abs(arc.sweep));
}

void write_rings(JsonWriter& json, const Polygon& polygon) {
    json.key("polygons").begin_array();
    for (const Ring& ring : polygon.rings) {
        if (!ring.empty()) {
            json.points(ring);
        }
    }
    json.end_array();
}

void write_rings_as_path(JsonWriter& json, const Polygon& polygon) {
    TextOutput& out = json.key("svgpath").raw() << '"';
    for (const Ring& ring : polygon.rings) {
        write_subpath(out, ring);
        out << (ring.empty() ? "" : "Z");
    }
    out << '"';
}

void write_font_data(const Document& document) {
    JsonWriter& json = document.json;
    json.key("font_data").begin_object();
    for (const char32_t character : document.characters_used) {
        const Glyph& glyph = glyph_for(character);
        std::string name;
        append_utf8(name, character);
        json.escaped_key(name).begin_object();
        json.key("w").number(glyph.advance);
        json.key("l").begin_array();
        for (const Polyline& stroke : glyph.strokes) {
            json.points(stroke.points);
        }
        json.end_array();
        json.end_object();
    }
    json.end_object();
}

} // namespace pcbx::ibom_json
