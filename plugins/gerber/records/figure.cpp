#include "records/figure.h"

#include "syntax/macro.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/polarity.h>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcbx::gerber {
namespace {

/// Missing values are 0, as exporters expect.
struct Parameters {
    std::span<const double> values;
    double unit = 1;

    double operator[](std::size_t index) const { return index < values.size() ? values[index] : 0; }
    [[nodiscard]] double length(std::size_t index) const { return std::abs((*this)[index]) * unit; }
    [[nodiscard]] Point point(std::size_t index) const {
        return {(*this)[index] * unit, -(*this)[index + 1] * unit};
    }
};

Ring regular_polygon(Point centre, double diameter, double corner_count, double angle) {
    if (corner_count < 3 || corner_count > max_curve_segments) {
        throw Error(fmt::format("a polygon aperture cannot have {} corners", corner_count));
    }
    const int count = static_cast<int>(corner_count);
    Ring ring;
    for (int i = 0; i < count; ++i) {
        ring.push_back(centre + direction(angle + 360.0 * i / count) * (diameter / 2));
    }
    return ring;
}

Drawing filled_ring(Ring ring) {
    Polygon polygon;
    add_outline(polygon, std::move(ring));
    return {.shape = std::move(polygon), .filled = true};
}

Drawing filled_box(Point centre, double width, double height) {
    const Point half{width / 2, height / 2};
    return filled_ring(corners({centre - half, centre + half}));
}

Drawing disc(Point centre, double diameter) {
    return {.shape = Circle{centre, diameter / 2}, .filled = true};
}

class MacroPainter {
public:
    explicit MacroPainter(Context& context) : context_(context) {}

    void paint(const Parameters& p) {
        const bool clear = p[1] == 0;
        switch (static_cast<int>(p[0])) {
        case 1: add(disc(p.point(3), p.length(2)), p[5], clear); break;
        case 2:
        case 20: add(vector_line(p.point(3), p.point(5), p.length(2)), p[7], clear); break;
        case 21: add(filled_box(p.point(4), p.length(2), p.length(3)), p[6], clear); break;
        case 22:
            add(filled_box(p.point(4) + Point{p.length(2), -p.length(3)} * 0.5, p.length(2),
                           p.length(3)),
                p[6], clear);
            break;
        case 4: outline(p); break;
        case 5:
            add(filled_ring(regular_polygon(p.point(3), p.length(5), p[2], 0)), p[6], clear);
            break;
        case 6: moire(p); break;
        case 7: thermal(p); break;
        default: throw Error(fmt::format("a macro has the unknown primitive {}", p[0]));
        }
    }

    Polygon area() {
        std::vector<Drawing> drawings;
        for (Imprint& imprint : resolve_polarity(std::move(imprints_), context_)) {
            drawings.push_back(std::move(imprint.drawing));
        }
        return covered_area(drawings, context_);
    }

private:
    void add(Drawing drawing, double angle, bool clear = false) {
        Placement({}, angle).apply(drawing);
        const auto* polygon = std::get_if<Polygon>(&drawing.shape);
        const std::size_t points =
            polygon != nullptr && !polygon->rings.empty() ? polygon->rings[0].size() : 64;
        context_.charge_geometry(sizeof(Imprint) + points * sizeof(Point));
        imprints_.push_back({std::move(drawing), clear});
    }

    static Drawing vector_line(Point start, Point end, double width) {
        const Point aside = direction(angle_of(end - start) + 90) * (width / 2);
        return filled_ring({start - aside, end - aside, end + aside, start + aside});
    }

    void outline(const Parameters& p) {
        if (p[2] < 1 || 2 * p[2] + 3 > static_cast<double>(p.values.size())) {
            throw Error(fmt::format("a macro's outline does not have its {} corners", p[2]));
        }
        const std::size_t angle_index = 5 + 2 * static_cast<std::size_t>(p[2]);
        Ring ring;
        for (std::size_t i = 3; i < angle_index && i + 1 < p.values.size(); i += 2) {
            ring.push_back(p.point(i));
        }
        add(filled_ring(std::move(ring)), p[angle_index], p[1] == 0);
    }

