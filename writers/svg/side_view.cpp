#include "side_view.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <variant>

namespace pcbx::svg {
namespace {

namespace colour {
constexpr std::string_view substrate = "#14502c";
constexpr std::string_view masked_copper = "#27804a";
constexpr std::string_view bare_copper = "#dcb85e";
constexpr std::string_view laminate = "#5c5836";
constexpr std::string_view silkscreen = "#f4f4ee";
constexpr std::string_view fabrication = "#6fc3f5";
constexpr std::string_view hole = "#101412";
constexpr std::string_view highlight = "#ff2d2d";
} // namespace colour

constexpr std::string_view area_clip = "area";
constexpr std::string_view substrate_clip = "substrate";

class SideView {
public:
    SideView(const Board& board, Side side, Canvas& canvas, MissingGlyphs& missing)
        : board_(&board), side_(side), canvas_(&canvas), missing_(&missing) {}

    void drawings(LayerRole role) {
        const auto draw = [&](const std::vector<Drawing>& all) {
            for (const Drawing& drawing : all) {
                const Layer& layer = board_->layers[drawing.layer];
                if (layer.role != role || (layer.side != side_ && role != LayerRole::outline)) {
                    continue;
                }
                canvas_->draw(drawing);
                if (const auto* text = std::get_if<Text>(&drawing.shape)) {
                    missing_->check(*text);
                }
            }
        };
        draw(board_->drawings);
        for (const Part& part : board_->parts) {
            draw(part.drawings);
        }
    }

    [[nodiscard]] bool has_drawings(LayerRole role) const {
        const auto is_here = [&](const Drawing& drawing) {
            return board_->layers[drawing.layer].role == role && shows(drawing.layer);
        };
        return std::ranges::any_of(board_->drawings, is_here) ||
               std::ranges::any_of(board_->parts, [&](const Part& part) {
                   return std::ranges::any_of(part.drawings, is_here);
               });
    }

    void copper() {
        zones(true);
        tracks();
        vias(true);
        drawings(LayerRole::copper);
    }

    void zones(bool filled) {
        for (const Zone& zone : board_->zones) {
            if (zone.filled == filled && shows(zone.layer)) {
                canvas_->fill(zone.area, zone.width);
            }
        }
    }

    void tracks() {
        for (const Track& track : board_->tracks) {
            if (shows(track.layer)) {
                canvas_->draw(track);
            }
        }
    }

    void vias(bool tented) {
        for (const Via& via : board_->vias) {
            if (shows(via) &&
                (side_ == Side::front ? via.tented_front : via.tented_back) == tented) {
                canvas_->draw({.form = via.form, .size = {via.diameter, via.diameter}},
                              via.position, via.angle);
            }
        }
    }

    void pads(const Part& part) {
        for (const Pad& pad : part.pads) {
            for (const Land& land : pad.lands) {
                if (side_ == Side::front ? land.front : land.back) {
                    canvas_->draw(land, pad.position, pad.angle);
                }
            }
        }
    }

    void holes() {
        for (const Via& via : board_->vias) {
            if (shows(via)) {
                canvas_->draw(land_like({.size = {via.drill, via.drill}}), via.position, 0);
            }
        }
        for (const Part& part : board_->parts) {
            for (const Pad& pad : part.pads) {
                if (pad.hole) {
                    canvas_->draw(land_like(*pad.hole), pad.position, pad.angle + pad.hole->angle);
                }
            }
        }
    }

private:
    [[nodiscard]] bool shows(LayerId layer) const { return board_->layers[layer].side == side_; }
    [[nodiscard]] bool shows(const Via& via) const {
        return shows(via.first_layer) || shows(via.last_layer);
    }

    const Board* board_;
    Side side_;
    Canvas* canvas_;
    MissingGlyphs* missing_;
};

/// Through an opening in the solder mask, the copper of that id shows bare, on bare laminate.
void paint_openings(const Scene& scene, const std::string& copper_id, SideView& view,
                    Canvas& canvas) {
    const std::string mask_id = copper_id + "-openings";
    canvas.begin_mask(mask_id);
    view.drawings(LayerRole::mask);
    canvas.end_mask();
    canvas.begin_masked(mask_id);
    canvas.begin_layer("bare-laminate", colour::laminate);
    canvas.fill_even_odd(scene.substrate);
    canvas.end_layer();
    canvas.begin_layer("bare-copper", colour::bare_copper);
    canvas.repeat(copper_id);
    canvas.end_layer();
    canvas.end_masked();
}

} // namespace

Ring body_of(const Part& part) {
    Ring ring = part.bounds.empty() ? Ring() : corners(part.bounds);
    Placement(part.position, part.angle).apply(std::span(ring));
    return ring;
}

void define_clip_paths(const Scene& scene, const Box& area, Canvas& canvas) {
    canvas.begin_clip_path(area_clip);
    canvas.fill({{corners(area)}});
    canvas.end_clip_path();
    canvas.begin_clip_path(substrate_clip);
    canvas.fill(scene.substrate);
    canvas.end_clip_path();
}

void paint_side(const Scene& scene, Side side, Canvas& canvas, MissingGlyphs& missing) {
    SideView view(*scene.board, side, canvas, missing);
    const auto layer = [&](std::string_view name, std::string_view paint, double opacity,
                           const auto& contents) {
        canvas.begin_layer(name, paint, opacity);
        contents();
        canvas.end_layer();
    };
    // Notes beside the board would otherwise land on the picture of its other side.
    canvas.begin_clipped(area_clip);
    layer("substrate", colour::substrate, 1, [&] { canvas.fill_even_odd(scene.substrate); });
    // A pour without its clearances would hide the tracks within it, and overhang the edge.
    canvas.begin_clipped(substrate_clip);
    layer("unfilled-zones", colour::masked_copper, 0.35, [&] { view.zones(false); });
    canvas.end_clipped();
    const bool has_openings = view.has_drawings(LayerRole::mask);
    const std::string copper_id = side == Side::front ? "front-copper" : "back-copper";
    layer("copper", colour::masked_copper, 1, [&] {
        if (has_openings) {
            canvas.begin_named(copper_id);
            view.copper();
            canvas.end_named();
        } else {
            view.copper();
        }
    });
    if (scene.silkscreen) {
        layer("silkscreen", colour::silkscreen, 1, [&] { view.drawings(LayerRole::silkscreen); });
    }
    if (has_openings) {
        paint_openings(scene, copper_id, view, canvas);
    }
    layer("pads", colour::bare_copper, 1, [&] {
        view.vias(false);
        for (const Part& part : scene.board->parts) {
            view.pads(part);
        }
    });
    layer("highlighted-parts", colour::highlight, 0.4, [&] {
        for (const Part* part : scene.highlighted) {
            if (part->side == side) {
                canvas.fill({{body_of(*part)}});
            }
        }
    });
    layer("highlighted-pads", colour::highlight, 1, [&] {
        for (const Part* part : scene.highlighted) {
            view.pads(*part);
        }
    });
    layer("holes", colour::hole, 1, [&] { view.holes(); });
    layer("outline", colour::hole, 1, [&] { view.drawings(LayerRole::outline); });
    if (scene.fabrication) {
        layer("fabrication", colour::fabrication, 1,
              [&] { view.drawings(LayerRole::fabrication); });
    }
    canvas.end_clipped();
}

} // namespace pcbx::svg
