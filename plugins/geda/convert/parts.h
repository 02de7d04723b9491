// Turns elements into parts.
#pragma once

#include "convert/font.h"
#include "convert/stack.h"
#include "records/records.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

namespace pcbx::geda {

/// The part's pads are the element's pins and then its pads, as yet without nets.
[[nodiscard]] Part make_part(const ElementRecord& element, const Layout& layout, const Stack& stack,
                             Font& font, Context& context);

} // namespace pcbx::geda
