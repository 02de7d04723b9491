// What the command line asks for.
#pragma once

#include "program.h"

#include <pcbx/pipeline.h>

#include <optional>
#include <string>
#include <vector>

namespace pcbx::cli {

inline constexpr const char* standard_input = "/dev/stdin";
inline constexpr const char* standard_output = "/dev/stdout";

enum class Action : std::uint8_t { convert, help, version, list_plugins, check_plugin, complete };

struct WriterChoice {
    std::string name;
    std::string path; ///< Empty if none was given.
};

/// Unset unless a flag or a settings file gives it.
struct PageSettings {
    std::optional<std::string> folder;
    std::optional<std::string> name_format;
    std::optional<bool> open_browser;
};

struct Arguments {
    Pipeline pipeline; ///< Complete but for its settings files and writers.
    Action action = Action::convert;
    std::string subject; ///< Of the action.

    std::vector<std::string> inputs;
    std::vector<WriterChoice> writers;
    std::string output;
    std::string output_folder;
    std::string report;
    std::string config;
    PageSettings page;
    unsigned jobs = 0; ///< 0 if not given.
    bool use_ini = false;
    bool info = false;
    bool strict = false;
    bool quiet = false;
    bool watch = false;
};

/// Throws a UsageError.
[[nodiscard]] Arguments parse_arguments(const std::vector<std::string>& words, const Host& host,
                                        const Program& program);

} // namespace pcbx::cli
