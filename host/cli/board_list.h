// Finds the boards of a run, and gives each a name of its own for its outputs.
#pragma once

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
};

struct BoardList {
    std::vector<BoardFile> boards;
    std::vector<Diagnostic> errors; ///< Folders that cannot be listed.
};

/// Folders are searched to any depth, in order of name, leaving out backups and outputs.
[[nodiscard]] BoardList list_boards(const std::vector<std::string>& inputs,
                                    const std::string& output_folder, const Host& host);

[[nodiscard]] bool is_folder(const std::string& path);

} // namespace pcbx::cli
