#include "pro/convert/pads.h"

#include "common/lands.h"
#include "pro/convert/paths.h"
#include "pro/convert/rules.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

namespace pcbx::easyeda {
namespace {

Land regular_land(const ProValues& shape) {
    const double diameter = shape.length({1, "diameter"});
    const int sides = static_cast<int>(std::clamp(shape.number({2, "sides"}), 3.0, 64.0));
    Ring ring;
    for (int i = 0; i < sides; ++i) {
        ring.push_back(direction(360.0 * i / sides) * (diameter / 2));
    }
    return {.form = LandForm::custom, .size = {diameter, diameter}, .outline = {{std::move(ring)}}};
}

Land pro_land(JsonNode node, const Pad& pad, BoardBuilder& builder) {
    Context& context = builder.context();
    const ProValues shape{node};
    const std::string_view form = shape.word({0, "padType"});
    if (form == "POLY" || form == "POLYGON") {
        // The path is in the document's coordinates, so the pad's angle is already in it.
        return custom_land(polygon_from_even_odd(
                               flattened_paths(shape.at({1, "path"}), pro_unit, context), context),
                           pad.position, pad.angle);
    }
    if (form == "NGON") {
        Land land = regular_land(shape);
        context.charge_geometry(land.outline.rings[0].size() * sizeof(Point));
        return land;
    }
    if (form != "ELLIPSE" && form != "OVAL" && form != "ROUND" && form != "RECT") {
        builder.report_unknown(
            fmt::format("pad(s) of the unknown shape '{:.20}' are drawn as rectangles", form));
        const auto side = [&](Slot slot) {
            const auto value = shape.find(slot);
            return value && value->is_number() ? std::abs(value->number()) * pro_unit : 0;
        };
        return {.size = {side({1, "width"}), side({2, "height"})}};
    }
    const Size size{std::abs(shape.length({1, "width"})), std::abs(shape.length({2, "height"}))};
    if (form == "ELLIPSE") {
        return elliptical_land(size, context);
    }
    if (form == "OVAL" || form == "ROUND") {
        return {.form = LandForm::oval, .size = size};
    }
    const double percent = std::clamp(shape.number_or({3, "radius"}, 0), 0.0, 100.0);
    return {.size = size, .corner_radius = std::min(size.width, size.height) / 2 * percent / 100};
}

/// Gives other shapes to the layers that have their own.
void add_special_lands(JsonNode specials, Pad& pad, BoardBuilder& builder) {
    for (const JsonNode node : specials) {
        const ProValues special{node};
        const LayerId from = pro_layer(special.number({0, "startLayer"}));
        const LayerId to = pro_layer(special.number({1, "endLayer"}));
        Land land = pro_land(special.at({2, "pad"}), pad, builder);
        land.front = from == layer::front_copper || to == layer::front_copper;
        land.back = from == layer::back_copper || to == layer::back_copper;
        land.inner = from != to || is_inner(from);
        for (Land& earlier : pad.lands) {
            earlier.front = earlier.front && !land.front;
            earlier.inner = earlier.inner && !land.inner;
            earlier.back = earlier.back && !land.back;
        }
        pad.lands.push_back(std::move(land));
        std::erase_if(pad.lands, [](const Land& it) { return !it.front && !it.inner && !it.back; });
    }
}

std::optional<Hole> pro_hole(const ProRecord& record) {
    const auto node = record.find({9, "hole"});
    if (!node) {
        return std::nullopt;
    }
    const ProValues hole{*node};
    const std::string_view form = hole.word({0, "holeType"});
    const double length = hole.length({1, "width"});
    const double diameter = hole.number_or({2, "height"}, length / pro_unit) * pro_unit;
    if (diameter <= 0) {
        return std::nullopt;
    }
    const double angle = record.number_or({14, "relativeAngle"}, 0);
    const bool plated = record.flag({15, "plated"}, true);
    if (form == "RECT" || form == "ROUND_RECT") {
        return Hole{HoleForm::rectangle, plated, {length, diameter}, normalised_angle(angle)};
    }
    if (form == "SLOT" && length > 0 && length < diameter) {
        return drilled_hole(diameter, length, angle + 90, plated);
    }
    // A round hole may still have the length of the slot that it once was.
    return drilled_hole(form == "SLOT" ? length : 0, diameter, angle, plated);
}

Pad pro_pad(const ProRecord& record, BoardBuilder& builder) {
    Pad pad{.number = record.text({5, "num"}),
            .position = record.point({6, "centerX"}, {7, "centerY"}),
            .angle = normalised_angle(record.number_or({8, "padAngle"}, 0)),
            .net = builder.net(record.text({3, "netName"}))};
    const LayerId id = pro_layer(record.number({4, "layerId"}));
    Land land = pro_land(record.at({10, "defaultPad"}), pad, builder);
    set_sides(pad.lands.emplace_back(std::move(land)), id);
    if (id != layer::multi) {
        return pad;
    }
    if (const auto specials = record.find({11, "specialPad"})) {
        add_special_lands(*specials, pad, builder);
    }
    pad.hole = pro_hole(record);
    if (pad.hole) {
        const Point offset{record.number_or({12, "padOffsetX"}, 0),
                           -record.number_or({13, "padOffsetY"}, 0)};
        move_hole(pad, Placement(pad.position, pad.angle)(offset * pro_unit));
    }
    return pad;
}

} // namespace

void add_pro_pad(const ProRecord& record, std::optional<NetId> net, BoardBuilder& builder) {
    Pad pad = pro_pad(record, builder);
    pad.net = net.value_or(pad.net);
    builder.add(std::move(pad));
    if (const auto relief = builder.pours() ? own_relief(record) : std::nullopt) {
        builder.set_relief_of_last_pad(*relief);
    }
}

} // namespace pcbx::easyeda
