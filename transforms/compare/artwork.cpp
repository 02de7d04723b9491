#include "artwork.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <iterator>
#include <string>
#include <variant>

namespace pcbx::compare {
namespace {

using Digest = std::uint64_t;

/// The finaliser of SplitMix64. Sums of its results do not depend on the order of the points, so a
/// track is the same from either end.
Digest mixed(Digest value) {
    value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
    value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
    return value ^ (value >> 31U);
}

Digest chained(Digest first, Digest second) { return mixed(mixed(first + 1) + second); }

/// Reduces each item of one board to a number.
class Digester {
public:
    Digester(const Revisions& boards, const Board& board)
        : board_(&board), steps_per_unit_(1 / boards.tolerance()) {
        Digest inner_layers = 0;
        for (const Layer& layer : board.layers) { // Their names may change.
            const bool is_inner = layer.role == LayerRole::copper && layer.side == Side::inner;
            layers_.push_back(
                chained(chained(static_cast<Digest>(layer.role), static_cast<Digest>(layer.side)),
                        is_inner ? ++inner_layers : 0));
        }
    }

    [[nodiscard]] std::vector<Digest> outline() const {
        std::vector<Digest> digests;
        const auto add = [&](const std::vector<Drawing>& drawings) {
            for (const Drawing& drawing : drawings) {
                if (board_->layers[drawing.layer].role == LayerRole::outline) {
                    digests.push_back(of(drawing.shape)); // The pen cuts nothing.
                }
            }
        };
        add(board_->drawings);
        for (const Part& part : board_->parts) {
            add(part.drawings);
        }
        return digests;
    }
    [[nodiscard]] std::vector<Digest> tracks() const { return outer(board_->tracks, &Track::path); }
    [[nodiscard]] std::vector<Digest> vias() const {
        return all(board_->vias, [&](const Via& via) {
            return drawn(drawn(of(via.position), via.diameter, via.first_layer), via.drill,
                         via.last_layer);
        });
    }
    [[nodiscard]] std::vector<Digest> zones() const { return outer(board_->zones, &Zone::area); }
    /// Those on layers that every run reads and that are made.
    [[nodiscard]] std::vector<Digest> drawings() const {
        std::vector<Digest> digests;
        for (const Drawing& drawing : board_->drawings) {
            const Layer& layer = board_->layers[drawing.layer];
            if (layer.role == LayerRole::silkscreen ||
                (layer.role == LayerRole::copper && layer.side != Side::inner)) {
                digests.push_back(drawn(of(drawing.shape), drawing.width, drawing.layer));
            }
        }
        return digests;
    }

private:
    template <typename Item, typename Digesting>
    static std::vector<Digest> all(const std::vector<Item>& items, const Digesting& digest) {
        std::vector<Digest> digests(items.size());
        std::ranges::transform(items, digests.begin(), digest);
        return digests;
    }
    /// Whether a board has its inner copper depends on the run's writers.
    template <typename Item, typename Form>
    [[nodiscard]] std::vector<Digest> outer(const std::vector<Item>& items,
                                            Form Item::*form) const {
        std::vector<Digest> digests;
        for (const Item& item : items) {
            if (board_->layers[item.layer].side != Side::inner) {
                digests.push_back(drawn(of(item.*form), item.width, item.layer));
            }
        }
        return digests;
    }
    [[nodiscard]] Digest drawn(Digest shape, double width, LayerId layer) const {
        return chained(chained(shape, of(width)), layers_[layer]);
    }

    /// As Revisions::step_of, without its divisions.
    [[nodiscard]] Digest of(double length) const {
        return static_cast<Digest>(
            static_cast<std::int64_t>(std::floor(length * steps_per_unit_ + Revisions::step_edge)));
    }
    [[nodiscard]] Digest of(Point point) const { return chained(of(point.x), of(point.y)); }
    [[nodiscard]] Digest of(const Segment& line) const { return of(line.start) + of(line.end); }
    [[nodiscard]] Digest of(const Arc& arc) const {
        return chained(of(start_of(arc)) + of(end_of(arc)),
                       of(point_at(arc, arc.start_angle + arc.sweep / 2)));
    }
    [[nodiscard]] Digest of(const Circle& circle) const {
        return chained(of(circle.centre), of(circle.radius));
    }
    [[nodiscard]] Digest of(const Curve& curve) const {
        return chained(of(curve.start) + of(curve.end),
                       of(curve.first_control) + of(curve.second_control));
    }
    [[nodiscard]] Digest of(const Polyline& line) const { return of(line.points); }
    [[nodiscard]] Digest of(const Polygon& polygon) const { return of(polygon.rings); }
    [[nodiscard]] Digest of(const Text& text) const {
        return chained(chained(std::hash<std::string>()(text.content), of(text.size.height)),
                       chained(of(text.position), of(direction(text.angle))));
    }
    template <typename Item>
    [[nodiscard]] Digest of(const std::vector<Item>& items) const {
        Digest sum = 0;
        for (const Item& item : items) {
            sum += of(item);
        }
        return sum;
    }
    template <typename... Kinds>
    [[nodiscard]] Digest of(const std::variant<Kinds...>& shape) const {
        return std::visit([this](const auto& held) { return this->of(held); }, shape);
    }

    const Board* board_;
    double steps_per_unit_;
    std::vector<Digest> layers_;
};

ChangedArtwork count_changes(std::string what, std::vector<Digest> before,
                             std::vector<Digest> now) {
    std::size_t common = now.size();
    if (before != now) {
        std::ranges::sort(before);
        std::ranges::sort(now);
        std::vector<Digest> both;
        std::ranges::set_intersection(before, now, std::back_inserter(both));
        common = both.size();
    }
    return {std::move(what), static_cast<std::uint32_t>(now.size() - common),
            static_cast<std::uint32_t>(before.size() - common)};
}

} // namespace

std::vector<ChangedArtwork> compare_artwork(const Revisions& boards) {
    const Digester before(boards, boards.before);
    const Digester now(boards, boards.now);
    std::vector<ChangedArtwork> changes{
        count_changes("outline", before.outline(), now.outline()),
        count_changes("tracks", before.tracks(), now.tracks()),
        count_changes("vias", before.vias(), now.vias()),
        count_changes("zones", before.zones(), now.zones()),
        count_changes("drawings", before.drawings(), now.drawings()),
    };
    std::erase_if(changes,
                  [](const ChangedArtwork& sort) { return sort.added == 0 && sort.removed == 0; });
    return changes;
}

} // namespace pcbx::compare
