// Finds how a whole board was moved between revisions.
#pragma once

#include "moving/moving.h"
#include "revisions.h"

namespace pcbx::compare {

/// What lays the earlier board under the later one. It is no motion unless the parts or the
/// outline speak for one.
[[nodiscard]] Motion find_alignment(const Revisions& boards);

} // namespace pcbx::compare
