// How the numbers of a Gerber file become points and arcs.
#pragma once

#include <pcbx/shapes.h>

#include <optional>
#include <string_view>

namespace pcbx::gerber {

/// Where the decimal point belongs in a number that has none.
struct NumberFormat {
    int integers = 2;
    int decimals = 4;
    bool omits_trailing = false; ///< If so the digits count from the left, else from the right.

    friend bool operator==(const NumberFormat&, const NumberFormat&) = default;
};

/// Removes the signed number that `text` begins with. Throws if there is none.
double take_coordinate(std::string_view& text, const NumberFormat& format);

/// The number after `letter` in a command such as "OFA0.5B0".
[[nodiscard]] double number_after(char letter, std::string_view text, double fallback);

/// Equal ends give a full circle. Nothing if the radius is zero.
[[nodiscard]] std::optional<Arc> arc_about(Point start, Point end, Point centre, bool clockwise);
/// For the deprecated mode in which the centre's offset has no signs and an arc is at most 90°.
[[nodiscard]] std::optional<Arc> quadrant_arc(Point start, Point end, Point offset, bool clockwise);

} // namespace pcbx::gerber
