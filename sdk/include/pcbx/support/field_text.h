// The names and values of fields, as people type them.
#pragma once

#include <string>
#include <string_view>

namespace pcbx {

/// In lower case, without ASCII spaces and punctuation: "LCSC Part #" gives "lcscpart".
[[nodiscard]] std::string bare_name(std::string_view name);

/// Whether a value is empty or stands for none, as do ~, -, ?, N/A, none and TBD.
[[nodiscard]] bool is_blank(std::string_view value);

/// What comes before the number: "U$" of "U$1".
[[nodiscard]] std::string_view prefix_of(std::string_view reference);

} // namespace pcbx
