#include "convert/pads.h"

#include "convert/markup.h"
#include "convert/shapes.h"
#include "records/versions.h"

#include <pcbx/support/clipping.h>
#include <pcbx/support/pads.h>

#include <algorithm>
#include <span>

namespace pcbx::kicad {
namespace {

Polygon trapezoid_of(const PadShapeRecord& record) {
    const Point half{record.size.width / 2, record.size.height / 2};
    const Point delta = record.trapezoid_delta * 0.5;
    return {{{{half.x + delta.y, half.y - delta.x},
              {-half.x - delta.y, half.y + delta.x},
              {-half.x + delta.y, -half.y - delta.x},
              {half.x - delta.y, -half.y + delta.x}}}};
}

Polygon merged_primitives(PadShapeRecord& record, Context& context) {
    const Land anchor{.form = record.rectangular_anchor ? LandForm::rectangle : LandForm::circle,
                      .size = record.size};
    std::vector<Drawing> drawings{{.shape = outline_of(anchor), .filled = true}};
    for (ShapeRecord& primitive : record.primitives) {
        drawings.push_back(drawing_of(primitive, false, context));
    }
    return covered_area(drawings, context);
}

Land land_of(PadShapeRecord& record, Piece& piece) {
    Land land{.size = record.size, .offset = record.offset};
    const double shorter_side = std::min(land.size.width, land.size.height);
    switch (record.chamfered != 0 && record.shape == "rect"_key ? "roundrect"_key : record.shape) {
    case "rect"_key: break;
    case "oval"_key: land.form = LandForm::oval; break;
    case "circle"_key:
        land.form = LandForm::circle;
        land.size.height = land.size.width;
        break;
    case "roundrect"_key:
        land.corner_radius = shorter_side * std::clamp(record.corner_ratio, 0.0, 0.5);
        land.chamfered = record.chamfered;
        land.chamfer =
            land.chamfered != 0 ? shorter_side * std::clamp(record.chamfer_ratio, 0.0, 0.5) : 0;
        break;
    case "trapezoid"_key:
        land.form = LandForm::custom;
        land.outline = trapezoid_of(record);
        break;
    case "custom"_key:
        land.form = LandForm::custom;
        land.outline = merged_primitives(record, piece.scope.context);
        break;
    default: piece.note(Loss::pad_shape);
    }
    return land;
}

void set_sides(Land& land, std::span<const Key> names, const LayerTable& layers) {
    for (const Key name : names) {
        if (name == "*.Cu"_key || name == "F&B.Cu"_key) {
            land.front = land.back = true;
        }
        if (name == "*.Cu"_key || name == "*In.Cu"_key) {
            land.inner = true;
        } else if (const Layer& layer = layers[layers.find(name)];
                   layer.role == LayerRole::copper) {
            (layer.side == Side::front  ? land.front
             : layer.side == Side::back ? land.back
                                        : land.inner) = true;
        }
    }
}

/// Moves the inner and back sides from the first land to those that the padstack describes. Of
/// several inner shapes, the first stands for all.
void add_stacked_lands(Pad& pad, PadRecord& record, Piece& piece) {
    for (auto& [layer, shape] : record.stack) {
        bool Land::*const side = layer == "B.Cu"_key ? &Land::back : &Land::inner;
        if (layer != "F.Cu"_key && pad.lands.front().*side) {
            pad.lands.front().*side = false;
            pad.lands.emplace_back(land_of(shape, piece)).*side = true;
        }
    }
}

bool is_on_a_side(const Land& land) { return land.front || land.inner || land.back; }

} // namespace

Pad pad_of(PadRecord& record, const FootprintRecord& footprint, Piece& piece) {
    Pad pad{.position = record.position, .angle = record.angle - footprint.angle};
    const bool plated = record.type != "np_thru_hole"_key;
    if (plated) {
        pad.number = record.number.text();
        pad.net = piece.net(record.net);
    }
    if (record.type == "thru_hole"_key || !plated) {
        pad.hole = {
            .form = record.slot ? HoleForm::slot : HoleForm::round,
            .plated = plated,
            .size = {record.drill.width, record.slot ? record.drill.height : record.drill.width}};
    }
    set_sides(pad.lands.emplace_back(land_of(record.front, piece)), footprint.layers_of(record),
              piece.scope.layers);
    add_stacked_lands(pad, record, piece);
    if (has_copper_or_hole(pad)) {
        std::erase_if(pad.lands, [](const Land& land) { return !is_on_a_side(land); });
    }
    return pad;
}

bool has_copper_or_hole(const Pad& pad) {
    return pad.hole || std::ranges::any_of(pad.lands, is_on_a_side);
}

std::vector<Field> pad_functions(const FootprintRecord& footprint, const BoardScope& scope) {
    std::vector<Field> functions;
    for (const PadRecord& pad : footprint.pads) {
        if (!pad.function.raw.empty()) {
            functions.push_back(
                {pad.number.text(), without_name_escapes(scope.current_text(pad.function))});
        }
    }
    // KiCad 10 appends each pin's number, as in K_1, once it updates a part from the schematic.
    // A connector's pins have always been called Pin_1.
    const auto has_suffix = [](const Field& pin) {
        return pin.value.ends_with("_" + pin.name) && pin.value != "Pin_" + pin.name;
    };
    if (scope.header.version >= version::kicad_10 && std::ranges::all_of(functions, has_suffix)) {
        for (Field& pin : functions) {
            pin.value.resize(pin.value.size() - pin.name.size() - 1);
        }
    }
    std::erase_if(functions, [](const Field& pin) {
        return pin.value.empty() || pin.value == "~" || pin.value == pin.name;
    });
    return functions;
}

} // namespace pcbx::kicad
