// Vias and zones, as the file gives them. A track is read as a ShapeRecord.
#pragma once

#include "records/graphics.h"
#include "records/header.h"

#include <functional>
#include <optional>
#include <vector>

namespace pcbx::kicad {

struct ViaRecord {
    Point position;
    double diameter = 0;
    std::optional<double> drill;
    Key from_layer = 0;
    Key to_layer = 0;
    bool through = true;
    bool micro = false;
    Tenting tenting;
    NetReference net;
};

struct ZoneRecord {
    struct Fill {
        Key layer = 0;
        Ring points; ///< Holes are joined to the outline by cuts of no width.
    };
    Key layer = 0; ///< The first, if it has several.
    NetReference net;
    Ring boundary;
    double min_thickness = 0;
    std::optional<bool> stroked; ///< Whether a pen of `min_thickness` runs along the fill.
    bool keepout = false;
    bool filled = false;
    std::vector<Fill> fills;
};

ViaRecord parse_via(Cursor& in);
/// Fills on layers that are not `wanted` are skipped unread.
ZoneRecord parse_zone(Cursor& in, const std::function<bool(Key layer)>& wanted, Context& context);

} // namespace pcbx::kicad
