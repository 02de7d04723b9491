#pragma once

#include "convert/scope.h"
#include "records/copper.h"

#include <vector>

namespace pcbx::kicad {

void add_track(const ShapeRecord& record, Piece& piece);
/// For a track or a shape that the solder mask leaves bare.
void add_mask_opening(const ShapeRecord& record, Drawing copper, Piece& piece,
                      std::vector<Drawing>& drawings);
void add_via(const ViaRecord& record, Piece& piece);
/// A fill on a layer that is not copper becomes a drawing.
void add_zone(ZoneRecord& record, Piece& piece);
/// A shape on copper that has a net is a track or a zone in all but name. Returns false, and takes
/// nothing, for any other.
bool add_as_copper(Drawing& drawing, Piece& piece);
/// For a zone in a footprint.
void draw_zone(ZoneRecord& record, Piece& piece, std::vector<Drawing>& drawings);

[[nodiscard]] bool wants_fills_on(const BoardScope& scope, Key layer);

} // namespace pcbx::kicad
