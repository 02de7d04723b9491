// Makes a shared library a plugin. Include this in one source file and end that file with
//
//     PCBX_PLUGIN(MyReader, my_description)
#pragma once

#include <pcbx/abi.h>
#include <pcbx/plugin.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

// A description, like the model's structs, is meant to name only the members that it sets.
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

namespace pcbx::detail {

/// Passes the label's text, which abi.h specifies, to `put` piece by piece.
template <typename Put>
constexpr void spell_label(PluginKind kind, const Description& description, Put put) {
    constexpr std::array<std::string_view, 3> kinds{"reader", "transform", "writer"};
    for (const std::string_view line :
         {kinds.at(static_cast<std::size_t>(kind)), description.name, description.extensions}) {
        put(line);
        put("\n");
    }
    for (auto bits = static_cast<std::uint32_t>(description.provides); bits != 0; bits >>= 1U) {
        put((bits & 1U) != 0 ? "1" : "0");
    }
    for (const bool only_switches : {false, true}) {
        put("\n");
        for (const Option& option : description.options) {
            for (const std::string_view names : {option.name, option.aliases, option.negations}) {
                if (!names.empty() && (!only_switches || option.type == OptionType::flag)) {
                    put(names);
                    put(",");
                }
            }
        }
    }
}

template <std::size_t Length>
struct LabelNote {
    std::uint32_t owner_size = sizeof("pcbx");
    std::uint32_t text_size = Length;
    std::uint32_t type = interface_version;
    std::array<char, 8> owner{"pcbx"};
    std::array<char, (Length + 3) / 4 * 4> text{};
};

template <PluginKind Kind, const Description& Described>
consteval auto label_note() {
    constexpr std::size_t length = [] {
        std::size_t total = 0;
        spell_label(Kind, Described, [&](std::string_view piece) { total += piece.size(); });
        return total;
    }();
    LabelNote<length> note;
    std::size_t end = 0;
    spell_label(Kind, Described, [&](std::string_view piece) {
        end += piece.copy(note.text.data() + end, piece.size());
    });
    return note;
}

} // namespace pcbx::detail

// AddressSanitizer would pad the note and so spoil those after it.
#if defined(__clang__) && __clang_major__ >= 15
#define PCBX_UNPADDED __attribute__((no_sanitize("address")))
#else
#define PCBX_UNPADDED
#endif

/// `Type` derives from Reader, Transform or Writer. `described` is a constexpr Description.
#define PCBX_PLUGIN(Type, described)                                                               \
    PCBX_UNPADDED __attribute__((section(".note.pcbx"), used,                                      \
                                 aligned(4))) static constexpr auto pcbx_label =                   \
        ::pcbx::detail::label_note<Type::kind, described>();                                       \
    extern "C" PCBX_PUBLIC const ::pcbx::PluginEntry pcbx_plugin{                                  \
        ::pcbx::interface_version,                                                                 \
        ::pcbx::toolchain_tag,                                                                     \
        Type::kind,                                                                                \
        &(described),                                                                              \
        []() -> ::pcbx::Plugin* { return new Type(); },                                            \
        [](::pcbx::Plugin* plugin) { delete plugin; },                                             \
    };
