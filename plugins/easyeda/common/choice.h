// Picks one of the boards that a container holds.
#pragma once

#include <pcbx/context.h>
#include <pcbx/support/shared_options.h>

#include <cstddef>
#include <string>
#include <vector>

namespace pcbx::easyeda {

struct BoardName {
    std::string name;  ///< Of the PCB document.
    std::string alias; ///< Of the Pro board that pairs it with a schematic.
};

/// The index of the board to read. Throws an Error that says what to do if there is none, or if
/// the option does not single one out.
[[nodiscard]] std::size_t choose_board(std::vector<BoardName> boards, const Context& context);

} // namespace pcbx::easyeda
