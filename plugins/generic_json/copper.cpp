#include "copper.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace pcbx::generic_json {
namespace {

/// Calls `read` with each item of the member's "F" list and then its "B" list, and their layer.
template <typename Read>
void for_each_on_copper(JsonNode pcbdata, std::string_view member, Reading& reading, Read read) {
    const auto sides = pcbdata.find(member);
    if (!sides) {
        return;
    }
    for (const Side side : {Side::front, Side::back}) {
        const LayerId layer = reading.layer(LayerRole::copper, side);
        if (const auto items = sides->find(side == Side::front ? "F" : "B")) {
            for (const JsonNode item : *items) {
                read(item, layer);
            }
        }
    }
    for (const auto& [name, items] : sides->members()) {
        if (name != "F" && name != "B") {
            reading.skip("unknown layer(s)", name);
        }
    }
}

/// The format has a via as a track of no length on each side, with a `drillsize` unless tented.
class ViaMatcher {
public:
    explicit ViaMatcher(LayerId front) : front_(front) {}

    /// Those on the front must come first.
    void add(const Track& dot, std::optional<double> drill) {
        const Point at = std::get<Segment>(dot.path).start;
        const Key key{at.x, at.y, dot.width, dot.net};
        const bool on_front = dot.layer == front_;
        std::size_t index = vias_.size();
        if (const auto twin = unmatched_.find(key); !on_front && twin != unmatched_.end()) {
            index = twin->second;
            unmatched_.erase(twin);
        } else {
            vias_.push_back({at, dot.width, 0, dot.layer, dot.layer, dot.net, true, true});
            if (on_front) {
                unmatched_.emplace(key, index);
            }
        }
        Via& via = vias_[index];
        via.last_layer = dot.layer;
        via.drill = drill.value_or(via.drill);
        (on_front ? via.tented_front : via.tented_back) = !drill;
    }

    void add_to(Board& board) const {
        for (const Via& via : vias_) {
            if (via.first_layer == via.last_layer && via.tented_front && via.tented_back) {
                board.tracks.push_back(
                    {Segment{via.position, via.position}, via.diameter, via.first_layer, via.net});
            } else {
                board.vias.push_back(via);
            }
        }
    }

private:
    using Key = std::tuple<double, double, double, NetId>;

    LayerId front_;
    std::vector<Via> vias_;
    std::multimap<Key, std::size_t> unmatched_;
};

/// Generic JSON has no zone `width`, so a zone drawn with a pen is written twice: widened in
/// `svgpath` and as it was in `polygons`. The pen is then the margin between the two.
void recover_pen(Zone& zone, Polygon bare) {
    const Box outer = bounds_of(Drawing{.shape = zone.area});
    const Box inner = bounds_of(Drawing{.shape = bare});
    const auto [least, most] = std::minmax({inner.min.x - outer.min.x, inner.min.y - outer.min.y,
                                            outer.max.x - inner.max.x, outer.max.y - inner.max.y});
    constexpr double tolerance = 3 * flattening_tolerance;
    if (!outer.empty() && !inner.empty() && least > tolerance && most - least < tolerance) {
        zone.area = std::move(bare);
        zone.width = 2 * most;
    }
}

Zone zone_from(JsonNode item, LayerId layer, Reading& reading) {
    Zone zone{reading.area(item), reading.size(item, "width"), layer, reading.net(item)};
    if (const auto polygons = item.find("polygons");
        polygons && item.find("svgpath") && !item.find("width") && !item.find("fillrule")) {
        recover_pen(zone, {reading.rings(*polygons)});
    }
    return zone;
}

} // namespace

void read_copper(JsonNode pcbdata, Reading& reading) {
    Board& board = reading.board();
    ViaMatcher vias(reading.layer(LayerRole::copper, Side::front));
    for_each_on_copper(pcbdata, "tracks", reading, [&](JsonNode item, LayerId layer) {
        Track track{.width = reading.size(item, "width"), .layer = layer, .net = reading.net(item)};
        if (item.find("radius")) {
            track.path = reading.arc(item, "center");
        } else {
            const Segment segment{reading.point(item["start"]), reading.point(item["end"])};
            track.path = segment;
            if (segment.start == segment.end) {
                vias.add(track, item.find("drillsize")
                                    ? std::optional(reading.size(item, "drillsize"))
                                    : std::nullopt);
                return;
            }
        }
        board.tracks.push_back(track);
    });
    vias.add_to(board);

    for_each_on_copper(pcbdata, "zones", reading, [&](JsonNode item, LayerId layer) {
        board.zones.push_back(zone_from(item, layer, reading));
    });
}

} // namespace pcbx::generic_json
