// Tells apart the boards whose files lie together.
#include "convert/options.h"
#include "convert/plan.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace pcbx::gerber {
namespace {

constexpr std::string_view separators = "-_. /";

std::size_t shared_length(std::string_view a, std::string_view b) {
    return static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
}

std::string without_separators(const std::string& name) {
    return name.substr(0, name.find_last_not_of(separators) + 1);
}

struct Family {
    std::string_view head; ///< The name of a copper layer that only one board can have.
    std::vector<std::string_view> plots;
};

std::vector<Family> families_around(const std::vector<Sheet>& sheets, Side side) {
    constexpr std::size_t most_boards = 200;
    std::vector<Family> families;
    for (const Sheet& sheet : sheets) {
        if (sheet.purpose.role == LayerRole::copper && sheet.purpose.side == side) {
            families.push_back({sheet.member.name});
        }
    }
    if (families.size() > most_boards) {
        throw Error(fmt::format("there are the Gerber files of {} boards here; give the folder of "
                                "one",
                                families.size()));
    }
    return families;
}

/// Those whose names begin most like this one.
std::vector<std::size_t> nearest_families(std::string_view name,
                                          const std::vector<Family>& families) {
    std::vector<std::size_t> nearest;
    std::size_t longest = 0;
    for (std::size_t i = 0; i < families.size(); ++i) {
        const std::size_t length = shared_length(name, families[i].head);
        if (length > longest) {
            nearest.clear();
            longest = length;
        }
        if (length == longest) {
            nearest.push_back(i);
        }
    }
    return nearest;
}

std::vector<Family> families_of(const std::vector<Sheet>& sheets) {
    std::vector<Family> families = families_around(sheets, Side::front);
    if (std::vector<Family> backs = families_around(sheets, Side::back);
        backs.size() > families.size()) {
        families = std::move(backs);
    }
    for (const Sheet& sheet : sheets) {
        const std::vector<std::size_t> nearest = nearest_families(sheet.member.name, families);
        if (nearest.size() == 1 && sheet.member.kind == MemberKind::gerber) {
            families[nearest.front()].plots.push_back(sheet.member.name);
        }
    }
    // A stray second front layer is no board.
    constexpr std::size_t fewest_plots = 3;
    std::erase_if(families,
                  [](const Family& family) { return family.plots.size() < fewest_plots; });
    return families;
}

} // namespace

std::string common_start(const std::vector<std::string_view>& names) {
    std::string_view start = names.empty() ? "" : names.front();
    for (const std::string_view name : names) {
        start = start.substr(0, shared_length(start, name));
    }
    return std::string(start.substr(0, start.find_last_of(separators) + 1));
}

std::string keep_one_board(std::vector<Sheet>& sheets, const Context& context) {
    const std::vector<Family> families = families_of(sheets);
    std::vector<std::string> names;
    names.reserve(families.size());
    for (const Family& family : families) {
        names.push_back(without_separators(common_start(family.plots)));
    }
    if (families.size() < 2) {
        std::vector<std::string_view> plots;
        for (const Sheet& sheet : sheets) {
            if (sheet.member.kind == MemberKind::gerber) {
                plots.push_back(file_name_of(sheet.member.name));
            }
        }
        return without_separators(common_start(plots));
    }
    const std::string wanted = context.options().text(board_option.name);
    auto found = std::ranges::find(names, wanted);
    const auto is_close = [&](const std::string& name) {
        return equal_ignoring_case(file_name_of(name), wanted);
    };
    if (found == names.end() && std::ranges::count_if(names, is_close) == 1) {
        found = std::ranges::find_if(names, is_close);
    }
    if (found == names.end() || wanted.empty()) {
        throw Error(fmt::format("there are the Gerber files of {} boards here; choose one with "
                                "--board: '{}'",
                                names.size(), joined(names, "', '")));
    }
    const auto chosen = static_cast<std::size_t>(found - names.begin());
    std::vector<Sheet> kept;
    for (const Sheet& sheet : sheets) {
        const std::vector<std::size_t> nearest = nearest_families(sheet.member.name, families);
        if (std::ranges::find(nearest, chosen) != nearest.end()) {
            kept.push_back(sheet);
        }
    }
    sheets = std::move(kept);
    return std::string(file_name_of(*found));
}

} // namespace pcbx::gerber
