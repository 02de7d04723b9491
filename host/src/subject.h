// A file, folder or archive member that may be a design.
#pragma once

#include "store.h"

#include <string>
#include <string_view>

namespace pcbx::host {

struct Subject {
    Store* store = nullptr;
    std::string name;      ///< In the store.
    bool unpacked = false; ///< It stands for what a compressed file holds.

    [[nodiscard]] bool is_folder() const { return name.empty() || name.ends_with('/'); }
    /// None for a folder.
    [[nodiscard]] std::string_view bytes() const;
    /// Whether it is a folder, an archive or compressed. Nothing is unpacked to tell.
    [[nodiscard]] bool is_packed() const;
    /// The folder itself, or the top of the archive. Without a store if it is neither.
    [[nodiscard]] Subject inside() const;
    /// The same, as a reader sees it. Null if it is neither.
    [[nodiscard]] Files* files() const;

    [[nodiscard]] Place place() const { return store->place_of(name); }
    /// Like a path, also through archives, as in "project.zip/pcb/main.kicad_pcb".
    [[nodiscard]] std::string path() const;
    /// The same as a reader knows it: what is unpacked has lost its ".gz".
    [[nodiscard]] std::string source_name() const;
};

/// Less a last ".gz" or ".Z".
[[nodiscard]] std::string without_compression(std::string_view name);

/// What a path leads to inside an archive. Throws if there is nothing.
[[nodiscard]] Subject descend(Subject archive, std::string_view path);

} // namespace pcbx::host
