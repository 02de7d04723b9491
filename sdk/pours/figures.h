// Any copper as a skeleton and a radius, from which the gap around it follows directly.
#pragma once

#include "clipping/effort.h"

#include <pcbx/board.h>

#include <vector>

namespace pcbx::pours {

/// All within `radius` of what the rings enclose. They nowhere wind negatively. A dot is a ring of
/// one point, and a line one that goes there and back.
struct Figure {
    std::vector<Ring> rings;
    double radius = 0;
};

[[nodiscard]] Ring there_and_back(std::vector<Point> line);
[[nodiscard]] std::vector<Point> centre_line(const Track& track, const Charge& charge);

/// The same area, however its rings turn or cross, as rings that a Figure can hold.
[[nodiscard]] std::vector<Ring> untangled(const Polygon& polygon, const Charge& charge);

[[nodiscard]] Figure figure_of(const Drawing& drawing, const Charge& charge);
[[nodiscard]] Figure figure_of(const Land& land, Point position, double angle,
                               const Charge& charge);

/// Rings around all that is within `gap` of the figure, to within 5 µm on curves. They may cross
/// themselves and each other, but nowhere wind negatively.
[[nodiscard]] std::vector<Ring> grown(const Figure& figure, double gap, const Charge& charge);

} // namespace pcbx::pours
