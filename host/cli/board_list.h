// Finds the boards of a run, and gives each a name of its own for its outputs.
#pragma once

#include "arguments.h"

#include <pcbx/host.h>

#include <string>
#include <vector>

namespace pcbx::cli {

struct BoardFile {
    std::string path;
    /// Relative to the output folder, and without an extension.
    std::string output_stem;
    /// Found in a folder, with an extension that other kinds of file have too.
    bool may_be_something_else = false;
    Finding finding = Finding::design;
    bool is_main = false; ///< As in Found.
};

struct BoardList {
    std::vector<BoardFile> boards;
    std::vector<Diagnostic> errors; ///< Folders that cannot be listed.
    std::vector<Found> passed_over;
    bool many = false; ///< It is a batch, however many boards there turn out to be.
};

/// Folders are searched to any depth, in order of name. With `wants_one`, a folder that is the only
/// input stands for its board, unless it has several.
[[nodiscard]] BoardList list_boards(const Arguments& arguments, bool wants_one, const Host& host);

[[nodiscard]] bool is_folder(const std::string& path);

} // namespace pcbx::cli
