// Pro's PAD.
#pragma once

#include "common/board_builder.h"
#include "pro/syntax/record.h"

namespace pcbx::easyeda {

/// In the frame of the record's document.
[[nodiscard]] Pad pro_pad(const ProRecord& record, BoardBuilder& builder);

} // namespace pcbx::easyeda
