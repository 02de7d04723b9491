#include "substrate.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <set>
#include <utility>
#include <variant>
#include <vector>

namespace pcbx::svg {
namespace {

using Chain = std::vector<Point>;
using Cell = std::pair<double, double>;

Cell cell_of(Point point, double pitch) {
    return {std::round(point.x / pitch), std::round(point.y / pitch)};
}

/// Turns shapes into chains. One that is closed ends with its first point.
class Pieces {
public:
    Pieces(double tolerance, Context& context) : tolerance_(tolerance), context_(&context) {}

    void operator()(const Segment& segment) { add({segment.start, segment.end}); }
    void operator()(const Arc& arc) { add_flattened(arc); }
    void operator()(const Curve& curve) { add_flattened(curve); }
    void operator()(const Circle& circle) {
        add_flattened(Arc{circle.centre, circle.radius, 0, 360});
    }
    void operator()(const Polyline& line) { add(line.points); }
    void operator()(const Text& /*text*/) {}
    void operator()(const Polygon& polygon) {
        for (Ring ring : polygon.rings) {
            if (!ring.empty()) {
                ring.push_back(ring.front());
                add(std::move(ring));
            }
        }
    }

    std::vector<Chain> chains;

private:
    template <typename Bend>
    void add_flattened(const Bend& bend) {
        Chain chain;
        flatten(bend, chain, tolerance_);
        context_->charge_geometry(chain.capacity() * sizeof(Point));
        add(std::move(chain));
    }

    /// An edge that was drawn twice counts once.
    void add(Chain chain) {
        if (chain.size() < 2) {
            return;
        }
        const Point middle = midpoint(chain[(chain.size() - 1) / 2], chain[chain.size() / 2]);
        std::array cells{cell_of(chain.front(), tolerance_), cell_of(middle, tolerance_),
                         cell_of(chain.back(), tolerance_)};
        std::ranges::sort(cells);
        if (seen_.insert(cells).second) {
            chains.push_back(std::move(chain));
        }
    }

    double tolerance_;
    Context* context_;
    std::set<std::array<Cell, 3>> seen_;
};

/// Joins chains whose ends lie within about `gap` of each other.
class Joiner {
public:
    Joiner(std::vector<Chain> pieces, double gap) : pieces_(std::move(pieces)), gap_(gap) {
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            if (!is_closed(pieces_[i])) {
                ends_.emplace(cell_of(pieces_[i].front(), gap), i);
                ends_.emplace(cell_of(pieces_[i].back(), gap), i);
            }
        }
    }

    /// Returns the chains that stay open.
    std::vector<Chain> join(std::vector<Ring>& rings) {
        std::vector<Chain> open;
        for (Chain& piece : pieces_) {
            Chain chain = std::exchange(piece, {});
            if (!chain.empty()) {
                lengthen(chain);
                std::ranges::reverse(chain);
                lengthen(chain);
                (is_closed(chain) ? rings : open).push_back(std::move(chain));
            }
        }
        return open;
    }

private:
    [[nodiscard]] bool is_closed(const Chain& chain) const {
        return chain.size() > 2 && distance(chain.front(), chain.back()) <= gap_ &&
               distance(chain.front(), chain[chain.size() / 2]) > gap_;
    }

    void lengthen(Chain& chain) {
        while (!is_closed(chain)) {
            Chain next = take_piece_near(chain.back());
            if (next.empty()) {
                return;
            }
            if (distance(next.back(), chain.back()) < distance(next.front(), chain.back())) {
                std::ranges::reverse(next);
            }
            chain.insert(chain.end(), next.begin(), next.end());
        }
    }

    Chain take_piece_near(Point point) {
        const auto [column, row] = cell_of(point, gap_);
        for (const double across : {0, -1, 1}) {
            for (const double down : {0, -1, 1}) {
                const Cell cell{column + across, row + down};
                for (auto end = ends_.lower_bound(cell);
                     end != ends_.end() && end->first == cell;) {
                    Chain piece = std::exchange(pieces_[end->second], {});
                    end = ends_.erase(end);
                    if (!piece.empty()) {
                        return piece;
                    }
                }
            }
        }
        return {};
    }

    std::vector<Chain> pieces_; ///< Emptied as they are used.
    std::multimap<Cell, std::size_t> ends_;
    double gap_;
};

} // namespace

Polygon substrate_of(const Board& board, Context& context) {
    const double millimetre = 1 / millimetres_in(board.unit);
    Pieces pieces(flattening_tolerance * millimetre, context);
    const auto collect = [&](const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            if (board.layers[drawing.layer].role == LayerRole::outline) {
                std::visit(pieces, drawing.shape);
            }
        }
    };
    collect(board.drawings);
    for (const Part& part : board.parts) {
        collect(part.drawings);
    }

    Polygon substrate;
    std::vector<Chain> open = std::move(pieces.chains);
    for (const double gap : {0.005, 0.05, 0.5}) {
        open = Joiner(std::move(open), gap * millimetre).join(substrate.rings);
    }

    double enclosed = 0;
    for (const Ring& ring : substrate.rings) {
        enclosed += std::abs(signed_area(ring));
    }
    // So little can only be the holes of a board whose edge is missing or broken.
    constexpr double least_share = 0.15;
    if (Ring bounds = corners(board_bounds(board));
        enclosed <= least_share * std::abs(signed_area(bounds))) {
        substrate.rings.push_back(std::move(bounds));
    }
    return substrate;
}

} // namespace pcbx::svg
