// Pro's assembly variants. A VARIANT is made of COMPONENT_GROUPs, whose GROUP_DATA records set
// attributes of the schematic's components. The PCB knows those by their Unique ID.
#pragma once

#include "pro/pro.h"
#include "pro/syntax/log.h"

#include <span>
#include <string_view>
#include <vector>

namespace pcbx::easyeda {

/// All but those of another board's schematic. `board` is a uuid.
[[nodiscard]] std::vector<ProVariant>
variants_of(std::string_view board, std::span<const LogDocument> documents, Context& context);

} // namespace pcbx::easyeda
