// What a file of a set is for.
#pragma once

#include <pcbx/board.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::gerber {

struct Purpose {
    enum class Kind : std::uint8_t {
        unknown,
        layer,
        outline_candidate, ///< A mechanical layer, which often holds the outline.
        drill,
        components,
        placement,
        bom,
        ignored,
    };
    Kind kind = Kind::unknown;
    LayerRole role = LayerRole::other;
    Side side = Side::none; ///< Copper that is only numbered has none yet.
    double order = 0;       ///< Among the copper layers, if it is known.
    bool negative = false;  ///< What is drawn is where there is no copper.
};

/// For the values of .FileFunction.
[[nodiscard]] Purpose purpose_by_function(const std::vector<std::string>& function);
[[nodiscard]] Purpose purpose_by_extension(std::string_view extension);
/// PADS names masks and paste by the numbers of two layers, of which the first is the copper's.
[[nodiscard]] Purpose purpose_by_pads_name(std::string_view stem);
/// For what a file's name or a comment calls the layer, such as "B_Mask" or "ETCH/TOP".
[[nodiscard]] Purpose purpose_by_words(std::string_view words);

/// For a word of --layer-map, such as "front-copper".
[[nodiscard]] std::optional<Purpose> purpose_named(std::string_view name);
[[nodiscard]] std::string name_of(const Purpose& purpose);
[[nodiscard]] std::vector<std::string> purpose_names();

} // namespace pcbx::gerber
