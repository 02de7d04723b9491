// Subtraction in a time that grows in step with the area's detail, which Clipper's alone does not.
#pragma once

#include "effort.h"
#include "grid.h"

namespace pcbx {

/// What `area` covers and `gaps` does not, both by the non-zero rule, as rings that do not cross.
/// Outlines have a positive area and holes a negative one. `gaps` must nowhere wind negatively.
/// The result is the same on any number of threads.
[[nodiscard]] Paths subtracted(Paths area, Paths gaps, const Charge& charge, unsigned threads = 1);

} // namespace pcbx
