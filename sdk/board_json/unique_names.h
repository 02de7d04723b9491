// JSON objects and references by name need unique names, which the model does not promise. So a
// name that repeats, or that holds U+0000 itself, is spelled with U+0000 and a number after it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pcbx::board_json {

[[nodiscard]] std::vector<std::string> unique_names(const std::vector<std::string_view>& names);
[[nodiscard]] std::string plain_name(std::string_view spelled);

} // namespace pcbx::board_json
