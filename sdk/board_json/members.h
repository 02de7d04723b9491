// The keys of board-json: `each_member` shows a struct's members to an Encoder or a Decoder.
// Keep board-json.schema.json and the Python module's model in step.
#pragma once

#include "vocabulary.h"

#include <pcbx/support/details.h>

#include <concepts>
#include <type_traits>

namespace pcbx::board_json {

template <typename Item, typename Plain>
concept Is = std::same_as<std::remove_const_t<Item>, Plain>;

void each_member(auto& visit, Is<Box> auto& item) {
    visit("min", item.min);
    visit("max", item.max);
}

void each_member(auto& visit, Is<Segment> auto& item) {
    visit("start", item.start);
    visit("end", item.end);
}

void each_member(auto& visit, Is<Arc> auto& item) {
    visit("centre", item.centre);
    visit("radius", item.radius);
    visit("start_angle", item.start_angle);
    visit("sweep", item.sweep);
}

void each_member(auto& visit, Is<Circle> auto& item) {
    visit("centre", item.centre);
    visit("radius", item.radius);
}

void each_member(auto& visit, Is<Curve> auto& item) {
    visit("start", item.start);
    visit("first_control", item.first_control);
    visit("second_control", item.second_control);
    visit("end", item.end);
}

void each_member(auto& visit, Is<Polyline> auto& item) { visit("points", item.points); }

void each_member(auto& visit, Is<Polygon> auto& item) { visit("rings", item.rings); }

void each_member(auto& visit, Is<Text> auto& item) {
    visit("content", item.content);
    visit("position", item.position);
    visit("angle", item.angle);
    visit("size", item.size);
    visit("line_pitch", item.line_pitch);
    visit("horizontal", item.horizontal);
    visit("vertical", item.vertical);
    visit("role", item.role);
    visit("mirrored", item.mirrored);
    visit("italic", item.italic);
    visit("markup", item.markup);
    visit("strokes", item.strokes);
    visit("outline", item.outline);
}

void each_member(auto& visit, Is<Layer> auto& item) {
    visit("name", item.name);
    visit("role", item.role);
    visit("side", item.side);
}

void each_member(auto& visit, Is<Drawing> auto& item) {
    visit("width", item.width);
    visit("filled", item.filled);
    visit("layer", layer_name(item.layer));
    visit("net", net_name(item.net));
}

void each_member(auto& visit, Is<Land> auto& item) {
    visit("front", item.front);
    visit("inner", item.inner);
    visit("back", item.back);
    visit("form", item.form);
    visit("size", item.size);
    visit("offset", item.offset);
    visit("corner_radius", item.corner_radius);
    visit("chamfer", item.chamfer);
    visit("chamfered", corner_names(item.chamfered));
    visit("outline", item.outline);
}

void each_member(auto& visit, Is<Hole> auto& item) {
    visit("form", item.form);
    visit("plated", item.plated);
    visit("size", item.size);
    visit("angle", item.angle);
}

void each_member(auto& visit, Is<Pad> auto& item) {
    visit("number", item.number);
    visit("function", FunctionOfPad{item});
    visit("position", item.position);
    visit("angle", item.angle);
    visit("net", net_name(item.net));
    visit("first_pin", item.first_pin);
    visit("lands", item.lands);
    visit("hole", item.hole);
}

void each_member(auto& visit, Is<Part> auto& item) {
    visit("reference", item.reference);
    visit("value", item.value);
    visit("footprint", item.footprint);
    visit("library", item.library);
    visit("id", item.id);
    visit("side", item.side);
    visit("position", item.position);
    visit("angle", item.angle);
    visit("bounds", item.bounds);
    visit("height", HeightOfPart{});
    visit("mounting", item.mounting);
    visit("fitted", item.fitted);
    visit("in_bom", item.in_bom);
    visit("in_placement", item.in_placement);
    visit("fields", item.fields);
    visit("pads", item.pads);
    visit("drawings", item.drawings);
}

void each_member(auto& visit, Is<Track> auto& item) {
    visit("width", item.width);
    visit("layer", layer_name(item.layer));
    visit("net", net_name(item.net));
}

void each_member(auto& visit, Is<Via> auto& item) {
    visit("position", item.position);
    visit("diameter", item.diameter);
    visit("drill", item.drill);
    visit("first_layer", layer_name(item.first_layer));
    visit("last_layer", layer_name(item.last_layer));
    visit("net", net_name(item.net));
    visit("tented_front", item.tented_front);
    visit("tented_back", item.tented_back);
    visit("form", item.form);
    visit("angle", item.angle);
}

void each_member(auto& visit, Is<Zone> auto& item) {
    visit("layer", layer_name(item.layer));
    visit("net", net_name(item.net));
    visit("filled", item.filled);
    visit("width", item.width);
    visit("area", item.area);
}

void each_member(auto& visit, Is<PartChange> auto& item) {
    visit("part", item.part);
    visit("fitted", item.fitted);
    visit("in_bom", item.in_bom);
    visit("in_placement", item.in_placement);
    visit("value", item.value);
    visit("fields", item.fields);
}

void each_member(auto& visit, Is<Variant> auto& item) {
    visit("name", item.name);
    visit("description", item.description);
    visit("changes", item.changes);
}

void each_member(auto& visit, Is<Bom> auto& item) {
    visit("columns", item.columns);
    visit("cells", item.cells);
    visit("both", item.both);
    visit("front", item.front);
    visit("back", item.back);
    visit("skipped", item.skipped);
}

void each_member(auto& visit, Is<Metadata> auto& item) {
    visit("title", item.title);
    visit("revision", item.revision);
    visit("company", item.company);
    visit("date", item.date);
    visit("variant", item.variant);
    visit("format", item.format);
    visit("file_name", item.file_name);
}

void each_member(auto& visit, Is<BoardDetails> auto& item) {
    visit("plots_from_drill_origin", item.plots_from_drill_origin);
    visit("placed_by_pads", item.placed_by_pads);
    visit("placed_as_stated", item.placed_as_stated);
    visit("exported_from", item.exported_from);
}

// How support/changes.h keeps its findings in an extra.

void each_member(auto& visit, Is<Alteration> auto& item) {
    visit("name", item.name);
    visit("before", item.before);
    visit("after", item.after);
}

void each_member(auto& visit, Is<ChangedPart> auto& item) {
    visit("now", item.now);
    visit("before", item.before);
    visit("kinds", item.kinds);
    visit("fields", item.fields);
    visit("pads", item.pads);
    visit("rework", item.rework);
}

void each_member(auto& visit, Is<ChangedArtwork> auto& item) {
    visit("what", item.what);
    visit("added", item.added);
    visit("removed", item.removed);
}

void each_member(auto& visit, Is<Changes> auto& item) {
    visit("parts", item.parts);
    visit("renamed_nets", item.renamed_nets);
    visit("artwork", item.artwork);
    visit("angle", item.angle);
    visit("shift", item.shift);
}

} // namespace pcbx::board_json
