#include "copper.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/tracing.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>

namespace pcbx::tracing {
namespace {

using spatial::Region;

template <typename Item, typename BoxOf>
std::vector<Box> boxes_by(const std::vector<Item>& items, BoxOf box_of_item) {
    std::vector<Box> boxes(items.size());
    std::ranges::transform(items, boxes.begin(), box_of_item);
    return boxes;
}

/// A flood from all that has a net at once. What it reaches leaves the tree, so that a heap of
/// copper in one place is looked at once and not once for each pair.
class Tracer {
public:
    Tracer(Board& board, const TracingRules& rules, Context& context)
        : board_(board), rules_(rules), context_(context),
          copper_(copper_of(board, rules, context)),
          budget_(20'000'000 + 1000 * copper_.conductors.size()),
          unreached_(boxes_by(copper_.strokes,
                              [](const LayerStroke& piece) { return box_of(piece.stroke); })),
          nets_(copper_.conductors.size()), contacts_(copper_.conductors.size()) {}

    /// False if it gave up.
    bool run() {
        find_area_contacts();
        for (std::size_t i = 0; i < nets_.size(); ++i) {
            if (const NetId net = *copper_.conductors[i].net; net != no_net) {
                settle(i, net);
            }
        }
        flood();
        if (rules_.adds_nets) {
            add_nets();
        }
        for (std::size_t i = 0; i < nets_.size(); ++i) {
            if (rules_.adds_nets || kind_of(i) != CopperItem::Kind::pad) {
                *copper_.conductors[i].net = nets_[i];
            }
        }
        return within_budget();
    }

private:
    [[nodiscard]] bool within_budget() const { return steps_ < budget_; }
    [[nodiscard]] CopperItem::Kind kind_of(std::size_t conductor) const {
        return copper_.conductors[conductor].item.kind;
    }

    [[nodiscard]] bool would_join(std::size_t conductor, std::size_t other) const {
        const CopperItem& item = copper_.conductors[conductor].item;
        return item.kind != CopperItem::Kind::zone || board_.zones[item.index].filled ||
               rules_.unfilled_zone_joins(item.index, copper_.conductors[other].item);
    }

    template <typename Piece>
    [[nodiscard]] bool may_join(const LayerArea& area, const Piece& other) const {
        return area.layers.meets(other.layers) && area.conductor != other.conductor &&
               within_budget() && would_join(area.conductor, other.conductor) &&
               would_join(other.conductor, area.conductor);
    }

    void find_area_contacts() {
        const std::vector<Box> boxes = boxes_by(copper_.areas, [](const LayerArea& area) {
            return inflated(box_around(area.polygon->rings), area.radius + flattening_tolerance);
        });
        BoxTree areas(boxes);
        for (std::size_t i = 0; i < boxes.size() && within_budget(); ++i) {
            const std::size_t conductor = copper_.areas[i].conductor;
            std::vector<std::size_t> touched = touched_by_area(i, boxes, areas);
            std::ranges::sort(touched);
            touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
            context_.charge_geometry(touched.size() * 2 * sizeof(std::size_t));
            for (const std::size_t other : touched) {
                contacts_[conductor].push_back(other);
                contacts_[other].push_back(conductor);
            }
        }
    }

    /// Of two areas, the one with the larger box looks for the other's edges on its own.
    std::vector<std::size_t> touched_by_area(std::size_t own, const std::vector<Box>& boxes,
                                             BoxTree& areas) {
        const LayerArea& area = copper_.areas[own];
        Region region(*area.polygon, area.radius);
        budget_ += 200 * region.edges().size();
        std::vector<std::size_t> touched;
        std::vector<Point> points; // Of what touches no edge, and so is all inside or all outside.
        std::vector<std::size_t> owners;
        unreached_.search(boxes[own], steps_, [&](std::size_t index) {
            const LayerStroke& other = copper_.strokes[index];
            if (!may_join(area, other)) {
                return false;
            }
            if (region.edge_touches(other.stroke, steps_)) {
                touched.push_back(other.conductor);
            } else {
                points.push_back(other.stroke.path.start);
                owners.push_back(other.conductor);
            }
            return false;
        });
        const auto rank = [&](std::size_t index) {
            const Point size = boxes[index].max - boxes[index].min;
            return std::pair(size.x + size.y, index);
        };
        areas.search(boxes[own], steps_, [&](std::size_t index) {
            const LayerArea& other = copper_.areas[index];
            if (rank(index) > rank(own) || !may_join(area, other)) {
                return false;
            }
            for (const Ring& ring : other.polygon->rings) {
                if (ring_touches(ring, other.radius, region)) {
                    touched.push_back(other.conductor);
                    break;
                }
                if (!ring.empty()) {
                    points.push_back(ring.front());
                    owners.push_back(other.conductor);
                }
            }
            return false;
        });
        const std::vector<bool> inside = region.covers(points, steps_);
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (inside[i]) {
                touched.push_back(owners[i]);
            }
        }
        return touched;
    }

