// Files like InteractiveHtmlBom's ibom.config.ini.
#pragma once

#include "arguments.h"

#include <pcbx/pipeline.h>

#include <string>
#include <string_view>
#include <vector>

namespace pcbx::cli {

/// Gives the file's entries to `pipeline` and `page`, and returns a warning for each that
/// nothing takes.
[[nodiscard]] std::vector<Diagnostic> apply_settings_file(const std::string& file, const Host& host,
                                                          Pipeline& pipeline, PageSettings& page);

/// Whether it begins with a drive letter, or names a folder on a Windows network.
[[nodiscard]] bool is_windows_path(std::string_view path);

} // namespace pcbx::cli
