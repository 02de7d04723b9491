#include "writer_flags.h"

#include "flags.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <span>
#include <string>

namespace pcbx::cli {
namespace {

/// The indices of the flags that give one option, and the writers that declare it.
struct SharedOption {
    std::set<std::size_t> uses;
    std::vector<Target*> takers;
};

void share_out(const SharedOption& option, const OptionValues& flags) {
    std::set<std::size_t> positions;
    for (const Target* taker : option.takers) {
        positions.insert(taker->position);
    }
    const bool flags_lead =
        *option.uses.begin() < *positions.begin() && *option.uses.rbegin() < *positions.rbegin();
    for (Target* taker : option.takers) {
        // Of the uses up to the writer, or up to the next that has a use before it, the last wins.
        std::size_t end = taker->position;
        if (!flags_lead) {
            const auto first = option.uses.lower_bound(taker->position);
            const auto next =
                first == option.uses.end() ? positions.end() : positions.upper_bound(*first);
            end = next == positions.end() ? flags.size() : *next;
        }
        taker->values.push_back(flags[*std::prev(option.uses.lower_bound(end))]);
    }
}

} // namespace

void share_out_flags(const OptionValues& flags, const Host& host, std::vector<Target>& targets) {
    if (targets.size() < 2) {
        return;
    }
    // Writers share an option only if they spell it alike, so that each knows the flag it gets.
    std::map<std::vector<std::string>, SharedOption> options;
    for (Target& target : targets) {
        const Description* const writer = host.find(PluginKind::writer, target.writer);
        for (const Option& option :
             writer != nullptr ? writer->options : std::span<const Option>()) {
            options[spellings_of(option)].takers.push_back(&target);
        }
    }
    for (auto& [spellings, option] : options) {
        for (std::size_t index = 0; index < flags.size(); ++index) {
            if (std::ranges::count(spellings, flags[index].name) != 0) {
                option.uses.insert(index);
            }
        }
        if (option.uses.size() > 1) {
            share_out(option, flags);
        }
    }
}

} // namespace pcbx::cli
