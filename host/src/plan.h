// Turns a request into loaded plugins with checked options, in the order in which they run.
#pragma once

#include "loader.h"
#include "option_values.h"
#include "request.h"

#include <string>
#include <vector>

namespace pcbx::host {

struct Step {
    const LoadedPlugin* plugin;
    CheckedOptions options;
    bool only_if_lacking = false; ///< For a transform that nobody asked for.
};

struct Plan {
    const LoadedPlugin* reader = nullptr; ///< Null if the readers are to probe.
    std::vector<Step> transforms;
    std::vector<Step> writers; ///< One for each of Request::writers.
    Content needed = Content::none;
    std::vector<std::string> warnings;
};

/// These throw a UsageError.
[[nodiscard]] Plan make_plan(const Request& request);
[[nodiscard]] Step make_step(const Request& request, const LoadedPlugin& plugin,
                             const OptionValues& own_values = {});

} // namespace pcbx::host
