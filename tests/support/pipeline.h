// Runs the built plugins through the host, one step at a time.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/diagnostic.h>

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::test {

/// Option names and values as a user would type them; "true" turns a flag on.
using Settings = std::vector<Field>;

/// Every step throws an Error if it fails.
class Pipeline {
public:
    /// An empty format has the readers probe.
    Board read(std::string_view bytes, std::string_view format, const Settings& settings = {});
    Board read_file(const std::filesystem::path& path, const Settings& settings = {});
    Board transform(Board board, std::string_view name, const Settings& settings = {});
    /// Also runs the transforms that provide what the writer needs and the board lacks.
    std::string write(Board board, std::string_view name, const Settings& settings = {});

    [[nodiscard]] bool warned(std::string_view words) const;

    Limits limits;
    std::vector<Diagnostic> warnings;
};

/// A Context is only to be had from the host, during a run. This makes one for `work`.
void with_context(const std::function<void(Context&)>& work);

/// The message, as a user would see it, of the Error that `action` throws. Empty if it succeeds.
std::string error_from(const std::function<void()>& action);

} // namespace pcbx::test
