// Everything in the page's data but geometry, as JSON. viewer/data/facts.ts gives its shape.
#pragma once

#include "field_choice.h"
#include "geometry_stream.h"

#include <pcbx/board.h>
#include <pcbx/options.h>
#include <pcbx/support/changes.h>

#include <string>

namespace pcbx::html {

/// The view turns in steps of this many degrees.
inline constexpr double rotation_step = 5;

/// `changes` is null for a board that was not compared.
[[nodiscard]] std::string encode_facts(const Board& board, const Geometry& geometry,
                                       const FieldChoice& choice, const Changes* changes,
                                       const Options& options);

} // namespace pcbx::html
