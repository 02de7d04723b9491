// All the drawings of one owner, by kind.
#pragma once

#include "records/graphics.h"

#include <vector>

namespace pcbx::kicad {

/// Drawings of a footprint or of the board itself. Those of a footprint are in its frame, except
/// for the angles of plain text, and for dimensions, barcodes and zones.
struct GraphicRecords {
    std::vector<ShapeRecord> shapes;
    std::vector<TextRecord> texts;
    std::vector<TextBoxRecord> text_boxes;
    std::vector<TableRecord> tables;
    std::vector<DimensionRecord> dimensions;
    std::vector<BarcodeRecord> barcodes;

    /// Reads the list that `in` stands in, if it is a drawing.
    bool parse(Cursor& in, Key key, Context& context);
    void remove_layer(Key layer);
    void clear();
};

} // namespace pcbx::kicad
