#include "convert/tracing.h"

#include "convert/box_tree.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace pcbx::geda {
namespace {

/// The boxes of long diagonal tracks side by side all overlap; those of their pieces do not.
std::vector<Conductor> in_short_pieces(std::vector<Conductor> conductors, Context& context) {
    constexpr double widest_box = 2;
    constexpr double most_pieces = 64;
    const std::size_t whole = conductors.size();
    for (std::size_t i = 0; i < whole; ++i) {
        const Segment path = conductors[i].stroke.path;
        const Point along = path.end - path.start;
        const double across = std::min(std::abs(along.x), std::abs(along.y));
        const int pieces = static_cast<int>(std::clamp(across / widest_box, 1.0, most_pieces));
        if (pieces == 1) {
            continue;
        }
        context.charge_geometry(pieces * sizeof(Conductor));
        const Point step = along * (1.0 / pieces);
        conductors[i].stroke.path.end = path.start + step;
        for (int n = 1; n < pieces; ++n) {
            Conductor piece = conductors[i];
            piece.stroke.path = {path.start + step * n, path.start + step * (n + 1)};
            conductors.push_back(piece);
        }
    }
    return conductors;
}

template <typename Item, typename BoxOf>
BoxTree tree_of(const std::vector<Item>& items, BoxOf box_of_item) {
    std::vector<Box> boxes(items.size());
    std::ranges::transform(items, boxes.begin(), box_of_item);
    return BoxTree(boxes);
}

/// A flood from all pads at once. What it reaches leaves the tree, so that a heap of copper in one
/// place is looked at once and not once for each pair.
class Tracer {
public:
    Tracer(std::vector<Conductor> conductors, const std::vector<Plane>& planes, Context& context)
        : budget_(20'000'000 + 1000 * (conductors.size() + planes.size())),
          conductors_(in_short_pieces(std::move(conductors), context)), planes_(planes),
          context_(context),
          unreached_(tree_of(conductors_,
                             [](const Conductor& conductor) { return box_of(conductor.stroke); })),
          joined_planes_(conductors_.size()), contacts_(planes.size()), votes_(planes.size()) {}

    /// False if it gave up.
    bool run() {
        find_plane_contacts();
        for (std::size_t i = 0; i < conductors_.size(); ++i) {
            if (conductors_[i].net != no_net) {
                queue_.push_back(i);
            }
        }
        // Planes wait for the tracks: their drawn contour is larger than their copper, so a
        // contact with one is less certain.
        do {
            flood_conductors();
            flood_planes();
        } while (!queue_.empty() || !reached_planes_.empty());
        return within_budget();
    }

private:
    struct Contacts {
        std::vector<std::size_t> conductors;
        std::vector<std::size_t> planes;
    };

    [[nodiscard]] bool within_budget() const { return steps_ < budget_; }

    void find_plane_contacts() {
        std::vector<Region> regions;
        regions.reserve(planes_.size());
        for (const Plane& plane : planes_) {
            regions.emplace_back(plane.zone->area);
        }
        BoxTree later = tree_of(regions, [](const Region& region) { return region.box(); });
        for (std::size_t i = 0; i < planes_.size() && within_budget(); ++i) {
            const Zone& zone = *planes_[i].zone;
            Contacts& contacts = contacts_[i];
            unreached_.search(regions[i].box(), steps_, [&](std::size_t index) {
                const Conductor& other = conductors_[index];
                if (other.first_layer <= zone.layer && zone.layer <= other.last_layer &&
                    (zone.filled || (other.joins & planes_[i].layer_bit) != 0) && within_budget() &&
                    regions[i].touches(other.stroke, steps_)) {
                    contacts.conductors.push_back(index);
                    joined_planes_[index].push_back(i);
                }
                return false;
            });
            later.search(regions[i].box(), steps_, [&](std::size_t index) {
                if (index > i && planes_[index].zone->layer == zone.layer && within_budget() &&
                    regions[i].touches(regions[index], steps_)) {
                    contacts.planes.push_back(index);
                    contacts_[index].planes.push_back(i);
                }
                return index <= i;
            });
            context_.charge_geometry((contacts.conductors.size() + contacts.planes.size()) * 2 *
                                     sizeof(std::size_t));
        }
    }

    void reach(std::size_t index, NetId net) {
        Conductor& conductor = conductors_[index];
        if (conductor.net != no_net) {
            return;
        }
        conductor.net = net;
        if (conductor.result != nullptr && *conductor.result == no_net) {
            *conductor.result = net;
        }
        queue_.push_back(index);
    }

    void vote(std::size_t plane, NetId net) {
        if (planes_[plane].zone->net != no_net) {
            return;
        }
        if (votes_[plane].empty()) {
            reached_planes_.push_back(plane);
        }
        ++votes_[plane][net];
    }

    void flood_conductors() {
        for (std::size_t next = 0; next < queue_.size() && within_budget(); ++next) {
            const Conductor& from = conductors_[queue_[next]];
            for (const std::size_t plane : joined_planes_[queue_[next]]) {
                vote(plane, from.net);
            }
            unreached_.search(box_of(from.stroke), steps_, [&](std::size_t index) {
                const Conductor& to = conductors_[index];
                if (to.net == no_net && to.first_layer <= from.last_layer &&
                    from.first_layer <= to.last_layer && touch(from.stroke, to.stroke)) {
                    reach(index, from.net);
                }
                return to.net != no_net;
            });
        }
        queue_.clear();
    }

    void flood_planes() {
        const std::vector<std::size_t> reached = std::exchange(reached_planes_, {});
        for (const std::size_t plane : reached) {
            planes_[plane].zone->net =
                std::ranges::max_element(votes_[plane], {}, [](const auto& votes) {
                    return votes.second;
                })->first;
        }
        for (const std::size_t plane : reached) {
            const NetId net = planes_[plane].zone->net;
            for (const std::size_t conductor : contacts_[plane].conductors) {
                reach(conductor, net);
            }
            for (const std::size_t other : contacts_[plane].planes) {
                vote(other, net);
            }
        }
    }

    /// Far above what a real board takes; it keeps a contrived one from taking quadratic time.
    std::uint64_t budget_;
    std::vector<Conductor> conductors_;
    const std::vector<Plane>& planes_;
    Context& context_;
    BoxTree unreached_;
    std::vector<std::vector<std::size_t>> joined_planes_; ///< By conductor.
    std::vector<Contacts> contacts_;                      ///< By plane.
    std::vector<std::map<NetId, std::size_t>> votes_;     ///< By plane.
    std::vector<std::size_t> queue_;
    std::vector<std::size_t> reached_planes_;
    std::uint64_t steps_ = 0;
};

} // namespace

void trace_nets(std::vector<Conductor> conductors, const std::vector<Plane>& planes,
                Context& context) {
    if (!Tracer(std::move(conductors), planes, context).run()) {
        context.warn_as("untraced-nets",
                        "the copper overlaps too densely to trace in full; some tracks, vias and "
                        "polygons have no net");
    }
}

} // namespace pcbx::geda
