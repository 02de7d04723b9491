// Finds the designs in a folder, on disk or in an archive.
#pragma once

#include "registry.h"
#include "subject.h"

#include <pcbx/host.h>

#include <filesystem>
#include <string>
#include <vector>

namespace pcbx::host {

struct Find {
    std::string name; ///< In the store.
    Finding finding = Finding::design;
    std::string reason;                     ///< Why it is passed over.
    const LoadedPlugin* claimant = nullptr; ///< Of a folder, or of an archive of loose files.
    bool is_loose = false;    ///< A folder of loose files, which is not the owner of all in it.
    bool is_examined = false; ///< Of a design file that was found by its extension.
};

struct Survey {
    std::vector<Find> finds;
    std::vector<Error> failures; ///< Of files that could not be looked into.
};

/// The folder `left_out` on disk is not entered.
[[nodiscard]] Survey survey(Registry& registry, const Subject& folder,
                            const std::filesystem::path& left_out = {});

/// What somebody who takes the folder for one board may mean.
[[nodiscard]] std::vector<Find> best_of(const Survey& survey, const std::string& folder);

/// As Host::search.
[[nodiscard]] std::vector<Found> search_disk(Registry& registry,
                                             const std::filesystem::path& folder,
                                             const std::filesystem::path& left_out,
                                             const Limits& limits);

} // namespace pcbx::host
