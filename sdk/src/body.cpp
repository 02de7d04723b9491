#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/units.h>

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <utility>

namespace pcbx {
namespace {

// In millimetres.
constexpr std::array bridged_gaps{0.05, 0.6};
constexpr double body_tolerance = 0.005;
constexpr double duplicate_grid = 0.01;

using Chain = std::vector<Point>;

/// The outline's drawings as chains of points. A closed one ends with its first point.
class OutlinePieces {
public:
    OutlinePieces(const Board& board, double millimetre, Context& context)
        : millimetre_(millimetre), context_(&context) {
        gather(board, board.drawings);
        for (const Part& part : board.parts) {
            gather(board, part.drawings);
        }
    }

    std::vector<Chain> chains;

private:
    void gather(const Board& board, const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            if (board.layers.at(drawing.layer).role == LayerRole::outline) {
                std::visit([this](const auto& shape) { add(shape); }, drawing.shape);
            }
        }
    }

    void add(const Text& /*text*/) {}
    void add(const Segment& segment) { keep({segment.start, segment.end}); }
    void add(const Polyline& line) { keep(line.points); }
    void add(const Circle& circle) { add(Arc{circle.centre, circle.radius, 0, 360}); }
    void add(const Polygon& polygon) {
        for (Ring ring : polygon.rings) {
            if (!ring.empty()) {
                ring.push_back(ring.front());
                keep(std::move(ring));
            }
        }
    }
    template <typename Curved>
    void add(const Curved& curved) {
        Chain chain;
        flatten(curved, chain, body_tolerance * millimetre_);
        context_->charge_geometry(chain.capacity() * sizeof(Point));
        keep(std::move(chain));
    }

    /// A piece that is drawn twice would cancel itself.
    void keep(Chain chain) {
        Box box;
        Point sum;
        for (const Point point : chain) {
            extend(box, point);
            sum = sum + point;
        }
        if (chain.size() < 2 || !std::isfinite(sum.x + sum.y)) {
            return;
        }
        const auto snap = [this](double x) { return std::round(x / duplicate_grid / millimetre_); };
        const Point mean = sum * (1 / static_cast<double>(chain.size()));
        const Point span = chain.back() - chain.front();
        const std::array likeness{snap(box.min.x),
                                  snap(box.min.y),
                                  snap(box.max.x),
                                  snap(box.max.y),
                                  snap(mean.x),
                                  snap(mean.y),
                                  span.x * span.y > 0 ? 1.0 : 0.0};
        if (seen_.insert(likeness).second) {
            chains.push_back(std::move(chain));
        }
    }

    double millimetre_;
    Context* context_;
    std::set<std::array<double, 7>> seen_;
};

/// Hands out each piece once, by where it ends.
class PiecePool {
public:
    PiecePool(std::vector<Chain> pieces, double reach) : pieces_(std::move(pieces)), reach_(reach) {
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            ends_.emplace(cell_of(pieces_[i].front()), i);
            ends_.emplace(cell_of(pieces_[i].back()), i);
        }
    }

    [[nodiscard]] std::size_t size() const { return pieces_.size(); }

    /// Empty if it has been taken.
    Chain take(std::size_t index) {
        Chain piece = std::exchange(pieces_[index], {});
        if (!piece.empty()) {
            ends_.erase({cell_of(piece.front()), index});
            ends_.erase({cell_of(piece.back()), index});
        }
        return piece;
    }

    /// The piece with the end nearest to `point` and nearer than `limit`, starting from that end.
    Chain take_nearest(Point point, double limit) {
        // Bounds the work where an outline has very many tiny pieces.
        constexpr int most_per_cell = 32;
        const auto [column, row] = cell_of(point);
        std::optional<std::size_t> best;
        for (const double x : {column - 1, column, column + 1}) {
            for (const double y : {row - 1, row, row + 1}) {
                auto end = ends_.lower_bound({{x, y}, 0});
                for (int n = 0; n < most_per_cell && end != ends_.end() && end->first == Cell{x, y};
                     ++n, ++end) {
                    const Chain& piece = pieces_[end->second];
                    const double gap =
                        std::min(distance(point, piece.front()), distance(point, piece.back()));
                    if (gap < limit) {
                        limit = gap;
                        best = end->second;
                    }
                }
            }
        }
        Chain piece = best ? take(*best) : Chain{};
        if (best && distance(point, piece.back()) < distance(point, piece.front())) {
            std::ranges::reverse(piece);
        }
        return piece;
    }

private:
    using Cell = std::pair<double, double>;

    [[nodiscard]] Cell cell_of(Point point) const {
        return {std::floor(point.x / reach_), std::floor(point.y / reach_)};
    }

    std::vector<Chain> pieces_;
    double reach_;
    std::set<std::pair<Cell, std::size_t>> ends_;
};

/// Adds pieces to the chain's end for as long as one fits. Returns whether the chain closed.
bool grow(Chain& chain, PiecePool& pool, double reach) {
    for (;;) {
        const double gap = chain.size() > 2 ? distance(chain.front(), chain.back()) : reach;
        const Chain next = pool.take_nearest(chain.back(), std::min(gap, reach));
        if (next.empty()) {
            return gap < reach;
        }
        chain.insert(chain.end(), next.begin(), next.end());
    }
}

Ring convex_hull(const std::vector<Chain>& chains) {
    std::vector<Point> points;
    for (const Chain& chain : chains) {
        points.insert(points.end(), chain.begin(), chain.end());
    }
    std::ranges::sort(points, {}, [](Point point) { return std::pair(point.x, point.y); });
    Ring hull;
    for (int half = 0; half < 2 && !points.empty(); ++half) {
        const std::size_t start = hull.size();
        for (const Point point : points) {
            while (hull.size() >= start + 2 &&
                   cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

} // namespace

std::vector<Ring> board_body(const Board& board, Context& context) {
    const double millimetre = 1 / millimetres_in(board.unit);
    std::vector<Chain> open = OutlinePieces(board, millimetre, context).chains;
    std::vector<Ring> rings;
    for (const double gap : bridged_gaps) {
        PiecePool pool(std::exchange(open, {}), gap * millimetre);
        for (std::size_t i = 0; i < pool.size(); ++i) {
            if (Chain chain = pool.take(i); !chain.empty()) {
                (grow(chain, pool, gap * millimetre) ? rings : open).push_back(std::move(chain));
            }
        }
    }
    double enclosed = 0;
    for (const Ring& ring : rings) {
        enclosed += std::abs(signed_area(ring));
    }
    // Rings that enclose little are holes in a board whose edge is broken or missing.
    constexpr double least_share_of_hull = 0.25;
    constexpr double least_share_of_bounds = 0.05;
    const Ring hull = convex_hull(open);
    const Ring frame = corners(board_bounds(board));
    const double hull_area = std::abs(signed_area(hull));
    if (std::max(enclosed, hull_area) <= least_share_of_bounds * std::abs(signed_area(frame))) {
        rings.push_back(frame);
    } else if (enclosed < least_share_of_hull * hull_area) {
        rings.push_back(hull);
    }
    return rings;
}

} // namespace pcbx
