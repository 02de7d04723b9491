#include "loader.h"

#include <pcbx/abi.h>

#include <boost/dll/shared_library.hpp>

#include <dlfcn.h>

#include <string_view>

namespace pcbx::host {
namespace {

const PluginEntry& open_entry(const std::filesystem::path& library) {
    // Binding now turns a missing symbol into a message. The code is never unmapped, as exceptions
    // and thread-local objects that it made can outlive the host.
    const auto mode = static_cast<boost::dll::load_mode::type>(RTLD_NOW | RTLD_NODELETE);
    std::error_code failure;
    const boost::dll::shared_library opened(library, failure, mode);
    if (failure) {
        const char* const cause = ::dlerror(); // NOLINT(concurrency-mt-unsafe): it is per thread
        throw Error("it does not load: " + (cause != nullptr ? cause : failure.message()));
    }
    if (!opened.has(entry_symbol)) {
        throw Error(std::string("it does not export ") + entry_symbol);
    }
    return opened.get<const PluginEntry>(entry_symbol);
}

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
    Dl_info found{};
    std::error_code ignored;
    return ::dladdr(&interface_version, &found) != 0
               ? std::filesystem::canonical(found.dli_fname, ignored)
               : std::filesystem::path();
}();

} // namespace

LoadedPlugin load_plugin(const std::filesystem::path& library, const Label& label) {
    const PluginEntry& entry = open_entry(library);
    if (entry.version != interface_version) {
        throw Error("its entry is for plugin interface " + std::to_string(entry.version) +
                    ", and this host has interface " + std::to_string(interface_version));
    }
    if (std::string_view(entry.toolchain) != toolchain_tag) {
        throw Error(std::string("it was built with ") + entry.toolchain + ", and this host with " +
                    toolchain_tag);
    }
    if (entry.kind != label.kind || label_of(entry.kind, *entry.description) != label) {
        throw Error("its label does not match its description");
    }
    return {entry.kind, entry.description, create_object(entry), library};
}

std::filesystem::path own_plugin_folder() {
    return host_library.empty() ? host_library : host_library.parent_path() / "pcbx";
}

} // namespace pcbx::host
