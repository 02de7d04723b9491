// Decides which writers run and where each one's output goes.
#pragma once

#include "arguments.h"
#include "console.h"
#include "program.h"

#include <pcbx/host.h>

#include <string>
#include <vector>

namespace pcbx::cli {

inline constexpr const char* page_writer = "html";

struct Target {
    std::string writer;
    std::string path;         ///< If empty, the file is named after the board and...
    std::string ending;       ///< ...ends in this, which no other target of the run does.
    std::size_t position = 0; ///< As in WriterChoice.
    OptionValues values;      ///< Of flags that are meant for this writer alone.
};

/// Whether -o or -w names a file, which only one board can have.
[[nodiscard]] bool has_output_paths(const Arguments& arguments);
[[nodiscard]] bool names_outputs_after_board(const Arguments& arguments, const Program& program);

/// `many` says that there may be several boards. Throws a UsageError.
[[nodiscard]] std::vector<Target> choose_targets(const Arguments& arguments, bool many,
                                                 const Host& host, const Program& program,
                                                 Console& console);

/// Throws a UsageError if that is the file of --report.
void refuse_report_as_output(const std::string& output, const Arguments& arguments);

} // namespace pcbx::cli
