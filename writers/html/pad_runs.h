// Writes pads and vias for viewer/data/pads.ts. Neighbours of one shape and angle make a run, which
// the viewer paints without making an object of each.
#pragma once

#include "number_stream.h"
#include "text_table.h"

#include <pcbx/board.h>

#include <span>
#include <string_view>
#include <vector>

namespace pcbx::html {

class PadEncoder {
public:
    PadEncoder(const Board& board, bool with_nets, NumberStream& out)
        : board_(&board), with_nets_(with_nets), out_(&out) {}

    /// Each writes one list of runs.
    void pads(std::span<const Pad> pads);
    void vias(std::span<const Via> vias);

    /// Pads hold an index into these.
    [[nodiscard]] const std::vector<std::string_view>& numbers() const { return numbers_.texts(); }

private:
    template <typename Item>
    void runs(std::span<const Item> items);
    void identity(const Pad& pad);
    void identity(const Via& via);
    void stack(const Pad& pad) { stack(pad.lands, pad.hole); }
    void stack(const Via& via);
    void stack(std::span<const Land> lands, const std::optional<Hole>& hole);
    void land(const Land& land);

    const Board* board_;
    bool with_nets_;
    NumberStream* out_;
    TextTable numbers_;
};

} // namespace pcbx::html
