// How readily a part takes a pad, given those that it has.
#pragma once

#include <pcbx/board.h>
#include <pcbx/support/placement.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::gerber {

/// What a reference suggests of a part's pads.
enum class PartKind : std::uint8_t { any, one_pad, two_pads };

/// R1 has two pads, and so has USB_C1.
[[nodiscard]] PartKind kind_by_reference(std::string_view reference);

/// A part and the pads that it has so far. Its boxes are in its own frame.
struct Claim {
    Side side = Side::front;
    Placement frame;
    Placement into_frame;
    double angle = 0;
    PartKind kind = PartKind::any;
    std::vector<std::size_t> pads;
    std::vector<std::size_t> kinds; ///< One pad of each size.
    Box copper{{}, {}};
    Box centres;
    bool has_drilled = false;
    bool has_surface = false;
    bool has_twins = false;
    bool settled = false; ///< It has had several pads that were balanced.
    int leaps = 0;        ///< How often it has bridged more than a pitch.

    [[nodiscard]] double imbalance() const;
    [[nodiscard]] bool balanced() const;
    /// Its pads lie in one line through its position.
    [[nodiscard]] bool is_one_row() const;
    /// It has the pads that its reference suggests.
    [[nodiscard]] bool complete() const;
};

enum class Symmetry : std::uint8_t { about_centre, mirrored, on_axis, none };

/// So many like pads about a point are no accident.
inline constexpr std::size_t crowd = 6;

/// One pad, or two that are twins, as a part sees them.
struct Offer {
    std::size_t pad = 0;
    std::optional<std::size_t> twin;
    Symmetry symmetry = Symmetry::none;
    Box copper;
    double gap = 0;
    bool drilled = false;
    bool familiar = false;   ///< The part has a pad of this size.
    bool in_line = false;    ///< It makes the part longer or wider, but not both.
    bool inside = false;     ///< It lies among the part's pads.
    std::size_t company = 0; ///< Like pads about the centre, at about this gap.

    [[nodiscard]] bool in_row() const { return familiar && in_line; }
    /// The widest gap between neighbours in a row.
    [[nodiscard]] double pitch() const { return drilled ? 5.2 : 2.6; }
};

/// The widest gap that the part bridges to reach the offer.
[[nodiscard]] double reach_for(const Offer& offer, const Claim& claim);
/// No offer's is longer.
[[nodiscard]] double longest_reach_of(const Claim& claim);
/// What the gap is multiplied by, to rank the offer against those to other parts.
[[nodiscard]] double weight_of(const Offer& offer, const Claim& claim);
inline constexpr double least_weight = 0.2;

} // namespace pcbx::gerber
