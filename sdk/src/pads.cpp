#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <array>

namespace pcbx {
namespace {

Ring rounded_rectangle(const Land& land, double wanted_radius, double tolerance) {
    struct Corner {
        std::uint8_t bit;
        Point sign;
        double start_angle;
    };
    constexpr std::array<Corner, 4> clockwise{{{corner::bottom_right, {1, 1}, 0},
                                               {corner::bottom_left, {-1, 1}, -90},
                                               {corner::top_left, {-1, -1}, -180},
                                               {corner::top_right, {1, -1}, -270}}};
    const Point half{land.size.width / 2, land.size.height / 2};
    const double radius = std::min({wanted_radius, half.x, half.y});
    Ring ring;
    for (const auto& [bit, sign, start_angle] : clockwise) {
        const bool chamfered = (land.chamfered & bit) != 0;
        const double cut = chamfered ? land.chamfer : radius;
        const Arc arc{{sign.x * (half.x - cut), sign.y * (half.y - cut)}, cut, start_angle, -90};
        if (cut <= 0) {
            ring.push_back(arc.centre);
        } else if (chamfered) {
            ring.insert(ring.end(), {start_of(arc), end_of(arc)});
        } else {
            // No limit counts these points, so a huge corner gets coarser rather than very many.
            flatten(arc, ring, std::max(tolerance, cut * 1e-4));
        }
    }
    return ring;
}

} // namespace

Polygon outline_of(const Land& land, double tolerance) {
    Polygon polygon;
    switch (land.form) {
    case LandForm::custom: polygon = land.outline; break;
    case LandForm::circle:
        add_outline(polygon, flatten(Circle{{}, land.size.width / 2}, tolerance));
        break;
    case LandForm::oval:
        add_outline(polygon, rounded_rectangle(land, land.size.width, tolerance));
        break;
    case LandForm::rectangle:
        add_outline(polygon, rounded_rectangle(land, land.corner_radius, tolerance));
        break;
    }
    Placement(land.offset, 0).apply(polygon);
    return polygon;
}

Land custom_land(Polygon outline, Point position, double angle) {
    Placement(position, angle).inverse().apply(outline);
    const Box box = box_around(outline.rings);
    const Point size = box.empty() ? Point{} : box.max - box.min;
    return {.form = LandForm::custom, .size = {size.x, size.y}, .outline = std::move(outline)};
}

Land land_like(const Hole& hole) {
    switch (hole.form) {
    case HoleForm::round: return {.form = LandForm::circle, .size = hole.size};
    case HoleForm::slot: return {.form = LandForm::oval, .size = hole.size};
    case HoleForm::rectangle: break;
    }
    return {.size = hole.size};
}

} // namespace pcbx
