// Computes one pour.
#pragma once

#include "neighbours.h"
#include "surroundings.h"

#include <cstddef>

namespace pcbx::pours {

/// The pours of lower rank on its layer must have had their turn.
[[nodiscard]] Fill fill_of(std::size_t pour, const Job& job, Neighbourhood& neighbourhood,
                           unsigned threads);

} // namespace pcbx::pours
