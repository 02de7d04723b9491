// Pro's PAD.
#pragma once

#include "common/board_builder.h"
#include "pro/syntax/record.h"

#include <optional>

namespace pcbx::easyeda {

/// `net` replaces the record's own, if it is given.
void add_pro_pad(const ProRecord& record, std::optional<NetId> net, BoardBuilder& builder);

} // namespace pcbx::easyeda
