// The stages of Layout::finish, in their order.
#pragma once

#include "exchange/layout.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <tuple>
#include <vector>

namespace pcbx::exchange {

/// Finds the items that lie at a point, within what exporters' rounding explains.
class PointIndex {
public:
    static constexpr double reach = 0.02;

    template <typename Items, typename PointOf>
    PointIndex(const Items& items, const PointOf& point_of) {
        for (std::size_t i = 0; i < items.size(); ++i) {
            const Point point = point_of(items[i]);
            entries_.emplace_back(std::floor(point.x / reach), point.y, i, point.x);
        }
        std::sort(entries_.begin(), entries_.end());
    }

    /// Only a contrived file has more at one point than this gives.
    [[nodiscard]] std::vector<std::size_t> at(Point point) const {
        constexpr std::size_t most = 64;
        std::vector<std::size_t> found;
        const double column = std::floor(point.x / reach);
        for (const double x : {column - 1, column, column + 1}) {
            auto entry =
                std::lower_bound(entries_.begin(), entries_.end(), Entry{x, point.y - reach, 0, 0});
            for (std::size_t n = 0;
                 n < most && entry != entries_.end() && std::get<0>(*entry) == x &&
                 std::get<1>(*entry) <= point.y + reach;
                 ++n, ++entry) {
                if (std::abs(std::get<3>(*entry) - point.x) <= reach) {
                    found.push_back(std::get<2>(*entry));
                }
            }
        }
        std::sort(found.begin(), found.end());
        return found;
    }

private:
    using Entry = std::tuple<double, double, std::size_t, double>;
    std::vector<Entry> entries_;
};

/// The copper that one pad or via has on each side.
class PadStack {
public:
    /// Only the first inner layer counts.
    void add(LayerId layer, Side side, Pad piece);
    [[nodiscard]] bool empty() const { return pieces_.empty(); }
    [[nodiscard]] bool reaches(Side side) const;
    [[nodiscard]] Pad to_pad(Point position, Context& context) const;

private:
    struct Piece {
        LayerId layer;
        Side side;
        Pad pad;
    };
    std::vector<Piece> pieces_;
};

/// By pin. Takes the pins' flashes off the sheets.
[[nodiscard]] std::vector<PadStack> gather_pins(Layout& layout, Context& context);
/// Makes the parts' pads, the vias, the pads of no part and the bare holes. Takes their flashes,
/// and the openings over them, off the sheets.
void add_pads_and_vias(Layout& layout, std::vector<PadStack> stacks, Context& context);
/// Gives each part its true angle, its drawings and its bounds, and pads if it has none.
void place_packages(Layout& layout, Context& context);
/// Makes the outline, tracks, zones and drawings of what is left on the sheets.
void add_artwork(Layout& layout, Context& context);

} // namespace pcbx::exchange
