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
    std::string path;         ///< Empty if none was given.
    std::size_t position = 0; ///< How many of Arguments::flags stand before it.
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
    std::vector<WriterChoice> outputs; ///< Of -o, so without a name.
    OptionValues flags;                ///< Those of plugins, in order.
    std::vector<std::string> allowed_warnings;
    std::string output_folder;
    std::string report;
    std::string config;
    PageSettings page;
    Limits limits;
    unsigned jobs = 0; ///< 0 if not given.
    bool use_ini = false;
    bool has_format = false;
    bool check = false;
    bool info = false;
    bool strict = false;
    bool quiet = false;
    bool watch = false;

    /// Throws if this warning about the command line or its settings fails the run.
    void stop_if_strict(const Diagnostic& warning) const;
};

/// Throws a UsageError.
[[nodiscard]] Arguments parse_arguments(const std::vector<std::string>& words, const Host& host,
                                        const Program& program);

} // namespace pcbx::cli
