#include "records/graphic_records.h"

namespace pcbx::kicad {

bool GraphicRecords::parse(Cursor& in, Key key, Context& context) {
    if (const auto kind = shape_kind_of(key)) {
        shapes.push_back(parse_shape(in, *kind, context));
        return true;
    }
    switch (key) {
    case "gr_text"_key:
        // KiCad plots a board's own text even if it is marked hidden.
        texts.emplace_back(parse_board_text(in, context)).hidden = false;
        return true;
    case "gr_text_box"_key:
    case "fp_text_box"_key: text_boxes.push_back(parse_text_box(in, context)); return true;
    case "table"_key: tables.push_back(parse_table(in, context)); return true;
    case "dimension"_key: dimensions.push_back(parse_dimension(in, context)); return true;
    case "barcode"_key: barcodes.push_back(parse_barcode(in)); return true;
    default: return false;
    }
}

void GraphicRecords::remove_layer(Key layer) {
    const auto is_on_it = [&](const auto& record) { return record.layer == layer; };
    std::erase_if(shapes, is_on_it);
    std::erase_if(texts, is_on_it);
    std::erase_if(text_boxes, [&](const TextBoxRecord& box) { return is_on_it(box.text); });
    std::erase_if(tables, is_on_it);
    std::erase_if(dimensions, is_on_it);
    std::erase_if(barcodes, is_on_it);
}

void GraphicRecords::clear() {
    shapes.clear();
    texts.clear();
    text_boxes.clear();
    tables.clear();
    dimensions.clear();
    barcodes.clear();
}

} // namespace pcbx::kicad
