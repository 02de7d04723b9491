#include "layer_content.h"

#include "coverage.h"

#include <pcbx/support/bounds.h>

namespace pcbx::html {

std::vector<LayerContent> content_by_layer(const Board& board, const std::vector<Ring>& body,
                                           bool with_tracks) {
    const Coverage coverage(body);
    std::vector<LayerContent> layers(board.layers.size());
    const auto deal_drawings = [&](const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            LayerContent& layer = layers.at(drawing.layer);
            const bool overhangs = board.layers[drawing.layer].role == LayerRole::silkscreen &&
                                   !coverage.holds(bounds_of(drawing));
            Artwork& artwork = overhangs ? layer.overhanging : layer.drawings;
            if (const auto* segment = std::get_if<Segment>(&drawing.shape)) {
                artwork.lines.push_back(
                    {drawing.net, drawing.width, {segment->start, segment->end}});
            } else {
                artwork.others.push_back(&drawing);
            }
        }
    };
    for (const Part& part : board.parts) {
        deal_drawings(part.drawings);
    }
    deal_drawings(board.drawings);
    if (with_tracks) {
        for (const Track& track : board.tracks) {
            layers.at(track.layer).tracks.push_back(&track);
        }
        for (const Zone& zone : board.zones) {
            layers.at(zone.layer).zones.push_back(&zone);
        }
    }
    return layers;
}

} // namespace pcbx::html
