#include "convert/panel.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/panel.h>

#include <variant>

namespace pcbx::altium {

Board as_part_of_a_panel(Board board) {
    const LayerId shape = add_layer(board, "Embedded Board Shape", LayerRole::other, Side::none);
    for (Drawing& drawing : board.drawings) {
        if (board.layers[drawing.layer].role == LayerRole::outline &&
            !std::holds_alternative<Polygon>(drawing.shape)) {
            drawing.layer = shape;
        }
    }
    return board;
}

void add_array(Board& panel, const Board& board, const BoardArray& array, Context& context) {
    // A board is mirrored left to right, and a Placement top to bottom.
    const double angle = array.angle + (array.mirrored ? 180 : 0);
    const Placement turned({}, angle, array.mirrored);
    Box shape;
    for (const Drawing& drawing : board.drawings) {
        if (drawing.layer + 1 == board.layers.size()) {
            Drawing edge{drawing.shape};
            turned.apply(edge);
            extend(shape, bounds_of(edge));
        }
    }
    // The rows and columns turn with the board.
    const Point column_step = turned({array.pitch.x, 0});
    const Point row_step = turned({0, array.pitch.y});
    for (const Point span : {column_step * (array.columns - 1), row_step * (array.rows - 1)}) {
        extend(shape, Box{shape.min + span, shape.max + span});
    }
    const Point anchor = array.placed_by_origin || shape.empty() ? turned(board.drill_origin)
                                                                 : Point{shape.min.x, shape.max.y};
    for (int row = 0; row < array.rows; ++row) {
        for (int column = 0; column < array.columns; ++column) {
            context.charge_geometry(sizeof(Board) + board.layers.size() * sizeof(Layer));
            const Point step = column_step * column + row_step * row;
            add_to_panel(panel, board, {array.position + step - anchor, angle, array.mirrored},
                         context);
        }
    }
}

} // namespace pcbx::altium
