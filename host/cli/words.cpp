#include "words.h"

#include "flags.h"

#include <pcbx/support/strings.h>

#include <boost/program_options/cmdline.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>

#include <algorithm>

namespace pcbx::cli {
namespace {

namespace po = boost::program_options;

bool takes_value(const Option& option) { return option.type != OptionType::flag; }

/// Whether the word after a flag whose value is optional is that value, and not an input.
bool fits(const Option& option, std::string_view word) {
    if (option.type == OptionType::integer || option.type == OptionType::number) {
        return parse_number(word).has_value();
    }
    return std::ranges::any_of(items_of(option.choices), [&](const std::string& choice) {
        return equal_ignoring_case(choice, word);
    });
}

/// Declares each long flag as it is met, and settles what Program_options cannot: abbreviations
/// of flags whose plugin is not loaded, optional values and empty ones.
class Grammar {
public:
    Grammar(const Host& host, const Program& program) : host_(&host), program_(&program) {
        for (const FlagGroup& group : own_flags()) {
            for (const Option& option : group.options) {
                if (!option.aliases.empty()) {
                    declare(std::string(option.name), option, "," + std::string(option.aliases));
                }
            }
        }
    }

    std::vector<po::option> parse(const std::vector<std::string>& words) {
        std::vector<po::option> items =
            po::command_line_parser(words)
                .options(declared_)
                .style(po::command_line_style::unix_style & ~po::command_line_style::allow_guessing)
                .extra_style_parser(
                    [this](std::vector<std::string>& rest) { return long_flag(rest); })
                .run()
                .options;
        for (const po::option& item : items) {
            refuse_flag_as_value(item.original_tokens);
        }
        return items;
    }

private:
    /// An empty shell variable leaves a flag without its value, and it would take the next one.
    void refuse_flag_as_value(const std::vector<std::string>& words) const {
        if (words.size() == 2 && words[1].starts_with("--") &&
            find(words[1].substr(0, words[1].find('=')).substr(2)) != nullptr) {
            throw UsageError(words[0] + " needs a value, but is followed by " + words[1]);
        }
    }

    void declare(const std::string& name, const Option& option, const std::string& letter = "") {
        if (declared_.find_nothrow(name, false) == nullptr) {
            declared_.add_options()((name + letter).c_str(),
                                    new po::untyped_value(!takes_value(option)));
        }
    }

    [[nodiscard]] const Option* find(const std::string& name) const {
        if (const Option* const own = find_own_flag(name)) {
            return own;
        }
        if (host_->is_known_switch(name)) {
            static constexpr Option any_switch{.type = OptionType::flag};
            return &any_switch;
        }
        const std::vector<const Option*> declarations = host_->find_options(name);
        return declarations.empty() ? nullptr : declarations.front();
    }

    [[nodiscard]] std::string full_name(const std::string& typed) const {
        if (find(typed) != nullptr) {
            return typed;
        }
        std::vector<std::string> known;
        std::vector<std::string> longer;
        for (const std::string& name : all_flag_names(*host_)) {
            known.push_back("--" + name);
            if (name.starts_with(typed) && name != "plugin-dir") {
                longer.push_back(known.back());
            }
        }
        if (program_->takes_abbreviations && longer.size() > 1) {
            throw UsageError("--" + typed + " could be any of " + joined(longer, ", "));
        }
        if (program_->takes_abbreviations && !longer.empty() &&
            find(longer.front().substr(2)) != nullptr) {
            return longer.front().substr(2);
        }
        throw UsageError("there is no flag --" + typed +
                         (longer.size() == 1 ? "; did you mean '" + longer.front() + "'?"
                                             : suggestion("--" + typed, known)));
    }

    std::vector<po::option> long_flag(std::vector<std::string>& rest) {
        const std::string word = rest.front();
        if (!word.starts_with("--") || word == "--") {
            return {};
        }
        rest.erase(rest.begin());
        const std::size_t mark = word.find('=');
        po::option flag(full_name(word.substr(0, mark).substr(2)), {});
        flag.original_tokens = {word};
        const Option& option = *find(flag.string_key);
        declare(flag.string_key, option);
        if (mark != std::string::npos) {
            flag.value = {word.substr(mark + 1)};
        } else if (takes_value(option) && !option.implicit_value.empty() &&
                   (rest.empty() || !fits(option, rest.front()))) {
            flag.value = {std::string(option.implicit_value)};
        }
        return {flag};
    }

    const Host* host_;
    const Program* program_;
    po::options_description declared_;
};

} // namespace

std::vector<std::filesystem::path> plugin_folders(const std::vector<std::string>& words) {
    std::vector<std::filesystem::path> folders;
    for (std::size_t at = 0; at < words.size() && words[at] != "--"; ++at) {
        if (words[at] == "--plugin-dir" && at + 1 < words.size()) {
            folders.emplace_back(words[++at]);
        } else if (words[at].starts_with("--plugin-dir=")) {
            folders.emplace_back(words[at].substr(words[at].find('=') + 1));
        }
    }
    return folders;
}

OptionValues parse_words(const std::vector<std::string>& words, const Host& host,
                         const Program& program) {
    try {
        OptionValues result;
        for (const po::option& item : Grammar(host, program).parse(words)) {
            result.push_back({item.string_key, item.value.empty() ? "true" : item.value.front()});
        }
        return result;
    } catch (const po::error& failure) {
        throw UsageError(failure.what());
    }
}

std::vector<std::string> all_flag_names(const Host& host) {
    std::vector<std::string> names = own_flag_names();
    std::ranges::move(host.option_names(), std::back_inserter(names));
    return names;
}

OptionValues parse_step_values(std::string_view text, const Description& transform) {
    std::vector<std::string> keys;
    std::vector<std::string> switches;
    for (const Option& option : transform.options) {
        std::ranges::move(spellings_of(option),
                          std::back_inserter(takes_value(option) ? keys : switches));
    }
    keys.insert(keys.end(), switches.begin(), switches.end());

    OptionValues values;
    for (const std::string_view piece : split(text, ',')) {
        const std::size_t mark = piece.find('=');
        const std::string key(piece.substr(0, mark));
        // What looks like a mistyped key counts as one, so that the host can say which was meant.
        const bool is_key =
            std::ranges::count(keys, key) != 0 || !suggestion(key, keys).empty() ||
            (values.empty() && key.find_first_not_of("abcdefghijklmnopqrstuvwxyz-_") == key.npos);
        if (mark != std::string_view::npos && is_key) {
            values.push_back({key, std::string(piece.substr(mark + 1))});
        } else if (std::ranges::count(switches, piece) != 0) {
            values.push_back({key, "true"});
        } else if (!values.empty()) {
            values.back().value += "," + std::string(piece);
        } else if (!transform.options.empty()) {
            values.push_back({std::string(transform.options.front().name), std::string(piece)});
        } else {
            throw UsageError("the " + std::string(transform.name) + " transform has no options");
        }
    }
    return values;
}

} // namespace pcbx::cli
