#include "common/choice.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/strings.h>

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

namespace pcbx::easyeda {

std::size_t choose_board(std::vector<BoardName> boards, const Context& context) {
    if (boards.empty()) {
        throw Error("this EasyEDA project has no PCB; convert its schematic to one in EasyEDA and "
                    "export the project again");
    }
    const std::string wanted = context.options().text(board_option.name);
    if (boards.size() == 1 && (wanted.empty() || boards[0].name.empty())) {
        return 0;
    }

    std::vector<std::string> listed;
    std::unordered_map<std::string, int> uses;
    for (auto& [name, alias] : boards) {
        name = name.empty() ? "PCB" : name;
        if (const int use = ++uses[name]; use > 1) {
            name += fmt::format(" ({})", use);
        }
        listed.push_back(alias.empty() || alias == name
                             ? fmt::format("'{}'", name)
                             : fmt::format("'{}' (or '{}')", name, alias));
    }
    if (wanted.empty()) {
        throw Error(fmt::format("this project holds {} boards; choose one with --board: {}",
                                boards.size(), joined(listed, ", ")));
    }
    auto found = std::ranges::find(boards, wanted, &BoardName::name);
    if (found == boards.end()) {
        found = std::ranges::find_if(boards, [&](const BoardName& board) {
            return board.alias == wanted || equal_ignoring_case(board.name, wanted);
        });
    }
    if (found == boards.end()) {
        throw Error(fmt::format("this project has no board '{}'; --board takes {}", wanted,
                                joined(listed, ", ")));
    }
    return static_cast<std::size_t>(found - boards.begin());
}

} // namespace pcbx::easyeda
