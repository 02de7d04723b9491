// Tells the placement files from a set's other tables.
#pragma once

#include "convert/fitting.h"
#include "convert/plan.h"

#include <pcbx/context.h>

#include <vector>

namespace pcbx::gerber {

struct Tables {
    std::vector<PlacementFile> placements; ///< That of --placement-file, or else the set's.
    std::vector<Sheet*> others;            ///< Of the plan. One may be a BOM.
};

[[nodiscard]] Tables tables_of(Plan& plan, Context& context);

} // namespace pcbx::gerber
