#include "help.h"

#include "flags.h"
#include "words.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>

namespace pcbx::cli {
namespace {

struct KindWords {
    PluginKind kind;
    std::string_view title;
    std::string_view flag;
    std::string_view letter;
};

constexpr std::array plugin_kinds{
    KindWords{PluginKind::reader, "Reader", "--format", "-f"},
    KindWords{PluginKind::transform, "Transform", "--transform", "-t"},
    KindWords{PluginKind::writer, "Writer", "--writer", "-w"}};

/// `term`, and beside or below it `text`, wrapped from column `indent` on.
std::string entry(std::string term, std::string_view text, std::size_t indent) {
    constexpr std::size_t line_width = 80;
    std::string result;
    std::string line = std::move(term);
    if (indent != 0 && line.size() + 2 > indent) {
        result = std::exchange(line, "") + "\n";
    }
    for (const std::string_view word : split(text, ' ')) {
        if (line.size() > indent && line.size() + 1 + word.size() > line_width) {
            result += std::exchange(line, "") + "\n";
        }
        line.resize(line.empty() ? indent : std::max(line.size() + 1, indent), ' ');
        line += word;
    }
    return result + line + "\n";
}

std::string option_entry(const Option& option, bool own) {
    std::vector<std::string> flags;
    for (const std::string& name : spellings_of(option)) {
        const bool letter = own && name.size() == 1;
        flags.insert(letter ? flags.begin() : flags.end(), (letter ? "-" : "--") + name);
    }
    std::string term = "  " + joined(flags, ", ");
    if (option.type != OptionType::flag) {
        const std::string value =
            option.type == OptionType::choice
                ? replaced(option.choices, ",", "|")
                : std::string(option.value_name.empty() ? "VALUE" : option.value_name);
        term += option.implicit_value.empty() ? " " + value : " [" + value + "]";
    }
    std::string text(option.help);
    if (!option.default_value.empty()) {
        text += text.empty() || text.ends_with('.') ? "" : ".";
        text += " Default: ";
        text += option.type != OptionType::flag  ? option.default_value
                : option.default_value == "true" ? "on"
                                                 : "off";
    }
    return entry(term, text, 28);
}

} // namespace

std::vector<const Description*> plugins_of(const Host& host, PluginKind kind) {
    std::vector<const Description*> plugins;
    for (const std::string& name : host.names(kind)) {
        if (const Description* const plugin = host.find(kind, name)) {
            plugins.push_back(plugin);
        }
    }
    return plugins;
}

std::string help_text(const Host& host, const Program& program) {
    std::string text = "Usage: " + std::string(program.name) + " INPUT... [OPTIONS]\n\n" +
                       std::string(program.introduction) + "\nExamples:\n" +
                       std::string(program.examples);
    for (const FlagGroup& group : own_flags()) {
        text += "\n" + std::string(group.title) + ":\n";
        for (const Option& option : group.options) {
            text += option_entry(option, true);
        }
    }
    for (const KindWords& words : plugin_kinds) {
        for (const Description* plugin : plugins_of(host, words.kind)) {
            text += "\n" + entry(std::string(words.title) + " " + std::string(plugin->name) + ":",
                                 plugin->summary, 0);
            for (Option option : plugin->options) {
                const auto changed = std::ranges::find(program.defaults, option.name, &Field::name);
                if (changed != program.defaults.end()) {
                    option.default_value = changed->value;
                }
                text += option_entry(option, false);
            }
        }
    }
    return text + "\nExit status: 0 on success, 1 if a conversion failed, 2 for wrong usage.\n";
}

std::string plugin_list(const Host& host) {
    std::string text;
    for (const KindWords& words : plugin_kinds) {
        text += std::string(words.title) + "s:\n";
        for (const Description* plugin : plugins_of(host, words.kind)) {
            std::string about(plugin->summary);
            if (!plugin->extensions.empty()) {
                about += " (" + replaced(plugin->extensions, ",", " ") + ")";
            }
            constexpr std::size_t indent = 18;
            text += entry("  " + std::string(plugin->name), about, indent);
            text +=
                std::string(indent, ' ') + host.library(words.kind, plugin->name).native() + "\n";
        }
    }
    return text;
}

std::string completions(const Host& host, std::string_view flag) {
    std::vector<std::string> candidates;
    if (flag == "flags") {
        for (const std::string& name : all_flag_names(host)) {
            candidates.push_back("--" + name);
        }
    } else if (flag.starts_with("--")) {
        for (const Option* option : host.find_options(flag.substr(2))) {
            candidates = items_of(option->choices);
        }
    }
    for (const KindWords& words : plugin_kinds) {
        if (flag == words.flag || flag == words.letter) {
            candidates = host.names(words.kind);
        }
    }
    return candidates.empty() ? "" : joined(candidates, "\n") + "\n";
}

} // namespace pcbx::cli
