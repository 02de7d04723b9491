// What differs between the parts of two revisions.
#pragma once

#include "revisions.h"

#include <pcbx/support/changes.h>

namespace pcbx::compare {

/// Fills the parts and the renamed nets of `changes`. The boards are aligned.
void compare_parts(const Revisions& boards, bool with_connections, Changes& changes);

} // namespace pcbx::compare
