// The component layers of Gerber X3.
#pragma once

#include "records/image.h"
#include "records/placements.h"

#include <pcbx/board.h>

#include <vector>

namespace pcbx::gerber {

/// Adds the layer's parts. Their outlines are drawings on `layer`.
void add_components(const Image& image, Side side, LayerId layer, std::vector<PlacedPart>& parts,
                    Context& context);

} // namespace pcbx::gerber
