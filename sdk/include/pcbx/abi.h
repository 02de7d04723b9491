// The binary contract between a plugin library and the host. entry.h fulfils it for you.
//
// A library exports one C symbol, `pcbx_plugin`, a PluginEntry. It also carries a label, an ELF
// note that lets the host choose libraries without loading them. The note's owner is "pcbx", its
// type is the interface version, and its text has six lines: the kind, the name, the extensions,
// the bits of Description::provides from the lowest on, every option name, alias and negation, each
// followed by a comma, and those of them that take no value. Release 1.0 put "provides" for any
// bit, and had no sixth line.
#pragma once

#include <pcbx/plugin.h>

#include <cstdint>

namespace pcbx {

/// Stands for the layout of everything in the headers of this folder. The host loads a plugin only
/// if it implements the plugin's version.
inline constexpr std::uint32_t interface_version = 1;

/// Names the standard library's binary layout, which both sides must share.
#if defined(_LIBCPP_VERSION)
inline constexpr const char* toolchain_tag = "libc++";
#elif defined(_GLIBCXX_DEBUG)
inline constexpr const char* toolchain_tag = "libstdc++ debug mode";
#elif _GLIBCXX_USE_CXX11_ABI
inline constexpr const char* toolchain_tag = "libstdc++ cxx11";
#else
inline constexpr const char* toolchain_tag = "libstdc++ cxx98";
#endif

inline constexpr const char* entry_symbol = "pcbx_plugin";

/// The first two members keep their place in every version, and are checked before any other.
struct PluginEntry {
    std::uint32_t version;
    const char* toolchain;
    PluginKind kind;
    const Description* description;
    Plugin* (*create)();
    void (*destroy)(Plugin*);
};

} // namespace pcbx
