// Pro's pours and planes, with the copper that was saved for them or else as boundaries to fill.
#pragma once

#include "common/board_builder.h"
#include "pro/pro.h"

namespace pcbx::easyeda {

/// Whether a FILL is one zone of an inner plane, and so has gaps that the record does not show.
[[nodiscard]] bool is_plane_zone(const ProValues& fill);

void add_pours(const ProDocument& board, BoardBuilder& builder);

} // namespace pcbx::easyeda
