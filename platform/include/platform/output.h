// Writes files in such a way that a failed run changes none.
#pragma once

#include <platform/files.h>

#include <pcbx/context.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

namespace pcbx::platform {

/// A file changes only at commit(), and an output that is destroyed before that leaves nothing
/// behind. A device or a pipe is written at once.
class Output : public Sink {
public:
    /// Gives the finished file a temporary name.
    virtual void stage() {}
    virtual void commit() {}

    std::string name;
    std::filesystem::path target;         ///< With links followed. Empty for a stream.
    std::optional<FileIdentity> existing; ///< The regular file that this would change.
};

/// The paths "/dev/stdout" and "/dev/stderr" stand for the standard streams.
[[nodiscard]] std::unique_ptr<Output> open_output(const std::filesystem::path& path);

} // namespace pcbx::platform
