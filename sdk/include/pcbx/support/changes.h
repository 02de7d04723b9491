// What differs from an earlier revision, as --compare finds it. It is kept in Board::extras, whose
// spelling is private to these functions. Link pcbx::board_json.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

enum class ChangeKind : std::uint8_t {
    added,
    removed,
    renumbered,
    value,
    footprint, ///< Its name, or the numbers, places or sizes of its pads.
    fitting,
    flipped,
    moved,
    turned,
    connections,
    fields,
};

/// One thing that reads differently. An empty side means that there was, or is, none.
struct Alteration {
    std::string name;
    std::string before;
    std::string after;

    friend bool operator==(const Alteration&, const Alteration&) = default;
};

struct ChangedPart {
    std::optional<PartId> now;     ///< In the board. Unset if it was removed.
    std::optional<PartId> before;  ///< In Changes::earlier. Unset if it was added.
    std::vector<ChangeKind> kinds; ///< In the order of the enumeration.
    std::vector<Alteration> fields;
    /// By Pad::number, with the nets' names. These are equal if the pad was parted from the rest.
    std::vector<Alteration> pads;
    /// Whether a board that is already built needs this part put on, taken off, replaced or
    /// wired anew.
    bool rework = false;
};

/// How many items of one sort only one revision has.
struct ChangedArtwork {
    std::string what; ///< "outline", "tracks", "vias", "zones" or "drawings".
    std::uint32_t added = 0;
    std::uint32_t removed = 0;
};

struct Changes {
    /// In the board's unit and variant, and moved to lie under it. It has its metadata, layers,
    /// nets, outline and parts. Its outer copper, the pads of unchanged parts and the drawings of
    /// changed ones are there if the run needs Content::bom or Content::other_layers.
    Board earlier;
    std::vector<ChangedPart> parts;       ///< By reference, in natural order.
    std::vector<Alteration> renamed_nets; ///< They join the same pads. `name` is empty.
    std::vector<ChangedArtwork> artwork;
    /// How the earlier revision was turned about (0, 0), and then shifted, to lie under the board.
    double angle = 0;
    Point shift;
};

void set_changes(Board& board, const Changes& changes);
/// Nothing if the board was not compared. Throws an Error if its parts have been moved, reordered
/// or removed since.
[[nodiscard]] std::optional<Changes> changes_of(const Board& board, Context& context);

/// As the enumerator is spelled.
[[nodiscard]] std::string_view name_of(ChangeKind kind);
/// Plain text for one of a part's kinds, such as "moved 1.27 mm" or "value 10k → 4k7".
[[nodiscard]] std::string change_text(ChangeKind kind, const ChangedPart& change,
                                      const Board& board, const Board& earlier);

} // namespace pcbx
