#include "convert/pads.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pcbx::eagle {
namespace {

Pad bare_pad(Node node) {
    const Rotation rotation = node.rotation();
    return {.number = node.text("name"),
            .position = node.point(),
            .angle = normalised_angle(rotation.mirrored ? 180 - rotation.angle : rotation.angle)};
}

PadShape library_shape(Node node) {
    const std::string_view shape = node.word("shape");
    if (shape.empty() || shape == "round") {
        return PadShape::round;
    }
    if (shape == "square" || shape == "octagon") {
        return shape == "square" ? PadShape::square : PadShape::octagon;
    }
    if (shape == "long" || shape == "offset") {
        return shape == "long" ? PadShape::elongated : PadShape::offset;
    }
    if (shape == "slot") {
        return PadShape::slot;
    }
    node.doubt("shape", "round, square, octagon, long, offset or slot");
    return PadShape::round;
}

Land shaped_land(PadShape shape, double diameter, const Hole& hole, const DesignRules& rules) {
    Land land{.size = {diameter, diameter}};
    switch (shape) {
    case PadShape::square: break;
    case PadShape::round: land.form = LandForm::circle; break;
    case PadShape::octagon:
        land.chamfered = corner::all;
        land.chamfer = diameter / (2 + std::numbers::sqrt2);
        break;
    case PadShape::elongated:
        land.form = LandForm::oval;
        land.size.width += diameter * rules.long_elongation;
        break;
    case PadShape::offset:
        land.form = LandForm::oval;
        land.size.width += diameter * rules.offset_elongation;
        land.offset.x = diameter * rules.offset_elongation / 2;
        break;
    case PadShape::slot:
        land.form = LandForm::oval;
        land.size.width += hole.size.width - hole.size.height;
        break;
    }
    return land;
}

} // namespace

Pad read_through_pad(Node node, bool mirrored, const Conversion& conversion) {
    const DesignRules& rules = conversion.rules;
    const double drill = node.size("drill");
    const double stated = node.size("diameter", 0);
    const PadShape drawn = library_shape(node);
    Pad pad = bare_pad(node);
    pad.first_pin = node.word("first") == "yes";
    pad.hole = Hole{.size = {drill, drill}};
    if (drawn == PadShape::slot) {
        pad.hole->form = HoleForm::slot;
        pad.hole->size.width = std::max(node.size("slotLength", drill), drill);
    }

    const auto add = [&](bool Land::*side, PadShape shape, const RingRule& rule) {
        const Land land = shaped_land(shape, rule.diameter(drill, stated), *pad.hole, rules);
        const auto same = std::ranges::find_if(pad.lands, [&](const Land& other) {
            return other.form == land.form && other.size == land.size &&
                   other.chamfered == land.chamfered;
        });
        (same == pad.lands.end() ? pad.lands.emplace_back(land) : *same).*side = true;
    };
    const auto add_outer = [&](bool Land::*side, const SideRules& own) {
        const bool elongated =
            drawn == PadShape::elongated || drawn == PadShape::offset || drawn == PadShape::slot;
        const auto forced =
            pad.first_pin && rules.first_pad_shape ? rules.first_pad_shape : own.shape;
        add(side, elongated ? drawn : forced.value_or(drawn), own.pad);
    };
    add_outer(&Land::front, mirrored ? rules.bottom : rules.top);
    add_outer(&Land::back, mirrored ? rules.top : rules.bottom);
    if (conversion.layers.back() > 1) {
        add(&Land::inner, drawn == PadShape::slot ? drawn : PadShape::round, rules.inner_pad);
    }
    return pad;
}

Pad read_surface_pad(Node node, const DesignRules& rules) {
    const Size size{node.size("dx"), node.size("dy")};
    const double fully_round = std::min(size.width, size.height) / 2;
    // The rules' radius is plotted as the nearest whole percentage.
    const double by_rules =
        fully_round > 0 ? std::round(100 * rules.smd_radius.of(fully_round) / fully_round) : 0;
    const double roundness = std::min(std::max(node.size("roundness", 0), by_rules), 100.0);
    const bool on_top = node.integer("layer") == layer_number::top;
    Pad pad = bare_pad(node);
    pad.lands.push_back({.front = on_top,
                         .back = !on_top,
                         .size = size,
                         .corner_radius = fully_round * roundness / 100});
    return pad;
}

} // namespace pcbx::eagle
