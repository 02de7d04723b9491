// What the program says of itself and its plugins.
#pragma once

#include "program.h"

#include <pcbx/host.h>

#include <string>
#include <string_view>
#include <vector>

namespace pcbx::cli {

/// Loads them. Those that fail are left out.
[[nodiscard]] std::vector<const Description*> plugins_of(const Host& host, PluginKind kind);

/// With no topic it is a summary, for which no plugin is loaded. Throws for an unknown topic.
[[nodiscard]] std::string help_text(const Host& host, const Program& program,
                                    std::string_view topic);
[[nodiscard]] std::string plugin_list(const Host& host);
/// One on a line: every flag for "flags", else the values of the flag so typed, if they are known.
[[nodiscard]] std::string completions(const Host& host, std::string_view flag);

} // namespace pcbx::cli
