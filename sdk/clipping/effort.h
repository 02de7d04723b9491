// Clipper cannot be stopped, and its time grows with the square of its input at worst.
#pragma once

#include <pcbx/context.h>

#include <polyclipping/clipper.hpp>

namespace pcbx {

/// Charges for the work of one operation on these rings, and so throws before too long a one.
void charge_clipping(const ClipperLib::Paths& subject, const ClipperLib::Paths& clip,
                     Context& context);

} // namespace pcbx
