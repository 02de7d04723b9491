// What designers say of a part in its reference, its value and its fields.
#pragma once

#include <pcbx/board.h>

#include <string_view>

namespace pcbx {

/// Whether the reference names no one part: it is blank, or was never annotated, as REF** and R?.
[[nodiscard]] bool is_placeholder_reference(std::string_view reference);

/// Whether the value (DNP, "10k DNF", NC on a resistor) or a field (DNP=yes, Populate=no) says that
/// the part is not fitted. Part::fitted is not looked at.
[[nodiscard]] bool is_unfitted_by_text(const Part& part);

/// Whether a field of this name holds a manufacturer's or a shop's number, as MPN and LCSC do.
[[nodiscard]] bool names_part_number(std::string_view field_name);

} // namespace pcbx
