// Facts that the model's frozen structs have no member for. They are kept in Board::extras, whose
// spelling is private to these functions.
#pragma once

#include <pcbx/board.h>

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

/// A reader need only give these if the run needs Content::details.
struct PartDetails {
    /// What the design says each pad is, such as "K", "+" or "SDA", named by Pad::number.
    std::vector<Field> pad_functions;
    std::optional<double> height; ///< Above the board, in millimetres whatever the board's unit.

    /// Empty if the design does not say.
    [[nodiscard]] std::string_view function_of(const Pad& pad) const;

    friend bool operator==(const PartDetails&, const PartDetails&) = default;
};

/// Details follow a part's `id`, or without one its reference, together with its footprint. Set
/// those first. Parts may then be moved, reordered or removed.
void add_part_details(Board& board, const Part& part, const PartDetails& details);

/// Looks parts' details up. It keeps no reference to the board.
class PartDetailsIndex {
public:
    explicit PartDetailsIndex(const Board& board);
    /// Empty if the part has none, or cannot be told from a part that has others.
    [[nodiscard]] const PartDetails& of(const Part& part) const;

private:
    std::map<std::string, PartDetails, std::less<>> details_;
    PartDetails none_;
};

struct BoardDetails {
    /// Whether the board's settings plot Gerber files from the drill origin, or else from (0, 0).
    std::optional<bool> plots_from_drill_origin;
    /// The design tool's own placement files give the middle of a part's pads, not its anchor.
    bool placed_by_pads = false;
    /// The positions are those of a placement file, and pads must not move them: the file gives
    /// centres, or which pads are whose is a guess.
    bool placed_as_stated = false;
    /// For an export, the name of the reader of its tool's own files. Empty if not known.
    std::string exported_from;

    friend bool operator==(const BoardDetails&, const BoardDetails&) = default;
};

void set_board_details(Board& board, const BoardDetails& details);
[[nodiscard]] BoardDetails board_details(const Board& board);

/// Whether this entry of Board::extras is one that the functions above keep.
[[nodiscard]] bool holds_details(const Field& extra);

} // namespace pcbx
