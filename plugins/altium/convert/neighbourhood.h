// The files around a board: its project, and the boards on a panel.
#pragma once

#include "convert/project.h"

#include <pcbx/context.h>
#include <pcbx/files.h>

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::altium {

/// All that lies in or below the folder above the board's. Names are as in Files, but are matched
/// without case, as on Windows. Nothing is looked at until it is asked for.
class Neighbourhood {
public:
    Neighbourhood(Source& source, Context& context) : source_(source), context_(context) {}

    /// Null if the board lies in no folder.
    Files* files() { return neighbours().files; }
    const std::string& board() { return neighbours().board; }

    /// The file that `path`, as Altium writes it in the file `from`, leads to. Failing that, the
    /// one of that name beside `from`.
    std::optional<std::string> find(std::string_view path, std::string_view from);
    /// The project that lists the board, in its folder or else the one above. Empty if none does.
    Project project_of(const std::string& board);

private:
    const Neighbours& neighbours();
    /// By their names in lower case.
    const std::map<std::string, std::string>& names_in(const std::string& folder);
    std::optional<Project> project_in(const std::string& folder, const std::string& board);

    Source& source_;
    Context& context_;
    std::optional<Neighbours> neighbours_;
    std::map<std::string, std::map<std::string, std::string>> folders_;
};

} // namespace pcbx::altium
