#include "arguments.h"

#include "flags.h"
#include "words.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace pcbx::cli {
namespace {

template <typename Value, std::size_t Count>
using Table = std::array<std::pair<std::string_view, Value>, Count>;

constexpr Table<Action, 5> action_flags{{{"help", Action::help},
                                         {"version", Action::version},
                                         {"list-plugins", Action::list_plugins},
                                         {"check-plugin", Action::check_plugin},
                                         {"complete", Action::complete}}};
constexpr Table<bool Arguments::*, 6> switch_flags{{{"check", &Arguments::check},
                                                    {"use-ini", &Arguments::use_ini},
                                                    {"info", &Arguments::info},
                                                    {"strict", &Arguments::strict},
                                                    {"quiet", &Arguments::quiet},
                                                    {"watch", &Arguments::watch}}};
constexpr Table<std::string Arguments::*, 3> path_flags{{{"output-dir", &Arguments::output_folder},
                                                         {"report", &Arguments::report},
                                                         {"config", &Arguments::config}}};
constexpr Table<std::uint64_t Limits::*, 4> limit_members{
    {{"max-input-bytes", &Limits::max_input_bytes},
     {"max-unpacked-bytes", &Limits::max_unpacked_bytes},
     {"max-geometry-bytes", &Limits::max_geometry_bytes},
     {"max-nesting", &Limits::max_nesting}}};

template <typename Value, std::size_t Count>
const Value* look_up(const Table<Value, Count>& table, std::string_view name) {
    for (const auto& [key, value] : table) {
        if (key == name) {
            return &value;
        }
    }
    return nullptr;
}

/// K, M and G are powers of 1024.
std::uint64_t positive_count(const Field& flag) {
    constexpr std::array<std::string_view, 4> suffixes{"", "K", "M", "G"};
    const std::string_view text = flag.value;
    const bool is_size = flag.name.ends_with("-bytes");
    std::uint32_t shift = 0;
    std::uint64_t count = 0;
    const char* const end = std::from_chars(text.begin(), text.end(), count).ptr;
    for (const std::string_view suffix : suffixes) {
        if (equal_ignoring_case({end, text.end()}, suffix) && (is_size || shift == 0) &&
            count != 0 && count < (std::uint64_t{1} << (62U - shift))) {
            return count << shift;
        }
        shift += 10;
    }
    throw UsageError("--" + flag.name + " takes " +
                     (is_size ? "a size such as 5000 or 64M" : "a whole number above 0") +
                     ", not '" + flag.value + "'");
}

std::string path_value(const Field& flag, const std::string& path) {
    if (path.empty()) {
        throw UsageError("--" + flag.name + " has an empty path");
    }
    const bool may_stream = flag.name == "output" || flag.name == "writer" || flag.name == "report";
    return may_stream && path == "-" ? standard_output : path;
}

void add_transform(std::string_view text, const Host& host, Pipeline& pipeline) {
    const std::size_t mark = text.find(':');
    const std::string_view name = text.substr(0, mark);
    const Description* const transform = host.find(PluginKind::transform, name);
    pipeline.transform(name, transform != nullptr && mark != std::string_view::npos
                                 ? parse_step_values(text.substr(mark + 1), *transform)
                                 : OptionValues());
}

void take_own_flag(const Field& flag, const Host& host, Arguments& arguments) {
    const auto& [name, value] = flag;
    if (const Action* const action = look_up(action_flags, name)) {
        arguments.action = *action;
        arguments.subject = *action == Action::help ? "" : value;
    } else if (const auto* const on = look_up(switch_flags, name)) {
        arguments.*(*on) = true;
    } else if (const auto* const path = look_up(path_flags, name)) {
        arguments.*(*path) = path_value(flag, value);
    } else if (name == "format") {
        arguments.pipeline.format(value);
        arguments.has_format = !value.empty();
    } else if (name == "writer") {
        const std::size_t mark = value.find('=');
        arguments.writers.push_back(
            {value.substr(0, mark),
             mark == std::string::npos ? "" : path_value(flag, value.substr(mark + 1)),
             arguments.flags.size()});
    } else if (name == "output") {
        arguments.outputs.push_back({"", path_value(flag, value), arguments.flags.size()});
    } else if (name == "allow") {
        for (const std::string& item : items_of(value)) {
            arguments.pipeline.allow(arguments.allowed_warnings.emplace_back(trimmed(item)));
        }
    } else if (name == "transform") {
        add_transform(value, host, arguments.pipeline);
    } else if (name == "jobs") {
        constexpr std::uint64_t max_jobs = 1024;
        arguments.jobs = static_cast<unsigned>(std::min(positive_count(flag), max_jobs));
    } else if (name == "dest-dir") {
        arguments.page.folder = value;
    } else if (name == "name-format") {
        arguments.page.name_format = value;
    } else if (name == "browser" || name == "no-browser") {
        arguments.page.open_browser = name == "browser";
    } else if (name == "show-dialog") {
        throw UsageError("--show-dialog is not supported, as this program has no window: give the "
                         "settings as flags, or save them in ibom.config.ini and pass --use-ini");
    }
}

} // namespace

void Arguments::stop_if_strict(const Diagnostic& warning) const {
    const std::string name(warning_name(warning));
    if (strict && std::ranges::count(allowed_warnings, name) == 0) {
        throw Error("stopped by --strict after a warning; --allow " + name + " accepts it",
                    {.file = warning.place.file});
    }
}

Arguments parse_arguments(const std::vector<std::string>& words, const Host& host,
                          const Program& program) {
    Arguments arguments{Pipeline(host)};
    for (const auto& [name, value] : program.defaults) {
        arguments.pipeline.set_default(name, value);
    }
    bool follows_help = false;
    for (const Field& flag : parse_words(words, host, program)) {
        if (std::exchange(follows_help, flag.name == "help") && flag.name.empty()) {
            arguments.subject = flag.value;
        } else if (flag.name.empty()) {
            if (flag.value.empty()) {
                throw UsageError("an input has an empty path");
            }
            arguments.inputs.push_back(flag.value == "-" ? standard_input : flag.value);
        } else if (const auto* const limit = look_up(limit_members, flag.name)) {
            arguments.limits.*(*limit) = positive_count(flag);
        } else if (find_own_flag(flag.name) != nullptr) {
            take_own_flag(flag, host, arguments);
        } else {
            arguments.pipeline.set(flag.name, flag.value);
            arguments.flags.push_back(flag);
        }
    }
    arguments.strict = arguments.strict || arguments.check;
    arguments.pipeline.limits(arguments.limits).strict(arguments.strict);
    return arguments;
}

} // namespace pcbx::cli
