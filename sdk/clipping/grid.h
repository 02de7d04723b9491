// Clipper works on whole numbers. Ours are nanometres.
#pragma once

#include <pcbx/shapes.h>

#include <polyclipping/clipper.hpp>

#include <span>
#include <vector>

namespace pcbx {

using ClipperLib::Path;
using ClipperLib::Paths;

inline constexpr double grid = 1e6;

/// These throw if a point is more than a kilometre from the origin.
[[nodiscard]] Path to_path(std::span<const Point> points);
[[nodiscard]] Paths to_paths(std::span<const Ring> rings);

[[nodiscard]] std::vector<Ring> to_rings(const Paths& paths);

} // namespace pcbx
