// Sorts what is on a board by layer, and by how the viewer paints it.
#pragma once

#include "lines.h"

#include <pcbx/board.h>

#include <vector>

namespace pcbx::html {

struct Artwork {
    std::vector<Line> lines;
    std::vector<const Drawing*> others;
};

struct LayerContent {
    Artwork drawings;
    /// Silkscreen that may reach beyond the board's edge, where it has another colour.
    Artwork overhanging;
    std::vector<const Track*> tracks;
    std::vector<const Zone*> zones;
};

/// By LayerId. The board must outlive the result.
[[nodiscard]] std::vector<LayerContent>
content_by_layer(const Board& board, const std::vector<Ring>& body, bool with_tracks);

} // namespace pcbx::html
