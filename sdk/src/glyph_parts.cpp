#include "glyph_parts.h"

#include "hershey.h"

#include <pcbx/support/geometry.h>

#include <utility>

namespace pcbx::glyphs {
namespace {

Point in_font(double x, double y) { return Point{x, y} * (1 / hershey::capital); }

Glyph about_middle(Glyph glyph, double centre_y, double angle, bool flipped, double scale) {
    const Point middle{glyph.advance / 2, centre_y / hershey::capital};
    for (Polyline& stroke : glyph.strokes) {
        Placement(middle * -1, 0).apply(stroke);
        Placement(middle, angle, flipped, scale).apply(stroke);
    }
    return glyph;
}

} // namespace

Glyph drawn(double advance, std::initializer_list<std::initializer_list<Point>> strokes) {
    Glyph glyph{advance / hershey::capital, {}};
    for (const auto& stroke : strokes) {
        glyph.strokes.push_back({stroke});
        Placement({}, 0, false, 1 / hershey::capital).apply(glyph.strokes.back());
    }
    return glyph;
}

Glyph loop(double radius, double centre_y) {
    Glyph glyph{0, {{}}};
    flatten(Arc{in_font(0, centre_y), radius / hershey::capital, 0, 360}, glyph.strokes[0].points,
            0.01);
    return glyph;
}

Glyph overlaid(Glyph base, Glyph top, double scale, double drop) {
    const Placement placement({(base.advance - top.advance * scale) / 2, drop / hershey::capital},
                              0, false, scale);
    for (Polyline& stroke : top.strokes) {
        placement.apply(stroke);
        base.strokes.push_back(std::move(stroke));
    }
    return base;
}

Glyph blank(double advance) { return drawn(advance, {}); }

Glyph ligature(Glyph first, Glyph second, double overlap) {
    const double start = first.advance - overlap / hershey::capital;
    for (Polyline& stroke : second.strokes) {
        Placement({start, 0}, 0).apply(stroke);
        first.strokes.push_back(std::move(stroke));
    }
    first.advance = start + second.advance;
    return first;
}

Glyph turned(Glyph glyph, double angle, double centre_y) {
    return about_middle(std::move(glyph), centre_y, angle, false, 1);
}

Glyph mirrored(Glyph glyph) { return about_middle(std::move(glyph), 0, 180, true, 1); }

Glyph solid(Glyph glyph, double centre_y) {
    const Glyph edge = glyph;
    for (const double scale : {0.82, 0.64, 0.46, 0.28, 0.1}) {
        glyph = overlaid(std::move(glyph), about_middle(edge, centre_y, 0, false, scale));
    }
    return glyph;
}

} // namespace pcbx::glyphs
