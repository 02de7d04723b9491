// The words of board-json, for both directions. The keys are in members.h.
#pragma once

#include <pcbx/board.h>
#include <pcbx/support/changes.h>

#include <array>
#include <cstddef>
#include <string_view>

namespace pcbx::board_json {

inline constexpr std::string_view version_key = "board_json";

template <std::size_t Count>
using Words = std::array<std::string_view, Count>;

// In the order of the enumerators, of the variants' alternatives and of the bits.
constexpr Words<3> words_of(Unit /*any*/) { return {"mm", "mil", "inch"}; }
constexpr Words<4> words_of(Side /*any*/) { return {"front", "back", "inner", "none"}; }
constexpr Words<8> words_of(LayerRole /*any*/) {
    return {"copper", "silkscreen", "fabrication", "courtyard",
            "mask",   "paste",      "outline",     "other"};
}
constexpr Words<4> words_of(LandForm /*any*/) { return {"rectangle", "oval", "circle", "custom"}; }
constexpr Words<3> words_of(HoleForm /*any*/) { return {"round", "slot", "rectangle"}; }
constexpr Words<3> words_of(Mounting /*any*/) { return {"unspecified", "surface", "through_hole"}; }
constexpr Words<3> words_of(HorizontalAlign /*any*/) { return {"left", "centre", "right"}; }
constexpr Words<3> words_of(VerticalAlign /*any*/) { return {"top", "centre", "bottom"}; }
constexpr Words<3> words_of(TextRole /*any*/) { return {"plain", "reference", "value"}; }
constexpr Words<11> words_of(ChangeKind /*any*/) {
    return {"added",   "removed", "renumbered", "value",       "footprint", "fitting",
            "flipped", "moved",   "turned",     "connections", "fields"};
}
/// A track's path is one of the first two.
inline constexpr Words<7> shape_words{"segment",  "arc",     "circle", "curve",
                                      "polyline", "polygon", "text"};
inline constexpr Words<4> corner_words{"top_left", "top_right", "bottom_left", "bottom_right"};

// These mark members that are not spelled as their type alone would be. `Id` may be const.
template <typename Id>
struct NetName {
    Id& id;
};
template <typename Id>
struct LayerName {
    Id& id;
};
template <typename Bits>
struct CornerNames {
    Bits& bits;
};
struct HeightOfPart {};
struct FunctionOfPad {
    const Pad& pad;
};

template <typename Id>
NetName<Id> net_name(Id& id) {
    return {id};
}
template <typename Id>
LayerName<Id> layer_name(Id& id) {
    return {id};
}
template <typename Bits>
CornerNames<Bits> corner_names(Bits& bits) {
    return {bits};
}

} // namespace pcbx::board_json
