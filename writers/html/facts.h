// Everything in the page's data but geometry, as JSON. viewer/data/facts.ts gives its shape.
#pragma once

#include "geometry_stream.h"

#include <pcbx/board.h>
#include <pcbx/options.h>

#include <string>

namespace pcbx::html {

/// The view turns in steps of this many degrees.
inline constexpr double rotation_step = 5;

[[nodiscard]] std::string encode_facts(const Board& board, const Geometry& geometry,
                                       const Options& options);

} // namespace pcbx::html
