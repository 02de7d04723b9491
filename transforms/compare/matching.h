// Decides which parts of two revisions are the same part.
#pragma once

#include "revisions.h"

#include <vector>

namespace pcbx::compare {

/// The boards are aligned. No part is in two matches, and they are in the order of `now`.
[[nodiscard]] std::vector<Match> match_parts(const Revisions& boards);

} // namespace pcbx::compare
