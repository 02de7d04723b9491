// The shapes that are flashed.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <optional>
#include <span>
#include <string_view>

namespace pcbx::gerber {

/// A land on no side, and the angle of its frame.
struct Figure {
    Land land;
    double angle = 0;
    std::optional<Land> solid; ///< For a standard aperture with a hole: the same without it.
};

/// `form` is C, R, O or P. `unit` is the file's, in millimetres.
[[nodiscard]] Figure standard_figure(char form, std::span<const double> values, double unit);
[[nodiscard]] Figure macro_figure(std::string_view body, std::span<const double> values,
                                  double unit, Context& context);

/// A circle, an oval or a rectangle if the area is one of those, else a custom land.
[[nodiscard]] Figure figure_like(Polygon area);

/// In board coordinates.
[[nodiscard]] Polygon outline_at(const Land& land, Point position, double angle);
/// The same, but a circle or an oval stays exact.
[[nodiscard]] Drawing drawing_at(const Land& land, Point position, double angle);

} // namespace pcbx::gerber
