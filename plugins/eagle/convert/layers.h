// From Eagle's layer numbers to the model's layers.
#pragma once

#include "records/rules.h"
#include "syntax/xml.h"

#include <pcbx/board.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace pcbx::eagle {

namespace layer_number {
inline constexpr int top = 1;
inline constexpr int unrouted = 19;
inline constexpr int outline = 20;
inline constexpr int top_restrict = 41;
inline constexpr int bottom_restrict = 42;
inline constexpr int holes = 45;
inline constexpr int measures = 47;
/// Ours, for the polygons that keep pours out. Eagle has them on the copper layers.
inline constexpr int cutouts = -1;
} // namespace layer_number

/// Adds the copper stack to the board at once, so that its layers have the first ids, and any
/// other layer when it is first used.
class Layers {
public:
    Layers(Node drawing, const DesignRules& rules, Board& board);

    /// With `mirrored`, that of the same layer on the other side.
    LayerId id_of(int number, bool mirrored = false);
    /// The same, except that notes on an outline layer go to Measures, since they are not cut.
    LayerId id_for_text(int number, bool mirrored = false);
    /// Nothing if the layer has not been used.
    [[nodiscard]] std::optional<LayerId> find(int number) const;
    /// Whether what is drawn on it keeps pours away.
    [[nodiscard]] bool bears_on_pours(LayerId id) const;
    [[nodiscard]] const Layer& operator[](LayerId id) const { return board_->layers[id]; }

    [[nodiscard]] LayerId back() const { return static_cast<LayerId>(stack_.size() - 1); }
    /// Whether the number is that of a copper layer, in the stack or not.
    [[nodiscard]] bool is_copper(int number) const;
    /// The layer at this position of a via's extent, or else the next one down.
    [[nodiscard]] LayerId at_position(int position) const;

private:
    [[nodiscard]] int opposite(int number) const;
    LayerId add(int number, LayerRole role, Side side);

    Board* board_;
    int bottom_;
    std::vector<int> stack_; ///< Ascending, which is front to back.
    std::map<int, Node> table_;
    std::map<int, LayerId> ids_;
};

} // namespace pcbx::eagle
