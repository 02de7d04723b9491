// Loads one plugin library.
#pragma once

#include "label.h"

#include <pcbx/abi.h>
#include <pcbx/files.h>
#include <pcbx/plugin.h>

#include <filesystem>
#include <memory>
#include <string>

namespace pcbx::host {

struct LoadedPlugin {
    PluginKind kind = PluginKind::reader;
    const Description* description = nullptr;
    std::shared_ptr<const Plugin> object;
    std::filesystem::path library;

    template <typename Kind>
    [[nodiscard]] const Kind& as() const {
        return static_cast<const Kind&>(*object);
    }
    /// Such as "the kicad reader".
    [[nodiscard]] std::string title() const {
        return "the " + std::string(description->name) + " " + kind_name(kind);
    }
};

/// Null if the reader takes no folders.
[[nodiscard]] const FilesReader* files_reader(const LoadedPlugin& reader);

/// These throw an Error that says why the library is of no use.
[[nodiscard]] const PluginEntry& load_entry(const std::filesystem::path& library);
[[nodiscard]] LoadedPlugin load_plugin(const std::filesystem::path& library, const Label& label);
/// The folder of the plugins that were installed with this host.
[[nodiscard]] std::filesystem::path own_plugin_folder();

} // namespace pcbx::host
