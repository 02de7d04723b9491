// An assembler's columns and conventions, as a small text file states them. See docs/presets.md.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::order {

/// What a column may hold, besides `field_source` followed by a field's name.
inline constexpr auto common_sources = std::to_array<std::string_view>(
    {"item", "designator", "quantity", "value", "comment", "footprint", "catalogue", "mpn",
     "manufacturer", "description", "mounting", "side", "blank"});
inline constexpr auto placement_sources = std::to_array<std::string_view>({"x", "y", "angle"});
inline constexpr std::string_view field_source = "field:";

struct ColumnChoice {
    std::string source;
    std::string heading;
};

enum class Catalogue : std::uint8_t { none, lcsc, mpn, field, any };

struct Preset {
    std::string name = "the assembler";
    Catalogue catalogue = Catalogue::any;
    std::string catalogue_field;
    bool jlcpcb_fields = false; ///< Parts' own corrections for JLCPCB apply.
    std::string kikit_field;
    bool angle_from_back = false;
    std::vector<std::string> from_front_formats;
    std::vector<std::string> centred_through_hole_formats;
    Unit unit = Unit::millimetre;
    std::string front = "Top";
    std::string back = "Bottom";
    std::size_t most_designators = 2000;
    std::size_t longest_row = 32000;
    bool byte_order_mark = false;
    std::vector<ColumnChoice> bom;
    std::vector<ColumnChoice> placement;
};

/// The text of a preset that comes with the product.
[[nodiscard]] std::optional<std::string_view> shipped_preset(std::string_view name);

/// The one that --preset names. Without one it has no columns, which is enough to check a board.
[[nodiscard]] Preset chosen_preset(Context& context);

} // namespace pcbx::order
