// Symbols whose name is their definition, such as "r10" or "rect60x40xr5x13".
#pragma once

#include "exchange/stamp.h"
#include "records/features.h"

#include <optional>

namespace pcbx::odb {

[[nodiscard]] std::optional<exchange::Stamp> standard_symbol(const SymbolName& symbol,
                                                             Context& context);

} // namespace pcbx::odb
