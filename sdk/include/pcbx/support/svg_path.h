// Reads SVG path data, the text of a `d` attribute. Beyond the standard, commas and white space
// may stand anywhere between commands and numbers, and bare coordinates begin with a move.
#pragma once

#include <pcbx/context.h>
#include <pcbx/shapes.h>
#include <pcbx/support/geometry.h>

#include <string_view>
#include <variant>
#include <vector>

namespace pcbx {

struct SvgPathSettings {
    double scale = 1;                        ///< Millimetres in one unit of the path.
    double tolerance = flattening_tolerance; ///< After scaling.
    Context* context = nullptr;              ///< If set, it is charged for the points of curves.
};

struct Subpath {
    std::vector<Point> points; ///< At least two. A closed subpath ends at its first point again.
    bool closed = false;       ///< By a Z.
};

using PathPiece = std::variant<Segment, Arc, Curve>;

// All three throw an Error, without a place, if the data is malformed. A move that nothing follows
// draws nothing.

[[nodiscard]] std::vector<Subpath> svg_subpaths(std::string_view data,
                                                const SvgPathSettings& settings = {});
/// The subpaths that have three corners or more, each running the way that it was written.
[[nodiscard]] std::vector<Ring> svg_rings(std::string_view data,
                                          const SvgPathSettings& settings = {});
/// Unflattened, in order. Quadratic curves and arcs of true ellipses come as cubic curves.
[[nodiscard]] std::vector<PathPiece> svg_pieces(std::string_view data, double scale = 1);

} // namespace pcbx