    bool ring_touches(const Ring& ring, double radius, Region& region) {
        for (std::size_t i = 0; i < ring.size() && within_budget(); ++i) {
            if (region.edge_touches({{ring[i], ring[(i + 1) % ring.size()]}, radius}, steps_)) {
                return true;
            }
        }
        return false;
    }

    void settle(std::size_t conductor, NetId net) {
        nets_[conductor] = net;
        queue_.push_back(conductor);
        ++settled_;
    }

    void reach(std::size_t conductor, NetId net) {
        if (nets_[conductor] != no_net) {
            return;
        }
        if (kind_of(conductor) == CopperItem::Kind::zone) {
            ++votes_[conductor][net];
        } else {
            settle(conductor, net);
        }
    }

    /// Zones wait for the tracks, so that one stray contact does not name a whole plane.
    void flood() {
        while (!queue_.empty()) {
            for (std::size_t next = 0; next < queue_.size() && within_budget(); ++next) {
                spread_from(queue_[next]);
            }
            queue_.clear();
            for (const auto& [zone, votes] : std::exchange(votes_, {})) {
                settle(zone,
                       std::ranges::max_element(votes, {}, &Votes::value_type::second)->first);
            }
        }
    }

    void spread_from(std::size_t conductor) {
        const NetId net = nets_[conductor];
        for (const std::size_t other : contacts_[conductor]) {
            reach(other, net);
        }
        const Conductor& whole = copper_.conductors[conductor];
        for (std::size_t i = whole.first_stroke; i < whole.end_stroke; ++i) {
            const LayerStroke& from = copper_.strokes[i];
            unreached_.search(box_of(from.stroke), steps_, [&](std::size_t index) {
                const LayerStroke& to = copper_.strokes[index];
                if (nets_[to.conductor] == no_net && to.layers.meets(from.layers) &&
                    touch(from.stroke, to.stroke)) {
                    settle(to.conductor, net);
                }
                return nets_[to.conductor] != no_net;
            });
        }
    }

    void add_nets() {
        const std::set<std::string> taken(board_.nets.begin(), board_.nets.end());
        std::size_t number = 0;
        for (std::size_t i = 0; i < nets_.size() && kind_of(i) == CopperItem::Kind::pad; ++i) {
            if (nets_[i] != no_net) {
                continue;
            }
            settled_ = 0;
            settle(i, static_cast<NetId>(board_.nets.size()));
            flood();
            if (settled_ == 1) {
                nets_[i] = no_net;
                continue;
            }
            std::string& name = board_.nets.emplace_back();
            while (name.empty() || taken.contains(name)) {
                name = "N$" + std::to_string(++number);
            }
        }
    }

    using Votes = std::map<NetId, std::size_t>;

    Board& board_;
    const TracingRules& rules_;
    Context& context_;
    Copper copper_;
    /// Far above what a real board takes; it keeps a contrived one from taking quadratic time.
    std::uint64_t budget_;
    std::uint64_t steps_ = 0;
    BoxTree unreached_;                              ///< Of the strokes.
    std::vector<NetId> nets_;                        ///< By conductor.
    std::vector<std::vector<std::size_t>> contacts_; ///< By conductor: those made by areas.
    std::map<std::size_t, Votes> votes_;             ///< Of the zones that have been reached.
    std::vector<std::size_t> queue_;
    std::size_t settled_ = 0;
};

} // namespace
} // namespace pcbx::tracing

namespace pcbx {

void trace_nets(Board& board, Context& context, const TracingRules& rules) {
    if (!tracing::Tracer(board, rules, context).run()) {
        context.warn_as("untraced-nets",
                        "the copper overlaps too densely to trace in full; some tracks, vias and "
                        "polygons have no net");
    }
}

} // namespace pcbx
