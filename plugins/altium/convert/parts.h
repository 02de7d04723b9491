// What is worked out for a part as a whole.
#pragma once

#include "convert/special_strings.h"
#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::altium {

/// Settles the reference, value and fields of each component's part.
void name_components(Document& document, const Variables& project, Context& context);
/// Sets the first pin, mounting and bounds, once the part has its pads and drawings.
void finish_part(Part& part, const std::vector<Layer>& layers);

} // namespace pcbx::altium
