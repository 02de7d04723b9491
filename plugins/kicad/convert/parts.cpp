#include "convert/parts.h"

#include "convert/copper.h"
#include "convert/dimensions.h"
#include "convert/pads.h"
#include "convert/shapes.h"
#include "convert/text.h"
#include "convert/text_boxes.h"
#include "records/versions.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>

namespace pcbx::kicad {
namespace {

/// KiCad's box of a footprint reaches at least this far from its anchor.
constexpr double least_reach = 0.25;

bool is_annotation_layer(Key layer) {
    return layer == "Dwgs.User"_key || layer == "Cmts.User"_key || layer == "Eco1.User"_key ||
           layer == "Eco2.User"_key;
}

/// The extents are in the canvas's own frame.
struct ShapeExtents {
    Box body;
    Box annotations;
};

ShapeExtents draw_shapes(std::vector<ShapeRecord>& records, const Canvas& canvas) {
    Piece& piece = canvas.piece;
    ShapeExtents extents;
    for (ShapeRecord& record : records) {
        // Targets are usually put on the outline's layer, but are not cut.
        const bool is_mark = record.kind == ShapeKind::target && record.layer == "Edge.Cuts"_key;
        const LayerId layer = piece.layer(is_mark ? "Dwgs.User"_key : record.layer);
        const NetId net = piece.net(record.net);
        Drawing drawing = drawing_of(record, piece.scope.layers[layer].role == LayerRole::outline,
                                     piece.scope.context);
        if (canvas.part != nullptr) {
            extend(is_annotation_layer(record.layer) ? extents.annotations : extents.body,
                   bounds_of(drawing));
        }
        if (piece.scope.wants_drawings_on(layer)) {
            drawing.layer = layer;
            drawing.net = net;
            canvas.frame.apply(drawing.shape);
            if (canvas.part != nullptr || !add_as_copper(drawing, piece)) {
                canvas.drawings.push_back(std::move(drawing));
            }
        }
    }
    return extents;
}

ShapeExtents draw_graphics(GraphicRecords& records, const Canvas& canvas) {
    const ShapeExtents extents = draw_shapes(records.shapes, canvas);
    for (TextRecord& text : records.texts) {
        draw_text(text, canvas);
    }
    for (TextBoxRecord& box : records.text_boxes) {
        draw_text_box(box, canvas);
    }
    for (TableRecord& table : records.tables) {
        draw_table(table, canvas);
    }
    for (DimensionRecord& dimension : records.dimensions) {
        draw_dimension(dimension, canvas);
    }
    for (const Key layer : records.barcode_layers) {
        if (canvas.piece.scope.wants_drawings_on(canvas.piece.scope.layers.find(layer))) {
            canvas.piece.note(Loss::barcode);
        }
    }
    return extents;
}

/// A pad without copper may stand on the silkscreen or another layer that is drawn.
void draw_printed_pad(const Pad& pad, std::span<const Key> layers, const Canvas& canvas) {
    for (const Key name : layers) {
        const LayerId layer = canvas.piece.scope.layers.find(name);
        const LayerRole role = canvas.piece.scope.layers[layer].role;
        if (role == LayerRole::silkscreen || role == LayerRole::fabrication) {
            Drawing drawing{.shape = outline_of(pad.lands.front()), .filled = true, .layer = layer};
            Placement(canvas.frame(pad.position), canvas.frame.turn(pad.angle)).apply(drawing);
            canvas.piece.scope.context.charge_geometry(geometry_bytes(drawing));
            canvas.drawings.push_back(std::move(drawing));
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

/// A variant's values see the part as it is without the variant.
void expand_fields(Part& part, FootprintRecord& record, const Piece& piece) {
    const auto expand = [&](std::string& text) {
        if (text.find("${") != std::string::npos) {
            text = piece.scope.variables.expand(
                text, {&part, [&](NetId net) { return piece.net_name(net); }});
        }
    };
    expand(part.value);
    for (Field& field : part.fields) {
        expand(field.value);
    }
    for (auto& [name, change] : record.variants) {
        if (change.value) {
            expand(*change.value);
        }
        for (Field& field : change.fields) {
            expand(field.value);
        }
    }
}

} // namespace

void add_part(FootprintRecord& record, Piece& piece) {
    const BoardScope& scope = piece.scope;
    Part& part = piece.parts.emplace_back(part_without_geometry(record, scope));
    const Canvas canvas{piece, part.drawings, &part, {part.position, part.angle}};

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
    const Placement into_part = canvas.frame.inverse();
    for (ZoneRecord& zone : record.zones) {
        for (const Point point : zone.boundary) {
            extend(part.bounds, into_part(point));
        }
        draw_zone(zone, piece, part.drawings);
    }

    expand_fields(part, record, piece);
    for (auto& [name, change] : record.variants) {
        change.part = static_cast<PartId>(piece.parts.size() - 1);
        piece.variant_changes.emplace_back(std::move(name), std::move(change));
    }
}

void add_board_graphics(GraphicRecords& records, Piece& piece) {
    draw_graphics(records, {piece, piece.drawings});
}

} // namespace pcbx::kicad
