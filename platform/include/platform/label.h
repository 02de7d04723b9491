// Finds a plugin's label, which pcbx/abi.h specifies, without loading the library.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

namespace pcbx::platform {

struct StoredLabel {
    std::uint32_t version = 0; ///< Of the plugin interface.
    std::string text;
};

/// Nothing if there is no label that can be read. Throws an Error if the file must not be loaded.
[[nodiscard]] std::optional<StoredLabel> stored_label(const std::filesystem::path& library);

} // namespace pcbx::platform
