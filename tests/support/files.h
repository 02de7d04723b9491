// Files for tests.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

namespace pcbx::test {

/// A path below samples/.
std::filesystem::path sample(std::string_view name);
std::string contents_of(const std::filesystem::path& path);

/// Contents by relative path.
std::map<std::string, std::string> files_below(const std::filesystem::path& folder);

/// An empty folder that is removed with its contents.
class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// Makes the file and any folders above it.
    std::filesystem::path write(std::string_view name, std::string_view bytes);

private:
    std::filesystem::path path_;
};

} // namespace pcbx::test
