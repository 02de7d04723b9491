// The footprints in a board's libraries.
#pragma once

#include "convert/conversion.h"
#include "convert/text.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace pcbx::eagle {

/// A footprint in its own frame, with the layers and pad rules of one side of the board.
struct Package {
    Part part; ///< Pads, drawings other than text, bounds and mounting.
    std::vector<Label> labels;
    std::vector<Drawing> cutouts;
    std::vector<bool> thermals; ///< By pad: whether a pour may join it by spokes.
    std::uint64_t bytes = 0;    ///< That a copy takes.
    /// Indices of pads, sorted by the pad's name.
    std::vector<std::pair<std::string_view, std::size_t>> pads_by_name;
    /// Copper polygons that extend a pad, as indices of the drawing and the pad.
    std::vector<std::pair<std::size_t, std::size_t>> pad_extensions;
};

/// Converts each package once for each side, when it is first placed there.
class Packages {
public:
    Packages(Node libraries, Conversion& conversion);

    /// Null if the libraries lack the element's package.
    const Package* find(Node element, bool mirrored);

private:
    struct Entry {
        Node node;
        std::array<std::optional<Package>, 2> by_side;
    };
    /// Package, library and URN: several libraries may have one name.
    using Key = std::tuple<std::string_view, std::string_view, std::string_view>;

    Conversion* conversion_;
    std::map<Key, Entry> entries_;
};

} // namespace pcbx::eagle
