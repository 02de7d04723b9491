#include "ibom_json/copper_json.h"

#include "ibom_json/drawing_json.h"

#include <pcbx/support/pads.h>

namespace pcbx::ibom_json {
namespace {

bool reaches(const Board& board, const Via& via, Side side) {
    return board.layers[via.first_layer].side == side || board.layers[via.last_layer].side == side;
}

void write_track(const Document& document, const Track& track) {
    JsonWriter& json = document.json;
    json.begin_object();
    if (const auto* segment = std::get_if<Segment>(&track.path)) {
        json.key("start").point(segment->start);
        json.key("end").point(segment->end);
    } else {
        const Arc& arc = std::get<Arc>(track.path);
        json.key("center").point(arc.centre);
        write_arc_members(json, arc);
    }
    json.key("width").number(track.width);
    document.write_net(track.net);
    json.end_object();
}

void write_via(const Document& document, const Via& via, Side side) {
    JsonWriter& json = document.json;
    json.begin_object();
    json.key("start").point(via.position);
    json.key("end").point(via.position);
    json.key("width").number(via.diameter);
    if (!(side == Side::front ? via.tented_front : via.tented_back)) {
        json.key("drillsize").number(via.drill);
    }
    document.write_net(via.net);
    json.end_object();
}

void write_zone(const Document& document, const Zone& zone) {
    JsonWriter& json = document.json;
    json.begin_object();
    write_rings(json, zone.area);
    if (!document.generic) {
        json.key("width").number(zone.width);
    } else if (zone.width > 0) {
        // The path is what gets drawn. Its margin round the rings tells our reader the pen.
        write_rings_as_path(json, document.widened(zone));
    }
    document.write_net(zone.net);
    json.end_object();
}

/// The format's vias are round, so a square one's corners are added as a zone.
Zone square_of(const Via& via) {
    Zone zone{.area = outline_of({.size = {via.diameter, via.diameter}}), .net = via.net};
    Placement(via.position, via.angle).apply(zone.area);
    return zone;
}

void write_tracks(const Document& document, Side side) {
    const Board& board = document.board;
    for (const Track& track : board.tracks) {
        if (board.layers[track.layer].side == side) {
            write_track(document, track);
        }
    }
    for (const Via& via : board.vias) {
        if (reaches(board, via, side)) {
            write_via(document, via, side);
        }
    }
}

void write_zones(const Document& document, Side side) {
    const Board& board = document.board;
    for (const Zone& zone : board.zones) {
        if (board.layers[zone.layer].side == side) {
            write_zone(document, zone);
        }
    }
    for (const Via& via : board.vias) {
        if (via.form == LandForm::rectangle && reaches(board, via, side)) {
            write_zone(document, square_of(via));
        }
    }
}

void write_by_side(const Document& document, std::string_view name,
                   void (*write)(const Document&, Side)) {
    JsonWriter& json = document.json;
    json.key(name).begin_object();
    for (const Side side : {Side::front, Side::back}) {
        json.key(side_letter(side)).begin_array();
        write(document, side);
        json.end_array();
    }
    json.end_object();
}

} // namespace

void write_copper_members(const Document& document) {
    write_by_side(document, "tracks", write_tracks);
    write_by_side(document, "zones", write_zones);
}

} // namespace pcbx::ibom_json
