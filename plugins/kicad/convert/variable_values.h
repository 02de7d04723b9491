// What the names of text variables stand for.
#pragma once

#include "convert/variables.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::kicad {

/// The owner must have a part.
[[nodiscard]] std::optional<std::string> part_variable(std::string_view name,
                                                       const Variables::Owner& owner);

/// Those of the file, its title block and its project.
[[nodiscard]] std::map<std::string, std::string, std::less<>>
variables_of_board(const Header& header, Source& source, Context& context);

} // namespace pcbx::kicad
