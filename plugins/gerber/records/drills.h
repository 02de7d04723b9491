// Excellon drill and rout files.
#pragma once

#include "records/attributes.h"
#include "records/coordinates.h"

#include <pcbx/context.h>
#include <pcbx/shapes.h>
#include <pcbx/support/tally.h>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::gerber {

struct Drill {
    Segment path; ///< Its ends are equal unless it is a slot.
    double diameter = 0;
    std::optional<bool> plated;
    Use use = Use::unknown;
    /// The copper layers at its ends, from 1. Both are 0 if the file does not say.
    std::pair<std::size_t, std::size_t> span;
};

struct DrillFormat {
    double unit = 25.4;
    NumberFormat numbers;
};

struct Drills {
    std::vector<Drill> holes;
    std::vector<Drawing> routes; ///< Milled paths that are not straight.
    DrillFormat format;
    bool states_unit = false;
    bool states_digits = false;
    bool needs_digits = false; ///< A coordinate has no decimal point.
    Tally left_out;
};

/// `forced` overrides what the file says of its format. `text` must outlive Drills::left_out.
[[nodiscard]] Drills read_drills(std::string_view text, const Place& origin, Context& context,
                                 const std::optional<DrillFormat>& forced = std::nullopt);

/// Applies the values of .FileFunction, such as "Plated,1,4,PTH".
void apply_drill_function(const std::vector<std::string>& function, Drill& drill);

} // namespace pcbx::gerber
