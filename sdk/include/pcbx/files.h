// Designs that are several files. A reader sees a folder and an archive in the same way.
#pragma once

#include <pcbx/diagnostic.h>
#include <pcbx/plugin.h>

#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

/// A folder with all below it, or a zip or tar file. Only the host implements it. Like the Source
/// that gives it, it lasts for one call and is for one thread at a time.
class Files {
public:
    /// Relative paths, sorted, as UTF-8 with '/' between folders. Left out are folders, links that
    /// lead outside, and the resource files that macOS adds.
    [[nodiscard]] virtual const std::vector<std::string>& names() = 0;
    /// The file's bytes, with gzip or Unix compress undone, followed by `input_padding` zeros.
    /// Throws if there is no such file or a limit is passed.
    [[nodiscard]] virtual std::string_view read(std::string_view name) = 0;
    /// The files in a file that is itself an archive, or null if it is none.
    [[nodiscard]] virtual Files* open(std::string_view name) = 0;

protected:
    ~Files() = default;
};

/// A reader that also takes folders and archives, which it finds in Source::files.
class PCBX_PUBLIC FilesReader : public Reader {
public:
    /// As `probe`. It should decide by the names where it can, and read few files.
    [[nodiscard]] virtual Confidence probe_files(Files& files) const = 0;
};

} // namespace pcbx
