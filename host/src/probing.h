// Asks the readers which of them takes a file, a folder or an archive as a whole.
#pragma once

#include "registry.h"
#include "subject.h"

#include <optional>
#include <vector>

namespace pcbx::host {

struct Bid {
    const LoadedPlugin* reader = nullptr;
    Confidence confidence = Confidence::none;
    bool for_files = false; ///< It came from FilesReader::probe_files.
    /// It is unsure and the extension is not its own, so its refusal means an unknown format.
    bool long_shot = false;
    std::vector<Diagnostic> faults;  ///< Of readers that threw while they probed the bytes.
    std::optional<Error> unreadable; ///< Why the files could not be looked at.
};

/// The highest. Readers of other extensions are loaded only if those of this one are unsure.
/// `only` leaves out all other readers.
[[nodiscard]] Bid best_bid(Registry& registry, const Subject& subject,
                           const LoadedPlugin* only = nullptr);

/// Whether the reader's files are made from a design file, as a priority below 0 says.
[[nodiscard]] bool reads_exports(const LoadedPlugin& reader);

} // namespace pcbx::host
