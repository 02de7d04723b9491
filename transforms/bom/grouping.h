// Decides which parts are bought as one line.
#pragma once

#include "field_lookup.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>
#include <string>
#include <vector>

namespace pcbx::bom {

/// What the parts of a row agree in.
struct Criteria {
    bool value = false;
    bool footprint = false;
    std::vector<std::string> fields;
};

/// The rows, and the parts in each, keep the order of `listed`.
[[nodiscard]] std::vector<BomRow> group(const Board& board, std::span<const PartId> listed,
                                        const Criteria& criteria, const FieldLookup& fields,
                                        Context& context);

} // namespace pcbx::bom
