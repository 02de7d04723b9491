#include "records/graphic_records.h"

namespace pcbx::kicad {

bool GraphicRecords::parse(Cursor& in, Key key, Context& context) {
    if (const auto kind = shape_kind_of(key)) {
        shapes.push_back(parse_shape(in, *kind, context));
        return true;
    }
    switch (key) {
    case "gr_text"_key: texts.push_back(parse_board_text(in, context)); return true;
    case "gr_text_box"_key:
    case "fp_text_box"_key: text_boxes.push_back(parse_text_box(in, context)); return true;
    case "table"_key: tables.push_back(parse_table(in, context)); return true;
    case "dimension"_key: dimensions.push_back(parse_dimension(in, context)); return true;
    case "barcode"_key:
        in.each([&](Key member) {
            if (member == "layer"_key) {
                barcode_layers.push_back(in.atom().key());
            }
        });
        return true;
    default: return false;
    }
}

void GraphicRecords::clear() {
    shapes.clear();
    texts.clear();
    text_boxes.clear();
    tables.clear();
    dimensions.clear();
    barcode_layers.clear();
}

} // namespace pcbx::kicad
