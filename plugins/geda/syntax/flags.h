// The flags of an object, written as a number or as a list of names.
#pragma once

#include <array>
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
    full_polygon = 0x20,  ///< All its pieces stay, not only the largest.
    on_solder = 0x80,
    square = 0x100,
    on_silk = 0x400,
    octagon = 0x800,
    // Of the board: which string of an element is its label.
    label_is_description = 0x20,
    label_is_name = 0x40,
};

/// How a pin meets a polygon. The numbers are pcb's.
enum class Thermal : std::uint8_t {
    none,
    diagonal,
    upright,
    solid,
    rounded_diagonal,
    rounded_upright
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
    /// The file's layers are counted from 0 here.
    [[nodiscard]] Thermal thermal_on(std::uint32_t layer) const;

private:
    void set_thermal(std::uint32_t layer, Thermal thermal);
    void read_thermals(std::string_view list);

    std::uint32_t bits_ = 0;
    std::array<std::uint64_t, 3> thermals_{}; ///< Each has one bit of every layer's Thermal.
};

} // namespace pcbx::geda
