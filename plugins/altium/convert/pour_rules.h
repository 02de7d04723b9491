// Gives Altium's design rules to the SDK's filler.
#pragma once

#include "convert/pouring.h"

#include <vector>

namespace pcbx::altium {

void fill_by_rules(Board& board, const Document& document, const std::vector<OpenZone>& zones,
                   std::vector<Barrier> barriers, Context& context);

} // namespace pcbx::altium
