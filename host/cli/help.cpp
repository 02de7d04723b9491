#include "help.h"

#include "flags.h"
#include "words.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <iterator>
#include <utility>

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
    } else if (own && !option.value_name.empty()) {
        term += " [" + std::string(option.value_name) + "]";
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

std::string plural_of(const KindWords& words) { return lower_case(words.title) + "s"; }

std::vector<std::string> help_topics(const Host& host) {
    std::vector<std::string> topics{"all"};
    for (const FlagGroup& group : own_flags()) {
        topics.emplace_back(group.topic);
    }
    for (const KindWords& words : plugin_kinds) {
        topics.push_back(plural_of(words));
        std::ranges::move(host.names(words.kind), std::back_inserter(topics));
    }
    return topics;
}

std::string summary_text(const Host& host, const Program& program) {
    std::string text = "Usage: " + std::string(program.name) + " INPUT... [OPTIONS]\n\n" +
                       std::string(program.introduction) + "\nExamples:\n" +
                       std::string(program.examples) + "\nCommon flags:\n";
    for (const char* name : {"output", "output-dir", "info", "strict", "allow", "quiet"}) {
        text += option_entry(*find_own_flag(name), true);
    }
    constexpr std::size_t indent = 16;
    text += "\nFor the other flags, give --help TOPIC, a plugin's name, a flag's name or 'all':\n";
    for (const FlagGroup& group : own_flags()) {
        text += entry("  " + std::string(group.topic), group.title, indent);
    }
    for (const KindWords& words : plugin_kinds) {
        text += entry("  " + plural_of(words), joined(host.names(words.kind), ", "), indent);
    }
    return text + "\nExit status: 0 on success, 1 if a conversion failed, 2 for wrong usage.\n";
}

/// The flags below a heading: all of them, or the one that the topic names. Empty if there is none.
std::string section(const std::string& heading, std::vector<Option> options, bool own, bool whole,
                    std::string_view topic) {
    std::erase_if(options, [&](const Option& option) {
        return !whole && std::ranges::count(spellings_of(option), topic) == 0;
    });
    std::string text = whole || !options.empty() ? "\n" + heading : "";
    for (const Option& option : options) {
        text += option_entry(option, own);
    }
    return text;
}

std::string topic_text(const Host& host, const Program& program, std::string_view topic) {
    std::string text;
    for (const FlagGroup& group : own_flags()) {
        text +=
            section(std::string(group.title) + ":\n", {group.options.begin(), group.options.end()},
                    true, topic == "all" || topic == group.topic, topic);
    }
    for (const KindWords& words : plugin_kinds) {
        for (const Description* plugin : plugins_of(host, words.kind)) {
            std::vector<Option> options(plugin->options.begin(), plugin->options.end());
            for (Option& option : options) {
                const auto changed = std::ranges::find(program.defaults, option.name, &Field::name);
                if (changed != program.defaults.end()) {
                    option.default_value = changed->value;
                }
            }
            const std::string name = std::string(words.title) + " " + std::string(plugin->name);
            text += section(entry(name + ":", plugin->summary, 0), std::move(options), false,
                            topic == "all" || topic == plural_of(words) || topic == plugin->name,
                            topic);
        }
    }
    return text;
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

std::string help_text(const Host& host, const Program& program, std::string_view topic) {
    const std::string text = topic.empty() ? "" : topic_text(host, program, topic);
    if (std::error_code ignored;
        text.empty() && !topic.empty() && !std::filesystem::exists(topic, ignored)) {
        const std::string nearest = suggestion(topic, help_topics(host));
        throw UsageError("there is no help on '" + std::string(topic) + "'" +
                         (nearest.empty() ? "; --help lists the topics" : nearest));
    }
    return text.empty() ? summary_text(host, program) : text.substr(1);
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
    } else if (flag == "--help" || flag == "-h") {
        candidates = help_topics(host);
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
