#pragma once

#include "ibom_json/document.h"

#include <optional>

namespace pcbx::ibom_json {

/// Adds one or more objects to an open array. With `wrapped_on`, each is wrapped as a footprint's
/// drawing on that side.
void write_drawing(Document& document, const Drawing& drawing, std::optional<Side> wrapped_on);

/// `radius`, `startangle` and `endangle`, which unlike the format's other angles run clockwise.
void write_arc_members(JsonWriter& json, const Arc& arc);
/// The `polygons` member.
void write_rings(JsonWriter& json, const Polygon& polygon);
/// The `svgpath` member.
void write_rings_as_path(JsonWriter& json, const Polygon& polygon);
/// The `font_data` member, for the characters written so far.
void write_font_data(const Document& document);

} // namespace pcbx::ibom_json
