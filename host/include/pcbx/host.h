// Finds and loads plugins. To convert a board with them, see pipeline.h or extract.h.
// Nothing in the host library prints or exits.
#pragma once

#include <pcbx/diagnostic.h>
#include <pcbx/options.h>
#include <pcbx/plugin.h>

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

namespace host {
class Registry;
}

/// The request is wrong whatever the board: an unknown name, or a value of the wrong kind.
class PCBX_PUBLIC UsageError : public Error {
public:
    using Error::Error;
};

/// No reader takes the input for a board.
class PCBX_PUBLIC UnknownFormat : public Error {
public:
    using Error::Error;
};

enum class Finding : std::uint8_t {
    design,      ///< A design file, or the folder of a project.
    derived,     ///< An export such as a set of plots, or a design inside an archive.
    doubtful,    ///< A file with an extension such as .json, of which no reader is sure.
    passed_over, ///< A backup, a link to a folder, or an export of a design that is there too.
    hidden,
    unreadable, ///< A folder that cannot be listed.
};

struct Found {
    std::string path;
    Finding finding = Finding::design;
    std::string reason; ///< For the last three findings.
    /// It may be meant by the folder as a whole. Pipeline::run takes a folder that has just one.
    bool is_main = false;
    bool has_general_name = false; ///< Other kinds of file have its extension too.
};

/// A set of plugins. Copies share it, and any number of threads may use it at once. A library is
/// loaded when it is first needed and stays loaded until the process ends.
class PCBX_PUBLIC Host {
public:
    /// Searches these folders, those in PCBX_PLUGIN_PATH, then the one installed with the host.
    /// Of plugins with the same kind and name, the first that loads is used.
    explicit Host(const std::vector<std::filesystem::path>& plugin_folders = {});

    /// Adds a plugin of this process, ahead of all others. `description` must outlive the host.
    void add(const Description& description, std::shared_ptr<const Reader> reader);
    void add(const Description& description, std::shared_ptr<const Transform> transform);
    void add(const Description& description, std::shared_ptr<const Writer> writer);

    /// Sorted. Loads nothing, so a plugin may yet turn out to be broken.
    [[nodiscard]] std::vector<std::string> names(PluginKind kind) const;
    /// Null if there is no such plugin or it does not load.
    [[nodiscard]] const Description* find(PluginKind kind, std::string_view name) const;
    /// Where that plugin came from. Empty for one of this process.
    [[nodiscard]] std::filesystem::path library(PluginKind kind, std::string_view name) const;
    /// Those that declare this file's extension. Loads nothing.
    [[nodiscard]] std::vector<std::string> names_for(PluginKind kind,
                                                     const std::filesystem::path& file) const;
    /// What that reader makes of these bytes. None if there is no such reader, or it fails.
    [[nodiscard]] Confidence probe(std::string_view reader, std::string_view bytes) const;
    /// The boards in a folder and below it, sorted by path, with what is not to be taken for one.
    /// The folder `left_out` is not entered.
    [[nodiscard]] std::vector<Found> search(const std::filesystem::path& folder,
                                            const std::filesystem::path& left_out = {},
                                            const Limits& limits = {}) const;
    /// The name of the writer that this file's extension stands for, or nothing.
    [[nodiscard]] std::string writer_for(const std::filesystem::path& file) const;

    /// Every name, alias and negation of an option, sorted. Loads nothing.
    [[nodiscard]] std::vector<std::string> option_names() const;
    /// Whether a plugin's label shows that this option takes no value. Loads nothing.
    [[nodiscard]] bool is_known_switch(std::string_view spelling) const;
    /// How each plugin that has an option so spelled declares it.
    [[nodiscard]] std::vector<const Option*> find_options(std::string_view spelling) const;

    /// A warning for each library that has been passed over so far.
    [[nodiscard]] std::vector<Diagnostic> problems() const;
    /// Loads a library, without adding it, and says what is wrong with it. It must not declare any
    /// of `reserved_options`.
    [[nodiscard]] std::vector<std::string>
    check_library(const std::filesystem::path& library,
                  const std::vector<std::string>& reserved_options = {}) const;

private:
    friend class Pipeline;
    std::shared_ptr<host::Registry> registry_;
};

/// Such as "1.0.0".
[[nodiscard]] PCBX_PUBLIC const char* host_version();

/// How many cores this process may run on.
[[nodiscard]] PCBX_PUBLIC unsigned usable_cores();

} // namespace pcbx
