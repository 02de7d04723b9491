// All that can bear on the pours of one layer.
#pragma once

#include "figures.h"

#include <pcbx/support/box_tree.h>
#include <pcbx/support/pours.h>

#include <cstddef>
#include <vector>

namespace pcbx::pours {

class Neighbourhood {
public:
    /// The board, the rules and `charge` must outlive it.
    Neighbourhood(const Board& board, const PourRules& rules, LayerId layer, const Charge& charge);

    /// Those within the rules' reach of the box, in the board's order. Pours of any rank are among
    /// them.
    [[nodiscard]] std::vector<const Neighbour*> near(const Box& box);

private:
    std::vector<Box> gather(const Board& board, const PourRules& rules, LayerId layer);

    const Charge* charge_;
    double reach_;
    std::vector<Neighbour> neighbours_;
    BoxTree tree_;
};

/// A via as the pad that it amounts to.
[[nodiscard]] Pad pad_like(const Via& via);

/// The pad's land, or without one its hole, unless the treatment asks for a collar.
[[nodiscard]] Figure figure_of(const Pad& pad, const Land* land, const Treatment& treatment,
                               const Charge& charge);

} // namespace pcbx::pours
