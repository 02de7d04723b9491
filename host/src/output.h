// Where a writer's bytes go, in such a way that a failed run changes no file.
#pragma once

#include "system.h"

#include <pcbx/context.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

namespace pcbx::host {

/// Once every writer has succeeded, each of the three steps is taken for all outputs in turn.
/// An output that is destroyed before the last leaves nothing behind.
class Output : public Sink {
public:
    /// Passes on what was held back from a stream. It may block.
    virtual void release() {}
    /// Gives the finished file a temporary name.
    virtual void stage() {}
    virtual void commit() {}

    std::string name;
    std::filesystem::path target;         ///< With links followed. Empty for a stream.
    std::optional<FileIdentity> existing; ///< The regular file that this would change.
};

/// With `hold_back`, a stream gets nothing until release().
[[nodiscard]] std::unique_ptr<Output> open_output(Sink& sink, bool hold_back);
[[nodiscard]] std::unique_ptr<Output> open_output(const std::filesystem::path& path,
                                                  bool hold_back);

} // namespace pcbx::host
