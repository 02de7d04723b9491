// What an assembler is to buy and place. It is decided once, and the writers print it.
#pragma once

#include "preset.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::order {

struct Item {
    PartId part = 0;
    std::size_t line = 0;   ///< Items with the same number are one article.
    std::string designator; ///< Unique in the order.
    std::string value;      ///< Never empty.
    std::string catalogue;  ///< The number that the assembler buys by, if the part has one.
    Side side = Side::front;
    Point position;         ///< Millimetres from the drill origin, with Y up.
    double angle = 0;       ///< In the assembler's convention, corrections included.
    bool corrected = false; ///< A table or a field has given its angle.
};

/// The lines are in the BOM's order, and the items of each follow one another.
using Order = std::vector<Item>;

/// Throws if no transform has made one.
[[nodiscard]] const Bom& bom_of(const Board& board);

/// From the board's BOM. It reports what it leaves out and what looks misplaced. The plugin must
/// declare `order_options`, as for the functions below.
[[nodiscard]] Order decide_order(const Board& board, const Preset& preset, Context& context);

/// Keeps the order in Board::extras, with the options that it was decided by.
void store_order(Board& board, const Order& order, const Options& options);
void forget_order(Board& board);
/// Nothing if there is none for these options.
[[nodiscard]] std::optional<Order> stored_order(const Board& board, const Options& options);

/// For a writer: the stored order, or its own if a program gave this one writer other options.
/// It is cut down to the writer's `side_option`.
[[nodiscard]] Order order_to_write(const Board& board, const Preset& preset, Context& context);

[[nodiscard]] inline bool is_on_side(Side side, std::string_view wanted) {
    return wanted == "both" || (wanted == "front") == (side == Side::front);
}

} // namespace pcbx::order
