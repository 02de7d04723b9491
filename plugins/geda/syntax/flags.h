// The flags of an object, written as a number or as a list of names.
#pragma once

#include <cstdint>
#include <string_view>

namespace pcbx::geda {

/// What a bit means depends on the kind of object.
enum class Flag : std::uint32_t {
    hole = 0x8,
    rat = 0x10,
    hide_name = 0x10,
    clear_polygon = 0x10, ///< The polygon keeps its distance from other copper.
    clear_line = 0x20,    ///< Such polygons keep their distance from this line.
    on_solder = 0x80,
    square = 0x100,
    on_silk = 0x400,
    octagon = 0x800,
    // Of the board: which string of an element is its label.
    label_is_description = 0x20,
    label_is_name = 0x40,
};

class Flags {
public:
    Flags() = default;
    explicit Flags(std::uint32_t number);
    /// Such as "square,thermal(0S,2-4)". Names that change nothing on the board are passed over.
    explicit Flags(std::string_view names);

    [[nodiscard]] bool has(Flag flag) const {
        return (bits_ & static_cast<std::uint32_t>(flag)) != 0;
    }
    /// Bit n is set if a thermal joins the pin to the polygons of the file's layer n + 1.
    [[nodiscard]] std::uint64_t thermals() const { return thermals_; }

private:
    std::uint32_t bits_ = 0;
    std::uint64_t thermals_ = 0;
};

} // namespace pcbx::geda
