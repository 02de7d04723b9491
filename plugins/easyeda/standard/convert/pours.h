#pragma once

#include "common/pouring.h"
#include "standard/syntax/record.h"

namespace pcbx::easyeda {

/// From a COPPERAREA, which carries all its rules.
[[nodiscard]] PourStyle standard_pour_style(const StandardRecord& record);

} // namespace pcbx::easyeda
