// Loads shared libraries while the program runs. None is ever unloaded.
#pragma once

#include <filesystem>
#include <string_view>

namespace pcbx::platform {

/// A library that is too slow to load at every start. In CMake, pcbx_load_on_demand() names it.
///
///     struct Zint {
///         platform::SharedLibrary library{PCBX_ZINT_SONAME, "drawing a barcode"};
///         PCBX_BIND(library, ZBarcode_Create);
///     };
///     static const Zint zint; // In the function that needs it.
class SharedLibrary {
public:
    /// Looks beside libpcbx and its plugins, then where the system does. Throws an Error that says
    /// what `purpose` lacks.
    SharedLibrary(const char* soname, std::string_view purpose);

    /// Throws an Error if there is none.
    [[nodiscard]] void* symbol(const char* name) const;

private:
    const char* soname_;
    void* handle_ = nullptr;
};

/// Declares a member that is named, typed and called like the library's function.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name that is being declared
#define PCBX_BIND(library, function)                                                               \
    decltype(&::function) function =                                                               \
        reinterpret_cast<decltype(&::function)>((library).symbol(#function))
// NOLINTEND(bugprone-macro-parentheses)

/// How the name of a plugin's file ends.
extern const std::string_view plugin_suffix;

/// Loads a plugin's library and finds what it exports. Throws an Error that says why it cannot.
[[nodiscard]] const void* load_export(const std::filesystem::path& library, const char* name);

/// The library or program that calls this, as the loader names it. That may be a relative path.
[[nodiscard]] std::filesystem::path own_library();

} // namespace pcbx::platform
