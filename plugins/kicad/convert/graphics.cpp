#include "convert/graphics.h"

#include "convert/barcodes.h"
#include "convert/copper.h"
#include "convert/dashes.h"
#include "convert/dimensions.h"
#include "convert/hatching.h"
#include "convert/shapes.h"
#include "convert/text.h"
#include "convert/text_boxes.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

#include <optional>
#include <utility>

namespace pcbx::kicad {
namespace {

bool is_annotation_layer(Key layer) {
    return layer == "Dwgs.User"_key || layer == "Cmts.User"_key || layer == "Eco1.User"_key ||
           layer == "Eco2.User"_key;
}

void put_on(const Canvas& canvas, Drawing&& drawing) {
    if (canvas.part != nullptr || !add_as_copper(drawing, canvas.piece)) {
        canvas.drawings.push_back(std::move(drawing));
    }
}

bool is_plain_fill(Key fill) {
    return fill == "no"_key || fill == "none"_key || fill == "yes"_key || fill == "solid"_key ||
           fill == 0;
}

/// For a shape that is dashed or hatched, or opens the solder mask.
void draw_styled_shape(const ShapeRecord& record, Drawing drawing, const Canvas& canvas) {
    Piece& piece = canvas.piece;
    const bool is_closed = std::holds_alternative<Polygon>(drawing.shape) ||
                           std::holds_alternative<Circle>(drawing.shape);
    const bool hatched = is_hatch(record.fill) && is_closed && drawing.width > 0 &&
                         piece.scope.layers[drawing.layer].role != LayerRole::outline;
    if (!is_hatch(record.fill) && !is_plain_fill(record.fill)) {
        piece.note(Loss::fill_style);
    }
    Drawing whole = drawing;
    whole.filled = whole.filled || hatched;
    const std::size_t first_drawing = piece.drawings.size();
    for (Drawing& dash : dashed(std::move(drawing), record.stroke.style, piece)) {
        put_on(canvas, std::move(dash));
    }
    add_mask_opening(record, whole, piece, canvas.drawings);
    if (hatched) {
        piece.hatched.push_back(
            {std::move(whole), record.fill,
             canvas.part != nullptr ? std::optional(piece.parts.size() - 1) : std::nullopt,
             first_drawing, piece.drawings.size()});
    }
}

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
            if (is_solid(record.stroke.style) && is_plain_fill(record.fill) &&
                record.mask_layer == 0) {
                put_on(canvas, std::move(drawing));
            } else {
                draw_styled_shape(record, std::move(drawing), canvas);
            }
        }
    }
    return extents;
}

} // namespace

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
    for (const BarcodeRecord& barcode : records.barcodes) {
        draw_barcode(barcode, canvas);
    }
    return extents;
}

} // namespace pcbx::kicad
