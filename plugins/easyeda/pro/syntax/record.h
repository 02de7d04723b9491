// Pro's records. An .epro has them as arrays and an .epro2 as objects, with the same values, so a
// Slot gives both a position and a name. Lengths are in mil, and Y points up.
#pragma once

#include <pcbx/shapes.h>
#include <pcbx/support/json_reader.h>
#include <pcbx/support/units.h>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx::easyeda {

inline constexpr double pro_unit = millimetres_in(Unit::mil);

struct Slot {
    std::size_t index = 0;
    /// Empty for what an .epro2 has in the record's key, which is an array.
    std::string_view name;
};

/// A record, or an array or object inside one.
struct ProValues {
    JsonNode node;
    std::optional<JsonNode> key;

    /// Nothing if it is missing or null.
    [[nodiscard]] std::optional<JsonNode> find(Slot slot) const;
    /// Throws instead.
    [[nodiscard]] JsonNode at(Slot slot) const;

    [[nodiscard]] double number(Slot slot) const;
    [[nodiscard]] double number_or(Slot slot, double fallback) const;
    [[nodiscard]] double length(Slot slot) const { return number(slot) * pro_unit; }
    /// With Y pointing down.
    [[nodiscard]] Point point(Slot x, Slot y) const { return {length(x), -length(y)}; }
    [[nodiscard]] bool flag(Slot slot, bool fallback = false) const;
    /// Empty if it is not a string.
    [[nodiscard]] std::string_view word(Slot slot) const;
    /// For what a user typed, which may have been saved as a number.
    [[nodiscard]] std::string text(Slot slot) const;
};

struct ProRecord : ProValues {
    std::string_view kind;
    std::string_view id;
};

/// A string or a number as text. Anything else is empty.
[[nodiscard]] std::string text_of(JsonNode value);

/// Whether records of this kind hold only the editor's state, or the enclosure, and nothing of the
/// board.
[[nodiscard]] bool is_editor_state(std::string_view kind);

} // namespace pcbx::easyeda
