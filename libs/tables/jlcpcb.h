// What JLCPCB's two files take from a board.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::tables::jlcpcb {

/// By PartId, for the parts of the BOM: upper case and unique, so that the two files match. A
/// reference that repeats gets _2, _3 and so on, with a warning.
[[nodiscard]] std::vector<std::string> designators(const Board& board, Context& context);

/// The catalogue number, such as C25804, from any of the usual fields. Empty if there is none.
[[nodiscard]] std::string lcsc_number(const Part& part);

void warn_of_rival_numbers(const Board& board, std::span<const BomRow> rows, Context& context);

/// The text of the field in which a designer corrects one part's angle. Empty if there is none.
[[nodiscard]] std::string_view rotation_offset(const Part& part);
/// The same for its position.
[[nodiscard]] std::string_view position_offset(const Part& part);

} // namespace pcbx::tables::jlcpcb
