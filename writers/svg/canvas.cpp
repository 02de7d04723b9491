#include "canvas.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/pads.h>

#include <algorithm>
#include <variant>

namespace pcbx::svg {
namespace {

constexpr double thinnest_line_mm = 0.05;
/// XML parsers refuse very long attributes.
constexpr int max_shapes_in_path = 256;

} // namespace

void Canvas::begin_layer(std::string_view name, std::string_view colour, double opacity) {
    *out_ << "<g class=\"" << name << "\" fill=\"" << colour << "\" stroke=\"" << colour << '"';
    if (opacity != 1) {
        *out_ << " opacity=\"" << opacity << '"';
    }
    *out_ << ">\n";
}

void Canvas::end_layer() {
    lift_pen();
    *out_ << "</g>\n";
}

void Canvas::begin_clip_path(std::string_view id) {
    *out_ << "<clipPath id=\"" << id << "\" clip-rule=\"evenodd\">\n";
}

void Canvas::end_clip_path() { *out_ << "</clipPath>\n"; }

void Canvas::begin_clipped(std::string_view id) {
    *out_ << "<g clip-path=\"url(#" << id << ")\">\n";
}

void Canvas::begin_mask(std::string_view id) {
    *out_ << "<mask id=\"" << id << "\" fill=\"#fff\" stroke=\"#fff\">\n";
}

void Canvas::end_mask() {
    lift_pen();
    *out_ << "</mask>\n";
}

void Canvas::begin_masked(std::string_view id) { *out_ << "<g mask=\"url(#" << id << ")\">\n"; }

void Canvas::begin_named(std::string_view id) { *out_ << "<g id=\"" << id << "\">\n"; }

void Canvas::repeat(std::string_view id) {
    *out_ << R"(<use xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="#)" << id << "\"/>\n";
}

void Canvas::draw(const Drawing& drawing) {
    const auto trace_shape = [&] {
        std::visit([this](const auto& shape) { this->trace(shape); }, drawing.shape);
    };
    if (drawing.filled && (std::holds_alternative<Circle>(drawing.shape) ||
                           std::holds_alternative<Polygon>(drawing.shape))) {
        begin_filled_path(drawing.width);
        trace_shape();
        *out_ << "\"/>\n";
        return;
    }
    use_pen(drawing.width);
    trace_shape();
    if (const auto* text = std::get_if<Text>(&drawing.shape)) {
        fill(text->outline);
    }
}

void Canvas::draw(const Track& track) {
    use_pen(track.width);
    std::visit([this](const auto& path) { this->trace(path); }, track.path);
}

void Canvas::draw(const Land& land, Point position, double angle) {
    const Placement frame(position, angle);
    if (land.form == LandForm::custom || land.chamfered != 0) {
        Polygon outline = outline_of(land, flattening_tolerance * millimetre_);
        frame.apply(outline);
        fill(outline);
        return;
    }
    lift_pen();
    const Point centre = frame(land.offset);
    if (land.form == LandForm::circle) {
        *out_ << "<circle cx=\"" << centre.x << "\" cy=\"" << centre.y << "\" r=\""
              << land.size.width / 2 << "\"/>\n";
        return;
    }
    const auto [width, height] = land.size;
    *out_ << "<rect x=\"" << centre.x - width / 2 << "\" y=\"" << centre.y - height / 2
          << "\" width=\"" << width << "\" height=\"" << height << '"';
    const double radius =
        std::min({land.form == LandForm::oval ? width : land.corner_radius, width / 2, height / 2});
    if (radius > 0) {
        *out_ << " rx=\"" << radius << '"';
    }
    if (angle != 0) {
        *out_ << " transform=\"rotate(" << -angle << ' ' << centre.x << ' ' << centre.y << ")\"";
    }
    *out_ << "/>\n";
}

void Canvas::fill(const Polygon& polygon, double pen) {
    if (!polygon.rings.empty()) {
        begin_filled_path(pen);
        trace(polygon);
        *out_ << "\"/>\n";
    }
}

void Canvas::fill_even_odd(const Polygon& polygon) {
    begin_filled_path(0);
    trace(polygon);
    *out_ << "\" fill-rule=\"evenodd\"/>\n";
}

void Canvas::use_pen(double width) {
    width = std::max(width, thinnest_line_mm * millimetre_);
    if (pen_ != width || shapes_in_path_ == max_shapes_in_path) {
        lift_pen();
        *out_ << R"(<path fill="none" stroke-width=")" << width << "\" d=\"";
        pen_ = width;
        shapes_in_path_ = 0;
    }
    ++shapes_in_path_;
}

void Canvas::lift_pen() {
    if (pen_) {
        *out_ << "\"/>\n";
        pen_.reset();
    }
}

void Canvas::begin_filled_path(double pen) {
    lift_pen();
    *out_ << "<path ";
    if (pen > 0) {
        *out_ << "stroke-width=\"" << pen << "\" ";
    }
    *out_ << "d=\"";
}

void Canvas::put(char command, Point point) { *out_ << command << point.x << ' ' << point.y; }

void Canvas::trace(std::span<const Point> points) {
    char command = 'M';
    for (const Point point : points) {
        put(command, point);
        command = ' ';
    }
}

void Canvas::trace(const Segment& segment) {
    put('M', segment.start);
    put('L', segment.end);
}

void Canvas::trace(const Arc& arc) {
    // In two halves, as SVG draws nothing for an arc that ends where it starts.
    put('M', start_of(arc));
    for (const double share : {0.5, 1.0}) {
        put('A', {arc.radius, arc.radius});
        *out_ << (arc.sweep < 0 ? " 0 0 1" : " 0 0 0");
        put(' ', point_at(arc, arc.start_angle + arc.sweep * share));
    }
}

void Canvas::trace(const Circle& circle) { trace(Arc{circle.centre, circle.radius, 0, 360}); }

void Canvas::trace(const Curve& curve) {
    put('M', curve.start);
    put('C', curve.first_control);
    put(' ', curve.second_control);
    put(' ', curve.end);
}

void Canvas::trace(const Polyline& line) {
    trace(line.points);
    if (line.points.size() == 1) {
        put('L', line.points.front());
    }
}

void Canvas::trace(const Polygon& polygon) {
    for (const Ring& ring : polygon.rings) {
        trace(ring);
        *out_ << (ring.empty() ? "" : "Z");
    }
}

void Canvas::trace(const Text& text) {
    for (const Polyline& stroke : strokes_of(text)) {
        trace(stroke);
    }
}

} // namespace pcbx::svg
