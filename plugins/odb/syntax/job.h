// The files of a job, whatever the case of their names and whether or not they are compressed.
#pragma once

#include "syntax/text_file.h"

#include <pcbx/files.h>

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::odb {

/// Whether the job's own folders lie at the top of these files.
[[nodiscard]] bool is_job(Files& files);

class Job {
public:
    /// Throws unless the files hold one job, at any depth.
    Job(Files& files, Context& context);

    /// Paths are relative to the job.
    [[nodiscard]] bool has(std::string_view path) const;
    /// An empty file if there is none.
    [[nodiscard]] TextFile open(std::string_view path) const;
    [[nodiscard]] std::vector<std::string> paths_below(std::string_view folder) const;

private:
    Files* files_;
    Context* context_;
    std::map<std::string, std::string, std::less<>> names_; ///< By path, in lower case.
};

} // namespace pcbx::odb
