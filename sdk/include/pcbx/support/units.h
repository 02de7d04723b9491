// The size and the name of a board's unit.
#pragma once

#include <pcbx/board.h>

#include <string_view>

namespace pcbx {

constexpr double millimetres_in(Unit unit) {
    return unit == Unit::millimetre ? 1 : unit == Unit::mil ? 0.0254 : 25.4;
}

/// As --units takes it.
constexpr std::string_view name_of(Unit unit) {
    return unit == Unit::millimetre ? "mm" : unit == Unit::mil ? "mil" : "inch";
}

} // namespace pcbx
