// Standard's PAD.
#pragma once

#include "board_builder.h"
#include "standard_record.h"

namespace pcbx::easyeda {

[[nodiscard]] Pad standard_pad(const StandardRecord& record, BoardBuilder& builder);

} // namespace pcbx::easyeda
