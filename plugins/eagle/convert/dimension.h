// Dimensions, which the file stores as three points and a style.
#pragma once

#include "convert/artwork.h"

namespace pcbx::eagle {

/// Adds the lines, the arrowheads and the measured value.
void read_dimension(Node dimension, LayerId layer, Artwork& artwork);

} // namespace pcbx::eagle
