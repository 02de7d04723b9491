// The board's geometry as a stream of integers, which viewer/data/geometry.ts reads back.
//
// It holds the bounds and the body; each part's place, runs of pads and copper drawings; the runs
// of vias; then the four lists of each layer's content, which the viewer reads only when it needs
// them. Each list of those ends with a zero.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::html {

struct Geometry {
    std::string bytes;
    std::vector<std::string_view> pad_numbers; ///< Pads hold an index into these.
    std::set<char32_t> characters;             ///< Those whose glyphs the texts use.
};

/// The board must outlive the result.
[[nodiscard]] Geometry encode_geometry(const Board& board, Context& context);

} // namespace pcbx::html
