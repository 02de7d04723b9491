// The syntax of the command line.
#pragma once

#include "program.h"

#include <pcbx/host.h>

#include <filesystem>
#include <string>
#include <vector>

namespace pcbx::cli {

/// These come first, as they decide which other flags exist.
[[nodiscard]] std::vector<std::filesystem::path>
plugin_folders(const std::vector<std::string>& words);

/// Long names and values, in order; an input has no name. Loads only the plugins that own them.
[[nodiscard]] OptionValues parse_words(const std::vector<std::string>& words, const Host& host,
                                       const Program& program);

/// Ours and the plugins', without dashes.
[[nodiscard]] std::vector<std::string> all_flag_names(const Host& host);

/// What follows the colon in `-t NAME:key=value,...`.
[[nodiscard]] OptionValues parse_step_values(std::string_view text, const Description& transform);

} // namespace pcbx::cli
