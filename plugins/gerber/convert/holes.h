// Gathers a set's holes, checking the format of each drill file against the pads.
#pragma once

#include "convert/plan.h"
#include "records/drills.h"
#include "records/image.h"

#include <pcbx/context.h>

#include <span>
#include <vector>

namespace pcbx::gerber {

struct Holes {
    bool known = false; ///< The set has a drill file.
    std::vector<Drill> drills;
    std::vector<Drawing> routes;
};

/// `images` are by sheet. A hole that several files list is given once.
[[nodiscard]] Holes holes_of(Plan& plan, std::span<const Image> images, Context& context);

} // namespace pcbx::gerber
