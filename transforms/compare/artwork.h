// Counts the copper, outline and silkscreen that only one revision has.
#pragma once

#include "revisions.h"

#include <pcbx/support/changes.h>

#include <vector>

namespace pcbx::compare {

/// The boards are aligned. Nets are not looked at, and sorts with no change are left out.
[[nodiscard]] std::vector<ChangedArtwork> compare_artwork(const Revisions& boards);

} // namespace pcbx::compare
