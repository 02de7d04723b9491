// Standard's PAD.
#pragma once

#include "common/board_builder.h"
#include "standard/syntax/record.h"

namespace pcbx::easyeda {

[[nodiscard]] Pad standard_pad(const StandardRecord& record, BoardBuilder& builder);

} // namespace pcbx::easyeda
