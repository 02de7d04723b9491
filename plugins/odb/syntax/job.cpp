#include "syntax/job.h"

#include <pcbx/support/strings.h>

#include <algorithm>

namespace pcbx::odb {
namespace {

constexpr std::string_view matrix_path = "matrix/matrix";

std::string plain_path(std::string_view name) {
    std::string path = lower_case(name);
    if (path.ends_with(".z") || path.ends_with(".gz")) {
        path.erase(path.rfind('.'));
    }
    return path;
}

} // namespace

bool is_job(Files& files) {
    return files.contains(matrix_path) || files.contains("matrix/matrix.Z") ||
           files.contains("MATRIX/MATRIX");
}

Job::Job(Files& files, Context& context) : files_(&files), context_(&context) {
    std::vector<std::string> roots;
    for (const std::string& name : files.names()) {
        if (const std::string path = plain_path(name); ("/" + path).ends_with("/matrix/matrix")) {
            roots.push_back(name.substr(0, path.size() - matrix_path.size()));
        }
    }
    if (roots.empty()) {
        throw Error("this is not an ODB++ job: it has no file matrix/matrix");
    }
    // A job may keep others, as it was given them, in a folder of its own.
    const std::string root = std::ranges::min(roots, {}, &std::string::size);
    if (!std::ranges::all_of(roots, [&](const std::string& r) { return r.starts_with(root); })) {
        throw Error("there are several ODB++ jobs here; name the folder of one: " +
                    joined(roots, ", "));
    }
    for (const std::string& name : files.names()) {
        if (name.starts_with(root)) {
            names_.emplace(plain_path(std::string_view(name).substr(root.size())), name);
        }
    }
}

bool Job::has(std::string_view path) const { return names_.contains(lower_case(path)); }

TextFile Job::open(std::string_view path) const {
    const auto found = names_.find(lower_case(path));
    if (found == names_.end()) {
        return {"", *context_, {}};
    }
    return {files_->read(found->second), *context_, files_->place_of(found->second)};
}

std::vector<std::string> Job::paths_below(std::string_view folder) const {
    const std::string prefix = lower_case(folder) + "/";
    std::vector<std::string> found;
    for (auto entry = names_.lower_bound(prefix);
         entry != names_.end() && entry->first.starts_with(prefix); ++entry) {
        found.push_back(entry->first);
    }
    return found;
}

} // namespace pcbx::odb
