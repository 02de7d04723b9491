// Several files as one input, so that mutations reach a container's members past its checksums.
// Each file follows a line "@@ name".
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace pcbx::fuzz {

/// Contents by name.
using Files = std::map<std::string, std::string>;

[[nodiscard]] std::string bundled(const Files& files);
/// None if the input is not a bundle.
[[nodiscard]] Files unbundled(std::string_view input);

} // namespace pcbx::fuzz
