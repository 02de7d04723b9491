#include "convert/copper.h"

#include "convert/shapes.h"
#include "records/versions.h"

#include <pcbx/support/clipping.h>

#include <algorithm>

namespace pcbx::kicad {
namespace {

double default_drill(const ViaRecord& record, NetId net, const BoardScope& scope) {
    if (scope.header.net_classes.empty()) {
        return record.diameter / 2;
    }
    const auto own = scope.net_classes.find(net);
    const NetClassRecord& net_class =
        own == scope.net_classes.end() ? scope.header.net_classes.front() : *own->second;
    return std::abs(record.micro ? net_class.micro_via_drill : net_class.via_drill);
}

/// One for each layer.
std::vector<Zone> zones_of(ZoneRecord& record, Piece& piece) {
    std::vector<Zone> zones;
    if (record.keepout) {
        return zones;
    }
    // A net counts even if its copper is not needed.
    const NetId net = piece.net(record.net);
    if (!record.filled && (includes(piece.scope.needed, Content::outer_copper) ||
                           wants_fills_on(piece.scope, record.layer))) {
        piece.note(Loss::unfilled_zone);
    }
    const bool stroked = record.stroked.value_or(piece.scope.header.version < version::kicad_10);
    for (ZoneRecord::Fill& fill : record.fills) {
        const LayerId layer = piece.layer(fill.layer);
        auto zone = std::ranges::find(zones, layer, &Zone::layer);
        if (zone == zones.end()) {
            zone = zones.insert(
                zone, {.width = stroked ? record.min_thickness : 0, .layer = layer, .net = net});
        }
        zone->area.rings.push_back(std::move(fill.points));
    }
    return zones;
}

Drawing as_drawing(Zone& zone) {
    return {std::move(zone.area), zone.width, true, zone.layer, zone.net};
}

} // namespace

void add_track(const ShapeRecord& record, Piece& piece) {
    const NetId net = piece.net(record.net);
    const LayerId layer = piece.scope.layers.find(record.layer);
    if (piece.scope.layers[layer].role != LayerRole::copper) {
        piece.note(Loss::track_layer);
    } else if (piece.scope.wants_copper_on(layer)) {
        piece.tracks.push_back({path_of(record), std::abs(record.stroke.width), layer, net});
    }
    if (record.mask_layer != 0) {
        Drawing copper{.width = std::abs(record.stroke.width)};
        std::visit([&](const auto& path) { copper.shape = path; }, path_of(record));
        add_mask_opening(record, std::move(copper), piece, piece.drawings);
    }
}

void add_mask_opening(const ShapeRecord& record, Drawing copper, Piece& piece,
                      std::vector<Drawing>& drawings) {
    const LayerId mask = piece.scope.layers.find(record.mask_layer);
    if (piece.scope.layers[mask].role == LayerRole::mask && piece.scope.wants_drawings_on(mask)) {
        drawings.push_back({.shape = std::move(copper.shape),
                            .width = std::max(copper.width + 2 * record.mask_margin, 0.0),
                            .filled = copper.filled,
                            .layer = mask});
    }
}

void add_via(const ViaRecord& record, Piece& piece) {
    const BoardScope& scope = piece.scope;
    const NetId net = piece.net(record.net);
    const LayerId back = scope.layers.back_copper();
    const LayerId from = record.through ? 0 : std::min(scope.layers.find(record.from_layer), back);
    const LayerId to = record.through ? back : std::min(scope.layers.find(record.to_layer), back);
    piece.vias.push_back(
        {.position = record.position,
         .diameter = record.diameter,
         .drill = record.drill ? *record.drill : default_drill(record, net, scope),
         .first_layer = std::min(from, to),
         .last_layer = std::max(from, to),
         .net = net,
         .tented_front = record.tenting.front.value_or(scope.header.tenting.front.value_or(true)),
         .tented_back = record.tenting.back.value_or(scope.header.tenting.back.value_or(true))});
}

void add_zone(ZoneRecord& record, Piece& piece) {
    for (Zone& zone : zones_of(record, piece)) {
        if (piece.scope.layers[zone.layer].role == LayerRole::copper) {
            piece.zones.push_back(std::move(zone));
        } else {
            piece.drawings.push_back(as_drawing(zone));
        }
    }
}

bool add_as_copper(Drawing& drawing, Piece& piece) {
    if (drawing.net == no_net || piece.scope.layers[drawing.layer].role != LayerRole::copper) {
        return false;
    }
    if (const auto* segment = std::get_if<Segment>(&drawing.shape)) {
        piece.tracks.push_back({*segment, drawing.width, drawing.layer, drawing.net});
    } else if (const auto* arc = std::get_if<Arc>(&drawing.shape)) {
        piece.tracks.push_back({*arc, drawing.width, drawing.layer, drawing.net});
    } else {
        piece.zones.push_back(
            {covered_area({&drawing, 1}, piece.scope.context), 0, drawing.layer, drawing.net});
    }
    return true;
}

void draw_zone(ZoneRecord& record, Piece& piece, std::vector<Drawing>& drawings) {
    for (Zone& zone : zones_of(record, piece)) {
        drawings.push_back(as_drawing(zone));
    }
}

bool wants_fills_on(const BoardScope& scope, Key layer) {
    const LayerId id = scope.layers.find(layer);
    return scope.layers[id].role == LayerRole::copper ? scope.wants_copper_on(id)
                                                      : scope.wants_drawings_on(id);
}

} // namespace pcbx::kicad
