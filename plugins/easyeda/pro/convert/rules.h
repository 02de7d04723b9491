// The design rules by which Pro pours copper.
#pragma once

#include "common/pouring.h"
#include "pro/pro.h"

#include <optional>

namespace pcbx::easyeda {

/// From the board's default rules. Those for single nets or regions are not read.
[[nodiscard]] PourStyle pour_rules(const ProDocument& board, bool for_plane);

/// What a PAD says of its own thermal relief, if anything.
[[nodiscard]] std::optional<ReliefOverride> own_relief(const ProRecord& pad);

} // namespace pcbx::easyeda
