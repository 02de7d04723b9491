// The plugins that a host can use, loaded as they are asked for.
#pragma once

#include "label.h"
#include "loader.h"

#include <pcbx/diagnostic.h>

#include <filesystem>
#include <functional>
#include <list>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::host {

/// Safe to use from many threads. What it points to lives as long as it does.
class Registry {
public:
    using Filter = std::function<bool(const Label&)>;

    explicit Registry(const std::vector<std::filesystem::path>& first_folders);

    void add(LoadedPlugin plugin);

    /// Of all libraries not known to be broken, overridden ones too.
    [[nodiscard]] std::vector<const Label*> labels() const;
    [[nodiscard]] std::vector<std::string> names(PluginKind kind) const;
    [[nodiscard]] std::vector<std::string> option_names() const;
    [[nodiscard]] std::vector<Diagnostic> problems() const;

    /// Loads the plugins whose labels pass, and returns them in search order.
    [[nodiscard]] std::vector<const LoadedPlugin*> load(const Filter& wanted);
    [[nodiscard]] std::vector<const LoadedPlugin*> owners(std::string_view option);
    [[nodiscard]] const LoadedPlugin* find(PluginKind kind, std::string_view name);
    /// Throws a UsageError that suggests a name.
    [[nodiscard]] const LoadedPlugin& require(PluginKind kind, std::string_view name);

private:
    struct Entry {
        Label label;
        std::filesystem::path library;
        std::optional<LoadedPlugin> loaded;
        bool broken = false;
    };

    void scan(const std::filesystem::path& folder, bool must_exist);
    void pass_over(const std::filesystem::path& library, const Error& cause);
    /// The first entry with this one's kind and name that loads. The mutex must be held.
    const Entry* in_effect(const Label& label);

    mutable std::mutex mutex_;
    std::list<Entry> entries_;
    std::vector<Diagnostic> problems_;
};

/// The end of a message about a wrong name: the nearest that exists, or else all of them.
[[nodiscard]] std::string hint(std::string_view typed, const std::vector<std::string>& known);
/// Sorts and drops repeats and empty strings.
void make_set(std::vector<std::string>& words);

} // namespace pcbx::host
