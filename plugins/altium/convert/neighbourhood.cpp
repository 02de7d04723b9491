#include "convert/neighbourhood.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <utility>

namespace pcbx::altium {
namespace {

std::string folder_of(std::string_view name) {
    const std::size_t slash = name.rfind('/');
    return std::string(name.substr(0, slash == std::string_view::npos ? 0 : slash));
}

/// Empty if the path is absolute or leads outside.
std::string resolved(std::string_view path, std::string folder) {
    const std::string slashed = replaced(path, "\\", "/");
    if (slashed.starts_with('/') || slashed.find(':') != std::string::npos) {
        return "";
    }
    for (const std::string_view step : split(slashed, '/')) {
        if (step == ".." && folder.empty()) {
            return "";
        }
        if (step == "..") {
            folder.resize(folder_of(folder).size());
        } else if (step != "." && !step.empty()) {
            folder.append(folder.empty() ? "" : "/").append(step);
        }
    }
    return folder;
}

/// A path that tells no place here, being absolute or from another layout, counts by its name.
std::string beside(std::string_view path, const std::string& folder) {
    return resolved(path.substr(path.find_last_of("\\/") + 1), folder);
}

bool lists(const Project& project, const std::string& folder, const std::string& board) {
    return std::ranges::any_of(project.documents(), [&](const std::string& path) {
        const std::string name = resolved(path, folder);
        return equal_ignoring_case(
            name.empty() && !path.starts_with("..") ? beside(path, folder) : name, board);
    });
}

} // namespace

const Neighbours& Neighbourhood::neighbours() {
    if (!neighbours_) {
        neighbours_ = source_.neighbours(Reach::folder_above);
        if (neighbours_->files == nullptr) {
            neighbours_ = source_.neighbours(Reach::own_folder);
        }
    }
    return *neighbours_;
}

const std::map<std::string, std::string>& Neighbourhood::names_in(const std::string& folder) {
    const auto [entry, is_new] = folders_.try_emplace(folder);
    if (is_new && files() != nullptr) {
        try {
            for (std::string& name : files()->names_in(folder)) {
                std::string key = lower_case(name);
                entry->second.emplace(std::move(key), std::move(name));
            }
        } catch (const Error&) {
            return entry->second; // A folder that is closed to us holds nothing of ours.
        }
    }
    return entry->second;
}

std::optional<std::string> Neighbourhood::find(std::string_view path, std::string_view from) {
    for (const std::string& name :
         {resolved(path, folder_of(from)), beside(path, folder_of(from))}) {
        const auto& names = names_in(folder_of(name));
        if (const auto found = names.find(lower_case(name)); found != names.end()) {
            return found->second;
        }
    }
    return std::nullopt;
}

std::optional<Project> Neighbourhood::project_in(const std::string& folder,
                                                 const std::string& board) {
    std::optional<Project> first;
    std::string first_name;
    for (const auto& [key, name] : names_in(folder)) {
        if (!key.ends_with(".prjpcb")) {
            continue;
        }
        try {
            Project project(to_utf8(files()->read(name)));
            if (!lists(project, folder, board)) {
                continue;
            }
            if (first) {
                context_.note_as("several-projects",
                                 fmt::format("'{}' and '{}' both list the board; the first is "
                                             "used, and --project picks another",
                                             file_name_of(first_name), file_name_of(name)));
                break;
            }
            first = std::move(project);
            first_name = name;
        } catch (const Error& fault) {
            context_.note_as("unread-project", fault.what(), files()->place_of(name));
        }
    }
    return first;
}

Project Neighbourhood::project_of(const std::string& board) {
    const std::string folder = folder_of(board);
    std::optional<Project> project = project_in(folder, board);
    if (!project && !folder.empty()) {
        project = project_in(folder_of(folder), board);
    }
    return project ? std::move(*project) : Project("");
}

} // namespace pcbx::altium
