#include "ibom_json/pad_json.h"

#include "ibom_json/drawing_json.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>

#include <algorithm>
#include <utility>

namespace pcbx::ibom_json {
namespace {

void write_land_shape(JsonWriter& json, const Land& land) {
    json.key("size").point({land.size.width, land.size.height});
    const double shorter_side = std::min(land.size.width, land.size.height);
    switch (land.form) {
    case LandForm::circle: json.key("shape").string("circle"); break;
    case LandForm::oval: json.key("shape").string("oval"); break;
    case LandForm::custom:
        json.key("shape").string("custom");
        write_rings(json, land.outline);
        break;
    case LandForm::rectangle:
        if (land.chamfered != 0 && shorter_side > 0) {
            json.key("shape").string("chamfrect");
            json.key("radius").number(land.corner_radius);
            json.key("chamfpos").number(land.chamfered);
            json.key("chamfratio").number(land.chamfer / shorter_side);
        } else if (land.corner_radius > 0) {
            json.key("shape").string("roundrect");
            json.key("radius").number(land.corner_radius);
        } else {
            json.key("shape").string("rect");
        }
        break;
    }
    if (land.offset != Point{}) {
        json.key("offset").point(land.offset);
    }
}

/// The format gives a hole no angle of its own.
double unexpressed_angle(const Pad& pad) {
    return pad.hole && pad.hole->form != HoleForm::round ? std::remainder(pad.hole->angle, 90) : 0;
}

void write_hole(JsonWriter& json, const Hole& hole) {
    const bool across =
        std::abs(std::remainder(hole.angle - std::remainder(hole.angle, 90), 180)) > 45;
    json.key("drillshape")
        .string(hole.form == HoleForm::round  ? "circle"
                : hole.form == HoleForm::slot ? "oblong"
                                              : "rect");
    json.key("drillsize")
        .point(across ? Point{hole.size.height, hole.size.width}
                      : Point{hole.size.width, hole.size.height});
}

/// The same copper, described in a frame that is turned by `angle`.
Land in_turned_frame(Land land, double angle) {
    const Placement back({}, -angle);
    if (land.form == LandForm::circle) {
        land.offset = back(land.offset);
        return land;
    }
    land.outline = outline_of(land);
    back.apply(land.outline);
    land.form = LandForm::custom;
    land.offset = {};
    return land;
}

void write_land(const Document& document, const Pad& pad, const Land& land, double turn) {
    JsonWriter& json = document.json;
    json.begin_object();
    json.key("layers").raw() << (land.front && land.back ? R"(["F","B"])"
                                 : land.front            ? R"(["F"])"
                                 : land.back             ? R"(["B"])"
                                                         : "[]");
    json.key("pos").point(pad.position);
    json.key("angle").number(pad.angle + turn);
    write_land_shape(json, land);
    json.key("type").string(pad.hole ? "th" : "smd");
    if (pad.hole) {
        write_hole(json, *pad.hole);
    }
    if (pad.first_pin) {
        json.key("pin1").number(1);
    }
    document.write_net(pad.net);
    json.end_object();
}

} // namespace

void write_pad(const Document& document, const Pad& pad) {
    const double turn = unexpressed_angle(pad);
    bool written = false;
    for (const Land& land : pad.lands) {
        if (!land.front && !land.back) {
            continue;
        }
        if (std::abs(turn) < 1e-6) {
            write_land(document, pad, land, 0);
        } else {
            write_land(document, pad, in_turned_frame(land, turn), turn);
        }
        written = true;
    }
    if (!written && pad.hole) {
        Pad upright = pad;
        upright.angle += std::exchange(upright.hole->angle, 0);
        Land bare = land_like(*pad.hole);
        bare.front = bare.back = document.generic; // Its schema wants a layer.
        write_land(document, upright, bare, 0);
    }
}

} // namespace pcbx::ibom_json
