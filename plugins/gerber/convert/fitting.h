// Chooses the placement files that fit the pads, and brings them to the plots' origin and unit.
#pragma once

#include "convert/pads.h"
#include "records/placements.h"

#include <pcbx/context.h>

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace pcbx::gerber {

struct PlacementFile {
    std::string name;
    Place place;
    Placements placements;
};

/// In board coordinates. Nothing if there is no file or none fits; stale ones are warned of.
[[nodiscard]] std::optional<PlacementFile> fitted_placements(std::vector<PlacementFile> files,
                                                             std::span<const LoosePad> pads,
                                                             Context& context);

} // namespace pcbx::gerber
