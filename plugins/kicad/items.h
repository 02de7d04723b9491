// Reads the lists that follow the header, on several threads if the file is large.
#pragma once

#include "convert/scope.h"

#include <cstddef>
#include <deque>
#include <string_view>

namespace pcbx::kicad {

/// Whether a top-level list is a footprint, a drawing or copper.
[[nodiscard]] bool is_item_key(Key key);

struct Items {
    std::deque<Piece> pieces; ///< In the file's order.
    bool met_header = false;  ///< A list of the header stood among the items, and was skipped.
};

/// From `start`, which is inside the board's list, to the end of the text.
[[nodiscard]] Items read_items(std::string_view text, std::size_t start, const BoardScope& scope);

} // namespace pcbx::kicad
