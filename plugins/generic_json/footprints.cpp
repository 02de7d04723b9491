#include "footprints.h"

#include "drawings.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcbx::generic_json {
namespace {

Size size_from(JsonNode pair, const Reading& reading) {
    const Point size = reading.point(pair);
    return {std::abs(size.x), std::abs(size.y)};
}

void read_chamfers(JsonNode pad, Land& land) {
    const JsonNode corners = pad["chamfpos"];
    if (corners.number() < 0 || corners.number() > corner::all) {
        corners.fail("expected a number from 0 to 15");
    }
    land.chamfered = static_cast<std::uint8_t>(corners.number());
    land.chamfer = std::clamp(pad["chamfratio"].number(), 0.0, 1.0) *
                   std::min(land.size.width, land.size.height);
}

Land land_from(JsonNode pad, const Reading& reading) {
    Land land;
    for (const JsonNode layer : pad["layers"]) {
        (side_of(layer) == Side::front ? land.front : land.back) = true;
    }
    const std::string_view shape = pad["shape"].text();
    if (shape != "custom" || pad.find("size")) {
        land.size = size_from(pad["size"], reading);
    }
    if (const auto offset = pad.find("offset")) {
        land.offset = reading.point(*offset);
    }
    if (shape == "circle") {
        land.form = LandForm::circle;
    } else if (shape == "oval") {
        land.form = LandForm::oval;
    } else if (shape == "custom") {
        land.form = LandForm::custom;
        land.outline = reading.area(pad);
    } else if (shape == "roundrect" || shape == "chamfrect") {
        land.corner_radius = reading.size(pad, "radius");
        if (shape == "chamfrect") {
            read_chamfers(pad, land);
        }
    } else if (shape != "rect") {
        pad["shape"].fail("expected rect, circle, oval, roundrect, chamfrect or custom");
    }
    return land;
}

Hole hole_from(JsonNode pad, const Land& land, const Reading& reading) {
    Hole hole{.size = size_from(pad["drillsize"], reading)};
    const std::string_view shape = pad.text_or("drillshape", "circle");
    if (shape == "oblong") {
        hole.form = HoleForm::slot;
    } else if (shape == "rect") {
        hole.form = HoleForm::rectangle;
    } else {
        hole.size.height = hole.size.width;
    }
    // The format does not say, but plating needs a ring of copper.
    hole.plated = (land.front || land.back) &&
                  (land.form == LandForm::custom || land.size.width > hole.size.width ||
                   land.size.height > hole.size.height);
    return hole;
}

Pad pad_from(JsonNode object, Reading& reading) {
    Pad pad{.position = reading.point(object["pos"]),
            .angle = angle_in(object),
            .net = reading.net(object),
            .first_pin = object.boolean_or("pin1", false)};
    Land land = land_from(object, reading);
    if (object.text_or("type", "smd") == "th") {
        pad.hole = hole_from(object, land, reading);
        land.inner = pad.hole->plated && land.front && land.back;
    }
    if (land.front || land.back) {
        pad.lands.push_back(std::move(land));
    }
    return pad;
}

/// The box turns about a point of its own, which need not be the part's anchor.
void read_box(JsonNode box, std::optional<JsonNode> centre, const Reading& reading, Part& part) {
    const Point pivot = reading.point(box["pos"]);
    const auto relative = box.find("relpos");
    const Point corner = relative ? reading.point(*relative) : Point{};
    const Point size = reading.point(box["size"]);
    part.angle = angle_in(box);
    if (centre) {
        part.position = reading.point(*centre);
    } else {
        part.position = corner == Point{} ? Placement(pivot, part.angle)(size * 0.5) : pivot;
    }
    const Point first = Placement({}, -part.angle)(pivot - part.position) + corner;
    extend(part.bounds, first);
    extend(part.bounds, first + size);
}

} // namespace

Part read_footprint(JsonNode footprint, Reading& reading, StrokeFont& font) {
    Part part{.reference = std::string(footprint.text_or("ref", "")),
              .side = side_of(footprint["layer"])};
    read_box(footprint["bbox"], footprint.find("center"), reading, part);
    const JsonNode pads = footprint["pads"];
    part.pads.reserve(pads.size());
    for (const JsonNode pad : pads) {
        part.pads.push_back(pad_from(pad, reading));
    }
    if (const auto drawings = footprint.find("drawings")) {
        for (const JsonNode entry : *drawings) {
            const LayerId layer = reading.layer(LayerRole::copper, side_of(entry["layer"]));
            read_drawing(entry["drawing"], layer, reading, font, part.drawings);
        }
    }
    part.mounting = mounting_from_pads(part);
    return part;
}

} // namespace pcbx::generic_json
