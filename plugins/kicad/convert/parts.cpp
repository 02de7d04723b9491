#include "convert/parts.h"

#include "convert/copper.h"
#include "convert/fields.h"
#include "convert/graphics.h"
#include "convert/pads.h"
#include "records/versions.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>

namespace pcbx::kicad {
namespace {

/// KiCad's box of a footprint reaches at least this far from its anchor.
constexpr double least_reach = 0.25;

/// A pad without copper may be an opening in the mask, or stand on a layer that is printed.
void draw_printed_pad(const Pad& pad, std::span<const Key> layers, const Canvas& canvas) {
    const BoardScope& scope = canvas.piece.scope;
    const auto draw_on = [&](Key name) {
        const LayerId layer = scope.layers.find(name);
        const LayerRole role = scope.layers[layer].role;
        if (role == LayerRole::silkscreen || role == LayerRole::fabrication ||
            (role == LayerRole::mask && scope.wants_drawings_on(layer))) {
            Drawing drawing{.shape = outline_of(pad.lands.front()), .filled = true, .layer = layer};
            Placement(canvas.frame(pad.position), canvas.frame.turn(pad.angle)).apply(drawing);
            scope.context.charge_geometry(geometry_bytes(drawing));
            canvas.drawings.push_back(std::move(drawing));
        }
    };
    for (const Key name : layers) {
        if (name == "*.Mask"_key) {
            draw_on("F.Mask"_key);
            draw_on("B.Mask"_key);
        } else {
            draw_on(name);
        }
    }
}

Part part_without_geometry(FootprintRecord& record, const BoardScope& scope) {
    Part part{.reference = scope.current_text(record.reference),
              .value = scope.current_text(record.value),
              .footprint = record.library_id.text(),
              .id = record.id.text(),
              .side = scope.layers[scope.layers.find(record.layer)].side == Side::back
                          ? Side::back
                          : Side::front,
              .position = record.position,
              .angle = record.angle,
              .mounting = record.mounting,
              .fitted = !record.do_not_populate,
              .in_bom = !record.excluded_from_bom,
              .in_placement = !record.excluded_from_placement,
              .fields = std::move(record.fields)};
    if (const std::size_t colon = part.footprint.find(':'); colon != std::string::npos) {
        part.library = part.footprint.substr(0, colon);
        part.footprint.erase(0, colon + 1);
    }
    return part;
}

void draw_zones(FootprintRecord& record, Part& part, const Canvas& canvas) {
    const bool in_own_frame = canvas.piece.scope.header.version >= version::all_in_footprint_frame;
    const Placement into_part = in_own_frame ? Placement() : canvas.frame.inverse();
    for (ZoneRecord& zone : record.zones) {
        for (const Point point : zone.boundary) {
            extend(part.bounds, into_part(point));
        }
        for (std::size_t i = 0; in_own_frame && i < zone.fills.size(); ++i) {
            canvas.frame.apply(zone.fills[i].points);
        }
        draw_zone(zone, canvas.piece, part.drawings);
    }
}

} // namespace

void add_part(FootprintRecord& record, Piece& piece) {
    const BoardScope& scope = piece.scope;
    Part& part = piece.parts.emplace_back(part_without_geometry(record, scope));
    const Canvas canvas{piece,
                        part.drawings,
                        &part,
                        {part.position, part.angle},
                        owner_in(scope.variables.chosen_variant(), record, piece)};
    if (record.scaled) {
        piece.note(Loss::footprint_scale);
    }

    part.pads.reserve(record.pads.size());
    for (PadRecord& pad_record : record.pads) {
        Pad pad = pad_of(pad_record, record, piece);
        extend(part.bounds, bounds_of(pad));
        if (has_copper_or_hole(pad)) {
            pad.position = canvas.frame(pad.position);
            pad.angle = pad_record.angle;
            part.pads.push_back(std::move(pad));
        } else {
            draw_printed_pad(pad, record.layers_of(pad_record), canvas);
        }
    }
    if (includes(scope.needed, Content::details)) {
        piece.details.push_back({.pad_functions = pad_functions(record, scope)});
    }
    mark_first_pin(part);
    if (part.mounting == Mounting::unspecified) {
        part.mounting = mounting_from_pads(part);
    }

    part.drawings.reserve(record.graphics.shapes.size() + record.graphics.texts.size());
    const ShapeExtents extents = draw_graphics(record.graphics, canvas);
    extend(part.bounds, extents.body);
    if (scope.header.version < version::kicad_8 || part.bounds.empty()) {
        extend(part.bounds, extents.annotations);
    }
    extend(part.bounds, inflated({{}, {}}, least_reach));
    draw_zones(record, part, canvas);
    resolve_fields(record, piece);
}

void add_board_graphics(GraphicRecords& records, Piece& piece) {
    draw_graphics(records, {.piece = piece,
                            .drawings = piece.drawings,
                            .owner = {.variant = piece.scope.variables.chosen_variant()}});
}

} // namespace pcbx::kicad
