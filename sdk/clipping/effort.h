// Clipper cannot be stopped, and its time grows with the square of its input at worst.
#pragma once

#include <pcbx/context.h>

#include <polyclipping/clipper.hpp>

#include <cstdint>
#include <functional>

namespace pcbx {

/// Takes the price of some work, in bytes of geometry, and throws if that is too much.
using Charge = std::function<void(std::uint64_t)>;

/// Charges for the work of one operation on these rings, and so throws before too long a one.
void charge_clipping(const ClipperLib::Paths& subject, const ClipperLib::Paths& clip,
                     const Charge& charge);
void charge_clipping(const ClipperLib::Paths& subject, const ClipperLib::Paths& clip,
                     Context& context);

} // namespace pcbx
