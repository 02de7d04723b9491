// The design rules that decide the size and shape of copper.
#pragma once

#include "syntax/xml.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace pcbx::eagle {

enum class PadShape : std::uint8_t { square, round, octagon, elongated, offset, slot };

/// A share of some length, kept between two limits.
struct Proportion {
    double share = 0;
    double least = 0;
    double most = 0;

    [[nodiscard]] double of(double length) const {
        return std::max(least, std::min(most, length * share));
    }
};

/// The copper around a drill.
struct RingRule {
    Proportion ring;
    bool uses_stated_diameter = true;

    /// The diameter that a pad or via states is only a minimum.
    [[nodiscard]] double diameter(double drill, double stated) const {
        return std::max(uses_stated_diameter ? stated : 0, drill + 2 * ring.of(drill));
    }
};

struct SideRules {
    RingRule pad;
    std::optional<PadShape> shape; ///< Replaces the library's.
};

/// What poured copper keeps clear of. It counts as a wire.
struct PourGaps {
    double wire = 0;
    double pad = 0;
    double via = 0;
    double outline = 0; ///< And holes.
    double thermal = 0;
    bool thermals_for_vias = false;
};

struct DesignRules {
    SideRules top;
    SideRules bottom;
    RingRule inner_pad;
    std::optional<PadShape> first_pad_shape;
    double long_elongation = 0; ///< Extra length, as a share of the diameter.
    double offset_elongation = 0;
    Proportion smd_radius; ///< Of half the shorter side.

    RingRule outer_via;
    RingRule inner_via;
    RingRule micro_via;
    double least_drill = 0;
    double least_micro_drill = 0;
    double largest_tented_drill = 0;

    PourGaps gaps;

    /// Positions of the copper layers in use, from the layer set-up. Empty if there is none.
    std::vector<int> stack;
};

/// A rule that is absent has Eagle's default.
[[nodiscard]] DesignRules read_rules(Node rules);

/// The whole numbers in a layer set-up such as "[2:(1+2*15+16):15]" or an extent such as "1-16".
[[nodiscard]] std::vector<int> positions_in(std::string_view text);

} // namespace pcbx::eagle
