#pragma once

#include "convert/scope.h"
#include "records/footprint.h"

namespace pcbx::kicad {

/// These take what they can use from the records.
void add_part(FootprintRecord& record, Piece& piece);
void add_board_graphics(GraphicRecords& records, Piece& piece);

} // namespace pcbx::kicad
