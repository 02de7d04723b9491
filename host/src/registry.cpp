#include "registry.h"

#include <pcbx/host.h>
#include <pcbx/support/strings.h>

#include <platform/process.h>
#include <platform/shared_library.h>

#include <algorithm>

namespace pcbx::host {

Registry::Registry(const std::vector<std::filesystem::path>& first_folders) {
    for (const std::filesystem::path& folder : first_folders) {
        scan(folder, true);
    }
    for (const std::string_view folder :
         split(platform::environment_variable("PCBX_PLUGIN_PATH"), platform::path_list_separator)) {
        scan(folder, false);
    }
    scan(own_plugin_folder(), true);
}

void Registry::scan(const std::filesystem::path& folder, bool must_exist) {
    if (folder.empty()) { // Elsewhere this means the current folder, which must never be searched.
        return;
    }
    std::vector<std::string> libraries;
    std::error_code failure;
    for (std::filesystem::directory_iterator file(std::filesystem::absolute(folder), failure), end;
         !failure && file != end; file.increment(failure)) {
        if (file->path().native().ends_with(platform::plugin_suffix)) {
            libraries.push_back(file->path());
        }
    }
    if (failure && must_exist) {
        problems_.push_back({Severity::warning,
                             "cannot search for plugins: " + failure.message() + " [broken-plugin]",
                             {.file = folder}});
    }
    make_set(libraries);
    for (const std::filesystem::path library : libraries) {
        try {
            entries_.push_back({read_label(library), library});
        } catch (const Error& cause) {
            pass_over(library, cause);
        }
    }
}

void Registry::pass_over(const std::filesystem::path& library, const Error& cause) {
    problems_.push_back({Severity::warning,
                         std::string("not used as a plugin: ") + cause.what() + " [broken-plugin]",
                         {.file = library}});
}

void Registry::add(LoadedPlugin plugin) {
    Label label = label_of(plugin.kind, *plugin.description);
    const std::lock_guard lock(mutex_);
    entries_.push_front({std::move(label), {}, std::move(plugin)});
}

std::vector<const Label*> Registry::labels() const {
    const std::lock_guard lock(mutex_);
    std::vector<const Label*> result;
    for (const Entry& entry : entries_) {
        if (!entry.broken) {
            result.push_back(&entry.label);
        }
    }
    return result;
}

std::vector<std::string> Registry::names(PluginKind kind) const {
    std::vector<std::string> result;
    for (const Label* label : labels()) {
        if (label->kind == kind) {
            result.push_back(label->name);
        }
    }
    make_set(result);
    return result;
}

std::vector<std::string> Registry::option_names() const {
    std::vector<std::string> result;
    for (const Label* label : labels()) {
        for (const std::string_view name : split(label->options, ',')) {
            result.emplace_back(name);
        }
    }
    make_set(result);
    return result;
}

std::vector<Diagnostic> Registry::problems() const {
    const std::lock_guard lock(mutex_);
    return problems_;
}

const Registry::Entry* Registry::in_effect(const Label& label) {
    for (Entry& entry : entries_) {
        if (entry.broken || entry.label.kind != label.kind || entry.label.name != label.name) {
            continue;
        }
        try {
            if (!entry.loaded) {
                entry.loaded = load_plugin(entry.library, entry.label);
            }
            return &entry;
        } catch (const Error& cause) {
            entry.broken = true;
            pass_over(entry.library, cause);
        }
    }
    return nullptr;
}

std::vector<const LoadedPlugin*> Registry::load(const Filter& wanted) {
    const std::lock_guard lock(mutex_);
    std::vector<const LoadedPlugin*> result;
    for (const Entry& entry : entries_) {
        if (wanted(entry.label) && in_effect(entry.label) == &entry) {
            result.push_back(&*entry.loaded);
        }
    }
    return result;
}

std::vector<const LoadedPlugin*> Registry::owners(std::string_view option) {
    return load([&](const Label& label) { return listed(label.options, option); });
}

const LoadedPlugin* Registry::find(PluginKind kind, std::string_view name) {
    const auto found =
        load([&](const Label& label) { return label.kind == kind && label.name == name; });
    return found.empty() ? nullptr : found.front();
}

const LoadedPlugin& Registry::require(PluginKind kind, std::string_view name) {
    if (const LoadedPlugin* const plugin = find(kind, name)) {
        return *plugin;
    }
    throw UsageError("there is no " + kind_name(kind) + " '" + std::string(name) + "'" +
                     hint(name, names(kind)));
}

std::string hint(std::string_view typed, const std::vector<std::string>& known) {
    const std::string nearest = suggestion(typed, known);
    return !nearest.empty() || known.empty() ? nearest
                                             : "; the choices are: " + joined(known, ", ");
}

void make_set(std::vector<std::string>& words) {
    std::erase(words, "");
    std::sort(words.begin(), words.end());
    words.erase(std::unique(words.begin(), words.end()), words.end());
}

} // namespace pcbx::host
