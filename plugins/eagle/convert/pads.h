// Pads in a package's frame, with the copper that the design rules give them.
#pragma once

#include "convert/conversion.h"

namespace pcbx::eagle {

/// With `mirrored`, the front land follows the rules for the bottom, where it will end up.
[[nodiscard]] Pad read_through_pad(Node node, bool mirrored, const Conversion& conversion);
[[nodiscard]] Pad read_surface_pad(Node node, const DesignRules& rules);

} // namespace pcbx::eagle
