// Turns the sheets into the outline, tracks, zones and drawings.
#include "exchange/finishing.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>

#include <iterator>
#include <utility>

namespace pcbx::exchange {
namespace {

/// The marks with the flashes back in their places among them.
std::vector<Imprint> imprints_of(Sheet sheet, LayerId layer, const Polygon& body,
                                 Context& context) {
    if (sheet.flashes.empty() && !sheet.negative) {
        return std::move(sheet.marks);
    }
    std::vector<Imprint> imprints;
    if (sheet.negative && !body.rings.empty()) {
        imprints.push_back({{.shape = body, .filled = true, .layer = layer}});
        context.charge_geometry(geometry_bytes(imprints.back().drawing));
    }
    std::size_t taken = 0;
    const auto take_marks = [&](std::size_t end) {
        for (; taken < end; ++taken) {
            imprints.push_back(std::move(sheet.marks[taken]));
        }
    };
    for (const Flash& flash : sheet.flashes) {
        take_marks(flash.marks_before);
        for (Drawing& drawing : flash.stamp->as_drawings(flash.pose.placement(), context)) {
            drawing.layer = layer;
            drawing.net = flash.owner.net;
            imprints.push_back({std::move(drawing)});
        }
    }
    take_marks(sheet.marks.size());
    return imprints;
}

struct CopperAdder {
    Board& board;
    Drawing& drawing;

    template <typename Path>
    void track(const Path& path) const {
        board.tracks.push_back({path, drawing.width, drawing.layer, drawing.net});
    }
    void operator()(const Segment& segment) const { track(segment); }
    void operator()(const Arc& arc) const { track(arc); }
    void operator()(const Circle& circle) const {
        if (drawing.filled) {
            board.tracks.push_back({Segment{circle.centre, circle.centre},
                                    2 * circle.radius + drawing.width, drawing.layer, drawing.net});
        } else {
            track(Arc{circle.centre, circle.radius, 0, 360});
        }
    }
    void operator()(Polygon& polygon) const {
        if (drawing.filled) {
            board.zones.push_back({std::move(polygon), drawing.width, drawing.layer, drawing.net});
            return;
        }
        for (const Ring& ring : polygon.rings) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                track(Segment{ring[i], ring[(i + 1) % ring.size()]});
            }
        }
    }
    template <typename Other>
    void operator()(const Other& /*shape*/) const {
        board.drawings.push_back(drawing);
    }
};

/// A routing or outline layer mostly repeats the profile, but may have cut-outs that that lacks.
bool lies_within(const Drawing& drawing, const Polygon& body, Context& context) {
    Point point;
    if (const auto* segment = std::get_if<Segment>(&drawing.shape)) {
        point = midpoint(segment->start, segment->end);
    } else if (const auto* arc = std::get_if<Arc>(&drawing.shape)) {
        point = point_at(*arc, arc->start_angle + arc->sweep / 2);
    } else if (const auto* circle = std::get_if<Circle>(&drawing.shape)) {
        point = circle->centre + Point{circle->radius, 0};
    } else if (const auto* polygon = std::get_if<Polygon>(&drawing.shape);
               polygon != nullptr && !polygon->rings.empty() && !polygon->rings[0].empty()) {
        point = polygon->rings[0][0];
    } else {
        return false;
    }
    const double margin = 0.05 + drawing.width / 2;
    for (const Point step : {Point{margin, 0}, {-margin, 0}, {0, margin}, {0, -margin}}) {
        bool inside = false;
        for (const Ring& ring : body.rings) {
            context.charge_geometry(ring.size());
            inside = inside != contains(ring, point + step);
        }
        if (!inside) {
            return false;
        }
    }
    return true;
}

/// The drawings of a layer that hang together round the pads. A drawing sheet's frame does not.
std::vector<Drawing*> drawings_near_pads(Board& board, LayerId layer, Context& context) {
    constexpr double widest_bare_margin = 10;
    constexpr double widest_gap = 1;
    constexpr int rounds = 8;
    Box near;
    for (const Part& part : board.parts) {
        for (const Pad& pad : part.pads) {
            extend(near, pad.position);
        }
    }
    near = inflated(near, widest_bare_margin);
    std::vector<Drawing*> found;
    for (int round = 0; round < rounds; ++round) {
        context.charge_geometry(board.drawings.size() * sizeof(Drawing*));
        found.clear();
        const Box reach = inflated(near, widest_gap);
        for (Drawing& drawing : board.drawings) {
            const Box box = drawing.layer == layer ? bounds_of(drawing) : Box{};
            if (box.min.x <= reach.max.x && box.max.x >= reach.min.x && box.min.y <= reach.max.y &&
                box.max.y >= reach.min.y) {
                found.push_back(&drawing);
                extend(near, box);
            }
        }
    }
    return found;
}

/// Altium's profile is the board shape, which some designers never set.
void guess_missing_outline(Layout& layout, Context& context) {
    Board& board = layout.board;
    const auto is_missing = [&] {
        return outline_bounds(board).empty() || outline_misses_the_parts(board);
    };
    for (LayerId id = 0; id < layout.outline_layer; ++id) {
        if (!may_hold_outline(board.layers[id]) || !is_missing()) {
            continue;
        }
        const std::vector<Drawing*> edge = drawings_near_pads(board, id, context);
        const auto move_to = [&](LayerId layer) {
            std::ranges::for_each(edge, [&](Drawing* drawing) { drawing->layer = layer; });
        };
        move_to(layout.outline_layer);
        if (is_missing()) {
            move_to(id);
        } else {
            context.note_as("guessed-outline",
                            "the profile does not enclose the parts, so the outline is taken from "
                            "the layer '" +
                                board.layers[id].name + "'");
        }
    }
}

} // namespace

void add_artwork(Layout& layout, Context& context) {
    Board& board = layout.board;
    std::vector<Ring> rings;
    for (const Contour& contour : layout.profile) {
        for (Shape& piece : pieces_of(contour)) {
            board.drawings.push_back({.shape = std::move(piece), .layer = layout.outline_layer});
        }
        rings.push_back(ring_of(contour, context));
    }
    const Polygon body = polygon_from_even_odd(std::move(rings), context);
    for (LayerId layer = 0; layer < layout.sheets.size(); ++layer) {
        const LayerRole role = board.layers[layer].role;
        for (Imprint& imprint : resolve_polarity(
                 imprints_of(std::move(layout.sheets[layer]), layer, body, context), context)) {
            Drawing& drawing = imprint.drawing;
            if (role == LayerRole::copper) {
                std::visit(CopperAdder{board, drawing}, drawing.shape);
            } else if (role != LayerRole::outline) {
                board.drawings.push_back(std::move(drawing));
            } else if (body.rings.empty() || lies_within(drawing, body, context)) {
                board.drawings.emplace_back(std::move(drawing)).filled = false;
            }
        }
    }
    guess_missing_outline(layout, context);
}

} // namespace pcbx::exchange
