#include "loader.h"

#include <pcbx/abi.h>

#include <platform/shared_library.h>

#include <cstring>
#include <string_view>

namespace pcbx::host {
namespace {

std::shared_ptr<const Plugin> create_object(const PluginEntry& entry) {
    try {
        return std::shared_ptr<Plugin>(entry.create(), entry.destroy);
    } catch (const std::exception& failure) {
        throw Error(std::string("its constructor failed: ") + failure.what());
    } catch (...) {
        throw Error("its constructor failed");
    }
}

/// Resolved at start-up, since the loader's name for a library may be relative.
const std::filesystem::path host_library = []() noexcept {
    std::error_code ignored;
    return std::filesystem::canonical(platform::own_library(), ignored);
}();

} // namespace

const FilesReader* files_reader(const LoadedPlugin& reader) {
    // A plugin built with -fno-rtti has a null pointer before its table of virtual functions.
    const void* const* table = nullptr;
    std::memcpy(static_cast<void*>(&table), static_cast<const void*>(reader.object.get()),
                sizeof table);
    return table[-1] != nullptr ? dynamic_cast<const FilesReader*>(reader.object.get()) : nullptr;
}

const PluginEntry& load_entry(const std::filesystem::path& library) {
    const auto& entry =
        *static_cast<const PluginEntry*>(platform::load_export(library, entry_symbol));
    if (entry.version != interface_version) {
        throw Error("its entry is for plugin interface " + std::to_string(entry.version) +
                    ", and this host has interface " + std::to_string(interface_version));
    }
    if (std::string_view(entry.toolchain) != toolchain_tag) {
        throw Error(std::string("it was built with ") + entry.toolchain + ", and this host with " +
                    toolchain_tag);
    }
    return entry;
}

LoadedPlugin load_plugin(const std::filesystem::path& library, const Label& label) {
    const PluginEntry& entry = load_entry(library);
    Label described = label_of(entry.kind, *entry.description);
    // The labels of release 1.0 say less.
    if (label.switches.empty()) {
        described.switches.clear();
    }
    if (label.provides == Content::everything && described.provides != Content::none) {
        described.provides = label.provides;
    }
    if (described != label) {
        throw Error("its label does not match its description");
    }
    return {entry.kind, entry.description, create_object(entry), library};
}

std::filesystem::path own_plugin_folder() {
    return host_library.empty() ? host_library : host_library.parent_path() / "pcbx";
}

} // namespace pcbx::host
