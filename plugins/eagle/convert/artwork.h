// What a board or a package draws: wires, circles, rectangles, polygons, holes and text.
#pragma once

#include "convert/conversion.h"
#include "convert/text.h"

#include <variant>
#include <vector>

namespace pcbx::eagle {

struct Artwork {
    std::vector<Drawing> drawings;
    std::vector<Label> labels;
    std::vector<Drawing> cutouts; ///< For Conversion::cutouts.
};

/// Adds the item, unless nothing needs its layer. `mirrored` puts it on the layer of the other
/// side, but leaves its geometry alone.
void read_artwork(Node item, bool mirrored, Conversion& conversion, Artwork& artwork);

/// The centre line of a `wire`.
[[nodiscard]] std::variant<Segment, Arc> read_path(Node wire);

/// The area of a `polygon`, a `polygonshape`, or the boundary drawn for a pour or a cutout.
[[nodiscard]] Polygon read_area(Node polygon, Context& context);

[[nodiscard]] bool is_cutout(Node item);

} // namespace pcbx::eagle
