// What a search can tell from a name alone.
#pragma once

#include <string_view>

namespace pcbx::host {

/// Whether design tools and editors name their copies so. A folder's name ends in '/'.
[[nodiscard]] bool is_backup_name(std::string_view name);
/// Whether it ends as a zip or tar file's does.
[[nodiscard]] bool is_archive_name(std::string_view name);
/// Whether files of many kinds have its extension.
[[nodiscard]] bool has_general_extension(std::string_view name);

} // namespace pcbx::host
