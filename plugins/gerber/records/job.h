// The files that describe a set: a Gerber job file, or Altium's report of extensions.
#pragma once

#include <pcbx/context.h>

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::gerber {

struct Job {
    std::string title;
    std::string revision;
    /// The values of .FileFunction, by the file's name in lower case, without folders.
    std::map<std::string, std::vector<std::string>> functions;
    /// What the design calls each layer, by the extension in lower case, without the dot.
    std::map<std::string, std::string> layer_names;
};

/// Adds what the file says to `job`.
void read_job(std::string_view text, const Place& origin, Context& context, Job& job);

} // namespace pcbx::gerber
