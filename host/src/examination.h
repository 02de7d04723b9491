// Decides how a file is to be read: as a whole, or as a design that lies inside it.
#pragma once

#include "probing.h"
#include "registry.h"
#include "subject.h"

#include <vector>

namespace pcbx::host {

struct Verdict {
    Subject subject; ///< As it was given, or what it unpacks to.
    Bid bid;
    /// The designs in an archive that no reader takes as a whole. If there are any, `bid` is void.
    std::vector<Subject> inside;
    bool is_own_archive = false; ///< It holds design files of the reader that bids for it.
};

/// `forced` is the reader that the user has named, if any. Throws if the file cannot be read.
[[nodiscard]] Verdict examine(Registry& registry, const Subject& subject,
                              const LoadedPlugin* forced = nullptr);

} // namespace pcbx::host
