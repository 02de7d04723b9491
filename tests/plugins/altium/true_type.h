// A TrueType font of our own, small enough to reason about.
#pragma once

#include <string>
#include <string_view>

namespace pcbx::test::altium {

/// An em is 1000 units and a line 1250. 'A' is a rectangle from (100, 0) to (500, 700), and it
/// advances by 600. A space advances by 300. There are no other characters.
std::string block_font();

/// One entry of the stream EmbeddedFonts6.
std::string embedded_font(std::string_view family, std::string_view bytes);

} // namespace pcbx::test::altium
