// Finds what a part is among its fields, whose names differ from designer to designer.
#pragma once

#include "preset.h"

#include <pcbx/board.h>

#include <initializer_list>
#include <string>
#include <string_view>

namespace pcbx::order {

/// Of the first of these fields that is not blank, trimmed. The names are bare (field_text.h).
[[nodiscard]] std::string field_text(const Part& part,
                                     std::initializer_list<std::string_view> bare_names);
/// Of the field that a user has named, in any case.
[[nodiscard]] std::string named_field_text(const Part& part, std::string_view name);

/// These are empty if the part has none.
[[nodiscard]] std::string manufacturer_of(const Part& part);
[[nodiscard]] std::string manufacturers_number(const Part& part);
[[nodiscard]] std::string catalogue_number(const Part& part, const Preset& preset);

/// All its part numbers, to tell it from a part with others.
[[nodiscard]] std::string all_part_numbers(const Part& part);

/// Describes two of the part's LCSC numbers that disagree. Empty if there are none.
[[nodiscard]] std::string rival_lcsc_numbers(const Part& part);

/// `value`, or if that is blank whatever else best names the part.
[[nodiscard]] std::string name_of_article(const Part& part, std::string_view value);

} // namespace pcbx::order
