// Reads the Hershey fonts that are embedded at build time.
#pragma once

#include <pcbx/support/lettering.h>

#include <string_view>

namespace pcbx::hershey {

/// Height of a capital in Hershey's units.
inline constexpr double capital = 21;

/// Decodes one glyph: its left and right bearing, then its points, each as two letters that count
/// from 'R'. Y points down with the baseline at 9. " R" lifts the pen.
Glyph decode(std::string_view code);

/// The glyph that a font has in the place of an ASCII character.
Glyph latin(char key);
Glyph greek(char key);
Glyph cyrillic(char key);

} // namespace pcbx::hershey
