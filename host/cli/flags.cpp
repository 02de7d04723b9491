#include "flags.h"

#include <pcbx/support/strings.h>

#include <array>

namespace pcbx::cli {
namespace {

constexpr Option plain(std::string_view name, std::string_view help, std::string_view letter = "") {
    return {.name = name, .help = help, .aliases = letter};
}

constexpr Option valued(std::string_view name, std::string_view value_name, std::string_view help,
                        std::string_view letter = "") {
    return {.name = name,
            .type = OptionType::text,
            .help = help,
            .value_name = value_name,
            .aliases = letter};
}

constexpr std::array conversion_flags{
    valued("output", "FILE", "Write to FILE. Its extension picks the writer. May be repeated.",
           "o"),
    valued("format", "READER", "Use this reader, whatever the file looks like.", "f"),
    valued("writer", "NAME[=PATH]",
           "Run this writer. May be repeated, and so may a writer's flag after each, to give them "
           "different values.",
           "w"),
    valued("transform", "NAME[:KEY=VALUE,...]",
           "Run this transform. May be repeated. A transform's own flags run it too, and all run "
           "in the order given.",
           "t"),
    plain("info", "Print a summary of the board."),
    plain("strict", "Fail, and write nothing, if there is a warning."),
    valued("allow", "NAME,...",
           "Let --strict accept the warnings of this name, which each shows in brackets."),
    plain("check", "Only run the checks of an assembly order, as -w check --strict does."),
    plain("quiet", "Print errors only.", "q"),
    plain("watch", "Convert again whenever the board or a file read with it is saved."),
    valued("config", "FILE", "Take settings from a file like ibom.config.ini. Flags win."),
    plain("use-ini", "Take settings from the ibom.config.ini beside the board."),
};

constexpr std::array batch_flags{
    valued("output-dir", "FOLDER", "Write there, naming each file after its board."),
    valued("jobs", "N", "Convert N boards at once. The default is one for each core.", "j"),
    valued("report", "FILE", "Write one line of JSON for each board."),
};

constexpr std::array page_flags{
    valued("dest-dir", "FOLDER", "Write the page there, relative to the board. Default: bom"),
    valued(
        "name-format", "NAME",
        "Name the page, less its extension: %f file, %p title, %c company, %r revision, "
        "%v variant, %V variant or 'default', %d board's date, %D today, %T time. Default: ibom"),
    Option{.name = "browser",
           .help = "Open the page, if there is a display and a terminal.",
           .negations = "no-browser"},
    plain("show-dialog", "Refused, as there is no dialog."),
};

constexpr std::array limit_flags{
    valued("max-input-bytes", "SIZE",
           "Of a file that is read, or a folder's files together. Default: 1G"),
    valued("max-unpacked-bytes", "SIZE", "Of what an archive unpacks to. Default: 512M"),
    valued("max-geometry-bytes", "SIZE", "Of the geometry that a board expands to. Default: 256M"),
    valued("max-nesting", "DEPTH", "Of a file's structure. Default: 200"),
};

constexpr std::array program_flags{
    valued("plugin-dir", "FOLDER", "Look for plugins there first. May be repeated."),
    plain("list-plugins", "List the readers, transforms and writers."),
    valued("check-plugin", "LIBRARY", "Say what is wrong with a plugin library."),
    valued("complete", "FLAG", "For shells: list the values of FLAG, or for 'flags' every flag."),
    Option{.name = "help",
           .help = "Print a summary, or the flags of a topic, a plugin or 'all'.",
           .value_name = "TOPIC",
           .aliases = "h"},
    plain("version", "Print the version.", "V"),
};

constexpr std::array flag_groups{
    FlagGroup{"conversion", "Outputs, warnings and settings", conversion_flags},
    FlagGroup{"batch", "Many boards", batch_flags},
    FlagGroup{"page", "A page beside the board", page_flags},
    FlagGroup{"limits", "Limits", limit_flags},
    FlagGroup{"plugins", "Plugins and help", program_flags},
};

} // namespace

std::span<const FlagGroup> own_flags() { return flag_groups; }

const Option* find_own_flag(std::string_view spelling) {
    for (const FlagGroup& group : flag_groups) {
        for (const Option& option : group.options) {
            if (option.name == spelling || (!spelling.empty() && option.negations == spelling)) {
                return &option;
            }
        }
    }
    return nullptr;
}

std::vector<std::string> own_flag_names() {
    std::vector<std::string> names;
    for (const FlagGroup& group : flag_groups) {
        for (const Option& option : group.options) {
            names.emplace_back(option.name);
            if (!option.negations.empty()) {
                names.emplace_back(option.negations);
            }
        }
    }
    return names;
}

std::vector<std::string> items_of(std::string_view list) {
    const std::vector<std::string_view> pieces = split(list, ',');
    std::vector<std::string> items(pieces.begin(), pieces.end());
    std::erase(items, "");
    return items;
}

std::vector<std::string> spellings_of(const Option& option) {
    return items_of(std::string(option.name) + "," + std::string(option.aliases) + "," +
                    std::string(option.negations));
}

} // namespace pcbx::cli
