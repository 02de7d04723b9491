// A user's table of the angles by which footprints differ from the assembler's.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::placement_csv {

/// Degrees, as people type them.
[[nodiscard]] std::optional<double> parse_angle(std::string_view text);

/// By PartId: degrees anticlockwise, looking at the part from its own side. `option` names the
/// file; all are 0 if it was not given.
[[nodiscard]] std::vector<double> corrections_of(const Board& board, std::string_view option,
                                                 Context& context);

} // namespace pcbx::placement_csv
