// Pro's PAD.
#pragma once

#include "board_builder.h"
#include "pro_record.h"

namespace pcbx::easyeda {

/// In the frame of the record's document.
[[nodiscard]] Pad pro_pad(const ProRecord& record, BoardBuilder& builder);

} // namespace pcbx::easyeda
