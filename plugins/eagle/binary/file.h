// The layout of a binary file of Eagle 4 or 5: records of 24 bytes, then the strings that were too
// long for them, then blocks of rules. Numbers are little-endian, and lengths are in 0.1 µm.
#pragma once

#include <pcbx/diagnostic.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::eagle::binary {

/// Any run of bytes. The caller sees to it that what is asked for lies within.
struct Fields {
    std::string_view bytes;

    [[nodiscard]] std::uint32_t unsigned_at(std::size_t at, std::size_t size) const;
    [[nodiscard]] std::int32_t signed_at(std::size_t at) const {
        return static_cast<std::int32_t>(unsigned_at(at, 4));
    }
    [[nodiscard]] double double_at(std::size_t at) const;
    [[nodiscard]] unsigned byte(std::size_t at) const { return unsigned_at(at, 1); }

    // These give millimetres.
    [[nodiscard]] double length_at(std::size_t at) const { return signed_at(at) / 1e4; }
    /// Widths and sizes are stored halved, in two bytes.
    [[nodiscard]] double size_at(std::size_t at) const { return unsigned_at(at, 2) / 5e3; }
};

/// A record's first byte.
enum class Kind : std::uint8_t {
    start = 0x10,
    layer = 0x13,
    schematic = 0x14,
    library = 0x15,
    packages = 0x19,
    board = 0x1B,
    signal = 0x1C,
    package = 0x1E,
    polygon = 0x21,
    wire = 0x22,
    arc = 0x24,
    circle = 0x25,
    rectangle = 0x26,
    hole = 0x28,
    via = 0x29,
    pad = 0x2A,
    smd = 0x2B,
    element = 0x2E,
    element_names = 0x2F,
    text = 0x31,
    smashed_name = 0x34,
    smashed_value = 0x35,
    contact = 0x3E,
    attribute = 0x41,
    global_attribute = 0x42,
    frame = 0x43,
};

struct Record : Fields {
    std::size_t offset = 0;
    /// Its strings, the one at the higher offset first.
    std::array<std::string_view, 2> strings;

    [[nodiscard]] Kind kind() const { return static_cast<Kind>(byte(0)); }
};

using Records = std::span<const Record>;

/// Whether the bytes begin as a binary board, schematic or library does.
[[nodiscard]] bool is_binary(std::string_view bytes);

/// It keeps views of the bytes.
struct File {
    /// Throws unless they are a whole board of Eagle 4 or 5.
    File(std::string_view bytes, Place from);

    [[noreturn]] void fail(const std::string& cause, std::size_t offset) const;
    /// Removes this many from the front of `rest`, which `owner` says belong to it.
    [[nodiscard]] Records take(Records& rest, std::size_t count, const Record& owner) const;

    Place origin;
    unsigned major = 0;
    unsigned minor = 0;
    std::vector<Record> records;
    std::string_view design_rules; ///< Empty if there are none.
    std::vector<std::string_view> net_classes;
};

} // namespace pcbx::eagle::binary
