// Paths of lines and of arcs that are given by their centre.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace pcbx::exchange {

enum class Turn : std::uint8_t { straight, clockwise, anticlockwise };

/// The way to a corner from the one before it.
struct Leg {
    Point to;
    Point centre;
    Turn turn = Turn::straight;
};

/// The first leg is only the start.
using Contour = std::vector<Leg>;

/// A Segment or an Arc. An arc whose ends are equal is a full circle.
[[nodiscard]] Shape shape_of(Point from, const Leg& leg);
[[nodiscard]] std::vector<Shape> pieces_of(const Contour& contour);
[[nodiscard]] Ring ring_of(const Contour& contour, Context& context);

struct PlacedHole {
    Point position;
    Hole hole;
};

[[nodiscard]] PlacedHole slot_between(Point start, Point end, double width);
/// The round hole, slot or rectangle that has this outline, if one has.
[[nodiscard]] std::optional<PlacedHole> hole_like(const Ring& ring);

} // namespace pcbx::exchange
