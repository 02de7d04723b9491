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
    /// Relative paths, sorted, as UTF-8 with '/' between folders. Left out are folders, what is
    /// in hidden ones, links that lead outside, and the resource files that macOS adds.
    [[nodiscard]] virtual const std::vector<std::string>& names() = 0;
    /// Those of `names` that lie directly in this folder, "" being the top. It looks no deeper.
    [[nodiscard]] virtual std::vector<std::string> names_in(std::string_view folder) = 0;
    [[nodiscard]] virtual bool contains(std::string_view name) = 0;
    /// The file's bytes, with gzip or Unix compress undone, followed by `input_padding` zeros.
    /// Throws if there is no such file or a limit is passed.
    [[nodiscard]] virtual std::string_view read(std::string_view name) = 0;
    /// The first 4096 bytes of the same, for a probe. Empty if they cannot be read.
    [[nodiscard]] virtual std::string head(std::string_view name) = 0;
    /// The files in a file that is itself an archive, or null if it is none.
    [[nodiscard]] virtual Files* open(std::string_view name) = 0;
    /// How a message names that file: by its path, or as a member of an archive.
    [[nodiscard]] virtual Place place_of(std::string_view name) const = 0;

protected:
    ~Files() = default;
};

/// A reader that also takes folders and archives, which it finds in Source::files.
class PCBX_PUBLIC FilesReader : public Reader {
public:
    /// As `probe`. A search asks this of every folder, so decide by the names where you can.
    /// - `certain`: a job or project that owns all its files, so none is a board by itself.
    /// - `likely`: loose files, such as plots. They give way to a design file among them.
    /// - `possible`: read only if the user names it and it holds nothing better.
    [[nodiscard]] virtual Confidence probe_files(Files& files) const = 0;
};

} // namespace pcbx
