// The command line, which pcb-extract and pcb-ibom share.
#pragma once

#include <pcbx/pipeline.h>

#include <string_view>

namespace pcbx::cli {

/// What sets one executable apart from the other.
struct Program {
    std::string_view name;
    std::string_view introduction; ///< For the help, as are the examples.
    std::string_view examples;
    OptionValues defaults;            ///< Below settings files and flags.
    bool writes_page = false;         ///< Beside the board, and opens it, without being asked.
    bool takes_abbreviations = false; ///< Of long flags.
};

/// Returns the exit status.
int run(const Program& program, int count, char** words);

} // namespace pcbx::cli
