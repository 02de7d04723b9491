#include "convert/pads.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <algorithm>

namespace pcbx::altium {
namespace {

Land land_from(const PadLevel& level) {
    Land land{.size = level.size, .offset = level.offset};
    const double shorter = std::min(level.size.width, level.size.height);
    if (level.shape == PadShape::round) {
        land.form = level.size.width == level.size.height ? LandForm::circle : LandForm::oval;
    } else if (level.shape == PadShape::octagon) {
        land.chamfered = corner::all;
        land.chamfer = shorter / 4;
    } else if (level.shape == PadShape::rounded) {
        land.corner_radius = std::clamp(level.corner_percent, 0.0, 100.0) / 100 * shorter / 2;
    }
    return land;
}

std::optional<Hole> hole_from(const PadRecord& record) {
    if (record.hole_size <= 0) {
        return std::nullopt;
    }
    Hole hole{.plated = record.plated, .size = {record.hole_size, record.hole_size}};
    if (record.hole_kind == 1 || record.hole_kind == 2) {
        hole.form = record.hole_kind == 1 ? HoleForm::rectangle : HoleForm::slot;
        hole.size.width = record.hole_length > 0 ? record.hole_length : record.hole_size;
        hole.angle = normalised_angle(record.hole_angle);
    }
    return hole;
}

bool same_copper(const Land& a, const Land& b) {
    return a.form == b.form && a.size == b.size && a.offset == b.offset &&
           a.corner_radius == b.corner_radius && a.chamfer == b.chamfer &&
           a.outline.rings == b.outline.rings;
}

} // namespace

void adopt_custom_shapes(Document& document) {
    for (Figure& figure : document.figures) {
        auto* area = std::get_if<Polygon>(&figure.shape);
        const LayerNumber on = figure.header.layer;
        if (area == nullptr || figure.pad >= document.pads.size() ||
            figure.purpose != Purpose::artwork || !layer::is_signal(on)) {
            continue;
        }
        PadRecord& pad = document.pads[figure.pad];
        // A region that is not its pad's after all stays copper of its own.
        constexpr double reach = 1;
        const Box near = inflated(box_around(area->rings), reach);
        if (pad.header.component != figure.header.component || near.empty() ||
            (pad.header.layer != on && pad.header.layer != layer::multi) ||
            !contains(corners(near), pad.position)) {
            continue;
        }
        const std::size_t level = on == layer::top ? 0 : on == layer::bottom ? 2 : 1;
        if (Polygon& custom = pad.levels.at(level).custom; custom.rings.empty()) {
            std::swap(custom, *area);
        }
    }
}

Pad pad_from(const PadRecord& record) {
    Pad pad{.number = record.name,
            .position = record.position,
            .angle = normalised_angle(record.angle),
            .hole = hole_from(record)};
    const LayerNumber on = record.header.layer;
    const auto add = [&](const PadLevel& level, bool Land::*side, bool wanted) {
        const Land land = level.custom.rings.empty()
                              ? land_from(level)
                              : custom_land(level.custom, record.position, record.angle);
        if ((!wanted && on != layer::multi) || land.size.width <= 0 || land.size.height <= 0) {
            return;
        }
        const auto same = std::ranges::find_if(
            pad.lands, [&land](const Land& other) { return same_copper(land, other); });
        (same == pad.lands.end() ? pad.lands.emplace_back(land) : *same).*side = true;
    };
    add(record.levels[0], &Land::front, on == layer::top);
    add(record.levels[2], &Land::back, on == layer::bottom);
    add(record.levels[1], &Land::inner, on > layer::top && on < layer::bottom);
    return pad;
}

Polygon pad_area(const PadRecord& record) {
    Polygon area = outline_of(land_from(record.levels[0]));
    Placement(record.position, record.angle).apply(area);
    return area;
}

Pad pad_like(const Via& via) {
    PadRecord record{
        .header = {.layer = layer::multi}, .position = via.position, .hole_size = via.drill};
    record.levels.fill({.size = {via.diameter, via.diameter}});
    return pad_from(record);
}

} // namespace pcbx::altium
