// Looks for what makes an order go wrong, before it is paid for.
#pragma once

#include "order.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <string>
#include <vector>

namespace pcbx::order {

/// For any file of the order: it is empty, or parts lie off the board or on the wrong side.
void check_parts(const Order& order, const Board& board, Context& context);

/// For a BOM: catalogue numbers are missing or contradict each other.
void check_purchase(const Order& order, const Board& board, const Preset& preset, Context& context);

/// For a placement file: the origin is not the Gerber files', and which angles to look at.
void check_placement(const Order& order, const Board& board, const Preset& preset,
                     Context& context);

/// For a message: the names in natural order, each once, and of very many only the first.
[[nodiscard]] std::string some_of(std::vector<std::string> names);

} // namespace pcbx::order
