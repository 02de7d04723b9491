// Files like InteractiveHtmlBom's ibom.config.ini.
#pragma once

#include "arguments.h"
#include "console.h"

#include <pcbx/pipeline.h>

#include <string>

namespace pcbx::cli {

/// Gives the file's entries to `pipeline` and `page`, and warns of those that nothing takes.
/// Returns false if it gave a warning.
bool apply_settings_file(const std::string& file, const Host& host, Console& console,
                         Pipeline& pipeline, PageSettings& page);

} // namespace pcbx::cli
