// The attributes of Gerber X2 and X3, which drill files have too.
#pragma once

#include <pcbx/board.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::gerber {

/// What .AperFunction says an object is for.
enum class Use : std::uint8_t {
    unknown,
    pad,
    surface_pad,
    via,
    profile,
    part_centre,
    part_outline,
    part_courtyard,
    part_pin,
    other,
};

/// One of the commands TF, TA, TO and TD.
struct Attribute {
    char kind = 0; ///< The second letter.
    std::string name;
    std::vector<std::string> values; ///< As UTF-8, with escapes undone.

    /// Empty beyond the last.
    [[nodiscard]] std::string value(std::size_t index) const {
        return index < values.size() ? values[index] : std::string();
    }
};

/// What the object attributes say at one point of a file.
struct Labels {
    std::string part; ///< From .C.
    std::string pad_part;
    std::string pin;
    std::string pin_function;
    std::string net;
    std::vector<Field> facts; ///< .CVal, .CRot and the like, with their names as in the file.

    /// For TO and TD.
    void apply(const Attribute& attribute);
    [[nodiscard]] const std::string& reference() const {
        return pad_part.empty() ? part : pad_part;
    }
};

[[nodiscard]] bool is_attribute(std::string_view command);
[[nodiscard]] Attribute parse_attribute(std::string_view command);
/// The command in a comment such as "#@! TO.N,GND". Empty for any other comment.
[[nodiscard]] std::string_view attribute_in(std::string_view comment);
/// For the attribute .AperFunction.
[[nodiscard]] Use use_of(const Attribute& function);

} // namespace pcbx::gerber
