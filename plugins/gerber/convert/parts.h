// Makes the board's parts from its pads and from whatever places them.
#pragma once

#include "convert/pads.h"
#include "records/placements.h"

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/details.h>

#include <map>
#include <string>
#include <vector>

namespace pcbx::gerber {

/// The side on which each reference is printed, for parts whose pads all go through the board.
using PrintedSides = std::map<std::string, Side, std::less<>>;

/// A pad that belongs to no part becomes a part without a reference, neither bought nor placed.
/// `origin` is the file that `placed` comes from. Returns the details by part; some at the end
/// may be missing.
[[nodiscard]] std::vector<PartDetails> add_parts(std::vector<LoosePad> pads,
                                                 std::vector<PlacedPart> placed,
                                                 const Place& origin, const PrintedSides& printed,
                                                 Board& board, Context& context);

} // namespace pcbx::gerber
