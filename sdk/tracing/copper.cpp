#include "copper.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/pads.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcbx::tracing {
namespace {

using spatial::Stroke;

/// For any land but a custom or a chamfered one.
Stroke stroke_of(const Land& land, Point position, double angle) {
    const Point half{land.size.width / 2,
                     (land.form == LandForm::circle ? land.size.width : land.size.height) / 2};
    const double roundest = std::min(half.x, half.y);
    const double radius =
        land.form == LandForm::rectangle ? std::min(land.corner_radius, roundest) : roundest;
    Point along = direction(angle) * (half.x - radius);
    Point aside = direction(angle + 90) * (half.y - radius);
    if (half.y > half.x) {
        std::swap(along, aside);
    }
    const Point centre = Placement(position, angle)(land.offset);
    return {{centre - along, centre + along}, radius, aside};
}

class Gatherer {
public:
    Gatherer(Board& board, const TracingRules& rules, Context& context)
        : board_(board), rules_(rules), context_(context) {
        bool first = true;
        for (LayerId id = 0; id < board.layers.size(); ++id) {
            if (board.layers[id].role == LayerRole::copper) {
                stack_ = {std::exchange(first, false) ? id : stack_.first, id};
            }
        }
    }

    Copper gather() {
        for (std::size_t i = 0; i < board_.parts.size(); ++i) {
            for (std::size_t n = 0; n < board_.parts[i].pads.size(); ++n) {
                Pad& pad = board_.parts[i].pads[n];
                begin({CopperItem::Kind::pad, i, n}, pad.net);
                add_pad(pad);
            }
        }
        for (std::size_t i = 0; i < board_.tracks.size(); ++i) {
            begin({CopperItem::Kind::track, i}, board_.tracks[i].net);
            add_track(board_.tracks[i]);
        }
        for (std::size_t i = 0; i < board_.vias.size(); ++i) {
            begin({CopperItem::Kind::via, i}, board_.vias[i].net);
            add_via(board_.vias[i]);
        }
        for (std::size_t i = 0; i < board_.zones.size(); ++i) {
            Zone& zone = board_.zones[i];
            if (zone.filled || rules_.unfilled_zone_joins) {
                begin({CopperItem::Kind::zone, i}, zone.net);
                add_area(zone.area, zone.width / 2, {zone.layer, zone.layer});
            }
        }
        return std::move(copper_);
    }

private:
    void begin(CopperItem item, NetId& net) {
        copper_.conductors.push_back({item, &net, copper_.strokes.size(), copper_.strokes.size()});
    }

    void add_stroke(const Stroke& stroke, LayerRange layers) {
        copper_.strokes.push_back({stroke, layers, copper_.conductors.size() - 1});
        ++copper_.conductors.back().end_stroke;
    }

    void add_area(const Polygon& polygon, double radius, LayerRange layers) {
        copper_.areas.push_back({&polygon, radius, layers, copper_.conductors.size() - 1});
    }

    [[nodiscard]] std::vector<LayerRange> layers_of(const Land& land) const {
        std::vector<LayerRange> ranges;
        if (land.inner && stack_.first + 1 < stack_.last) {
            ranges.push_back({stack_.first + 1, stack_.last - 1});
        }
        if (land.front && land.back && (land.inner || stack_.first + 1 >= stack_.last)) {
            return {stack_};
        }
        if (land.front) {
            ranges.push_back({stack_.first, stack_.first});
        }
        if (land.back) {
            ranges.push_back({stack_.last, stack_.last});
        }
        return ranges;
    }

    void add_pad(const Pad& pad) {
        for (const Land& land : pad.lands) {
            if (land.form != LandForm::custom && land.chamfered == 0) {
                for (const LayerRange layers : layers_of(land)) {
                    add_stroke(stroke_of(land, pad.position, pad.angle), layers);
                }
                continue;
            }
            Polygon& outline = copper_.pad_outlines.emplace_back(outline_of(land));
            Placement(pad.position, pad.angle).apply(outline);
            for (const LayerRange layers : layers_of(land)) {
                add_area(outline, 0, layers);
            }
        }
        if (pad.hole && pad.hole->plated) {
            add_stroke(stroke_of(land_like(*pad.hole), pad.position, pad.angle + pad.hole->angle),
                       stack_);
        }
    }

    void add_via(const Via& via) {
        const Stroke land = stroke_of({.form = via.form, .size = {via.diameter, via.diameter}},
                                      via.position, via.angle);
        if (!rules_.bare_inner_vias) {
            add_stroke(land, {via.first_layer, via.last_layer});
            return;
        }
        add_stroke({{via.position, via.position}, via.drill / 2},
                   {via.first_layer, via.last_layer});
        for (const LayerId end : {via.first_layer, via.last_layer}) {
            add_stroke(land, {end, end});
        }
    }

    void add_track(const Track& track) {
        if (const auto* segment = std::get_if<Segment>(&track.path)) {
            add_in_short_pieces(*segment, track);
            return;
        }
        std::vector<Point> points;
        flatten(std::get<Arc>(track.path), points);
        context_.charge_geometry(points.size() * sizeof(LayerStroke));
        for (std::size_t i = 1; i < points.size(); ++i) {
            add_in_short_pieces({points[i - 1], points[i]}, track);
        }
    }

    /// The boxes of long diagonal tracks side by side all overlap; those of their pieces do not.
    void add_in_short_pieces(const Segment& path, const Track& track) {
        constexpr double widest_box = 2;
        constexpr double most_pieces = 64;
        const Point along = path.end - path.start;
        const double across = std::min(std::abs(along.x), std::abs(along.y));
        const int pieces = static_cast<int>(std::clamp(across / widest_box, 1.0, most_pieces));
        if (pieces > 1) {
            context_.charge_geometry(pieces * sizeof(LayerStroke));
        }
        const Point step = along * (1.0 / pieces);
        for (int n = 0; n < pieces; ++n) {
            add_stroke({{path.start + step * n, path.start + step * (n + 1)}, track.width / 2},
                       {track.layer, track.layer});
        }
    }

    Board& board_;
    const TracingRules& rules_;
    Context& context_;
    LayerRange stack_;
    Copper copper_;
};

} // namespace

Copper copper_of(Board& board, const TracingRules& rules, Context& context) {
    return Gatherer(board, rules, context).gather();
}

} // namespace pcbx::tracing