    void moire(const Parameters& p) {
        const double pen = p.length(4);
        double radius = p.length(3) / 2;
        for (int ring = 0; ring < p[6] && radius > 0; ++ring) {
            add(radius > pen ? Drawing{Circle{p.point(1), radius - pen / 2}, pen}
                             : disc(p.point(1), 2 * radius),
                p[9]);
            radius -= pen + p.length(5);
        }
        add(filled_box(p.point(1), p.length(8), p.length(7)), p[9]);
        add(filled_box(p.point(1), p.length(7), p.length(8)), p[9]);
    }

    /// Its gaps do not erase the primitives before it.
    void thermal(const Parameters& p) {
        const Point centre = p.point(1);
        for (Imprint& piece :
             resolve_polarity({{disc(centre, p.length(3))},
                               {disc(centre, p.length(4)), true},
                               {filled_box(centre, 2 * p.length(3), p.length(5)), true},
                               {filled_box(centre, p.length(5), 2 * p.length(3)), true}},
                              context_)) {
            add(std::move(piece.drawing), p[6]);
        }
    }

    Context& context_;
    std::vector<Imprint> imprints_;
};

} // namespace

Figure standard_figure(char form, std::span<const double> values, double unit) {
    const Parameters p{values, unit};
    Figure figure;
    std::size_t hole = 2;
    if (form == 'P') {
        figure = figure_like({{regular_polygon({}, p.length(0), p[1], p[2])}});
        hole = 3;
    } else if (form == 'C') {
        figure.land = {.form = LandForm::circle, .size = {p.length(0), p.length(0)}};
        hole = 1;
    } else {
        const Size size{p.length(0), p.length(values.size() > 1 ? 1 : 0)};
        const LandForm rounded = size.width == size.height ? LandForm::circle : LandForm::oval;
        figure.land = {.form = form == 'R' ? LandForm::rectangle : rounded, .size = size};
    }
    const double room = std::min(figure.land.size.width, figure.land.size.height);
    if (p.length(hole) > 0 && p.length(hole) < room) {
        const Land gap{.form = p.length(hole + 1) > 0 ? LandForm::rectangle : LandForm::circle,
                       .size = {p.length(hole), p.length(hole + 1)}};
        Polygon outline;
        for (Ring& ring : outline_at(figure.land, {}, figure.angle).rings) {
            add_outline(outline, std::move(ring));
        }
        for (Ring& ring : outline_of(gap).rings) {
            add_hole(outline, std::move(ring));
        }
        figure.solid =
            std::exchange(figure.land, custom_land(std::move(outline), {}, figure.angle));
    }
    return figure;
}

Figure macro_figure(std::string_view body, std::span<const double> values, double unit,
                    Context& context) {
    constexpr std::uint64_t work_per_character = 8;
    context.charge_geometry(body.size() * work_per_character);
    MacroPainter painter(context);
    for (const Primitive& primitive : expand_macro(body, values, context.limits())) {
        painter.paint({primitive, unit});
    }
    return figure_like(painter.area());
}

Polygon outline_at(const Land& land, Point position, double angle) {
    Polygon outline = outline_of(land);
    Placement(position, angle).apply(outline);
    return outline;
}

Drawing drawing_at(const Land& land, Point position, double angle) {
    const Point centre = Placement(position, angle)(land.offset);
    if (land.form == LandForm::circle) {
        return disc(centre, land.size.width);
    }
    if (land.form == LandForm::oval) {
        const auto [width, height] = land.size;
        const Point half =
            direction(width > height ? angle : angle + 90) * (std::abs(width - height) / 2);
        return {Segment{centre - half, centre + half}, std::min(width, height)};
    }
    return {.shape = outline_at(land, position, angle), .filled = true};
}

} // namespace pcbx::gerber
