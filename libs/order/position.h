// Where a machine puts a part down, on which side and at what angle.
#pragma once

#include "corrections.h"
#include "order.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <optional>

namespace pcbx::order {

/// The middle of the part's pads, or its anchor if it has none. `of_centres` leaves their sizes
/// out of account, as the tools do that BoardDetails::placed_by_pads marks.
[[nodiscard]] Point middle_of_pads(const Part& part, bool of_centres);

/// A Correction::offset in the board's axes and unit. The rule is Fabrication Toolkit's.
[[nodiscard]] Point shift_of(Point offset, double angle, Side side, Unit unit);

/// A part's angle with a correction, as it is seen from that side of the board.
[[nodiscard]] double angle_for_machine(double angle, double correction, Side side, bool from_back);

/// Whether angles on the back are measured from the back, by --back-angle or else by the preset.
[[nodiscard]] bool measures_from_back(const Board& board, const Preset& preset,
                                      const Options& options);

class Placer {
public:
    /// The board and the preset must outlive this.
    Placer(const Board& board, const Preset& preset, Context& context);

    /// Sets the side, position and angle of the item's part. Throws if a field of it is malformed.
    void place(Item& item);

private:
    const Board* board_;
    const Preset* preset_;
    CorrectionTable table_;
    std::optional<bool> by_pads_; ///< As --position says.
    bool tool_places_by_pads_;
    bool centres_through_hole_;
    bool from_back_;
};

} // namespace pcbx::order
