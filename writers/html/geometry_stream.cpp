#include "geometry_stream.h"

#include "figures.h"
#include "layer_content.h"
#include "number_stream.h"
#include "pad_runs.h"

#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/parallel.h>

#include <cstddef>
#include <span>
#include <utility>

namespace pcbx::html {
namespace {

constexpr std::size_t lists_per_layer = 4;
/// A board with fewer tracks is done before a second thread has started.
constexpr std::size_t tracks_worth_a_thread = 500;

void encode_list(LayerContent& layer, std::size_t list, FigureEncoder& figures) {
    switch (list) {
    case 0: figures.artwork(std::move(layer.drawings)); break;
    case 1: figures.artwork(std::move(layer.overhanging)); break;
    case 2: figures.tracks(layer.tracks); break;
    default: figures.zones(layer.zones);
    }
}

void encode_part(const Board& board, const Part& part, FigureEncoder& figures, PadEncoder& pads) {
    NumberStream& out = figures.stream();
    const Box bounds = part.bounds.empty() ? fitted_bounds(part) : part.bounds;
    out.point(part.position);
    out.angle(part.angle);
    out.vector(bounds.min);
    out.vector(bounds.max);
    pads.pads(part.pads);
    // These light up with the part. Their layers hold them too.
    for (const Drawing& drawing : part.drawings) {
        if (board.layers.at(drawing.layer).role == LayerRole::copper) {
            out.index(drawing.layer + std::size_t{1});
            figures.artwork({.others = {&drawing}});
        }
    }
    out.integer(end_of_list);
}

} // namespace

Geometry encode_geometry(const Board& board, Context& context) {
    const bool with_tracks = context.options().flag("include-tracks");
    const bool with_nets = context.options().flag("include-nets");
    const std::vector<Ring> body = board_body(board, context);
    std::vector<LayerContent> layers = content_by_layer(board, body, with_tracks);

    FigureEncoder all(board, with_nets);
    NumberStream& out = all.stream();
    PadEncoder pads(board, with_nets, out);
    const auto encode_all_but_layers = [&] {
        const Box bounds = board_bounds(board);
        out.point(bounds.min);
        out.point(bounds.max);
        all.rings(body);
        for (const Part& part : board.parts) {
            encode_part(board, part, all, pads);
        }
        pads.vias(std::span(board.vias).first(with_tracks ? board.vias.size() : 0));
    };
    std::vector<FigureEncoder> lists(layers.size() * lists_per_layer, {board, with_nets});
    const unsigned threads = board.tracks.size() < tracks_worth_a_thread ? 1 : context.threads();
    run_in_parallel(lists.size() + 1, threads, [&](std::size_t task) {
        if (task == 0) {
            encode_all_but_layers();
        } else {
            const std::size_t list = task - 1;
            encode_list(layers[list / lists_per_layer], list % lists_per_layer, lists[list]);
        }
    });
    for (const FigureEncoder& list : lists) {
        all.append(list);
    }
    if (out.dropped() != 0) {
        context.warn_as("left-out",
                        "left out of the page, for a size or position beyond a kilometre: " +
                            std::to_string(out.dropped()) + " of the board's shapes");
    }
    return {out.take_bytes(), pads.numbers(), all.characters()};
}

} // namespace pcbx::html
