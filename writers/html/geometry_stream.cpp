#include "geometry_stream.h"

#include "number_stream.h"
#include "track_chains.h"

#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/units.h>

#include <array>
#include <optional>
#include <unordered_map>

namespace pcbx::html {
namespace {

// A figure begins with one of these kinds, plus any of the traits.
namespace figure {
constexpr int line = 1;
constexpr int arc = 2;
constexpr int circle = 3;
constexpr int curve = 4;
constexpr int polygon = 5;
constexpr int text = 6;
constexpr int pour = 7; ///< A polygon that is only read once it is drawn.

constexpr int filled = 8;
constexpr int lettering = 16;
constexpr int reference = 32;
constexpr int value = 64;
} // namespace figure

constexpr int end_of_list = 0;

/// In millimetres. Browsers misplace larger arcs, since they draw in single precision.
constexpr double largest_arc_radius = 1000;

/// The first flag is the lowest bit.
constexpr int bits_of(std::initializer_list<bool> flags) {
    int bits = 0;
    int weight = 1;
    for (const bool flag : flags) {
        bits += flag ? weight : 0;
        weight *= 2;
    }
    return bits;
}

struct LayerContent {
    std::vector<const Drawing*> drawings;
    std::vector<const Track*> tracks;
    std::vector<const Zone*> zones;
};

std::vector<LayerContent> content_by_layer(const Board& board, bool with_tracks) {
    std::vector<LayerContent> layers(board.layers.size());
    const auto deal = [&layers](const auto& items, auto list) {
        for (const auto& item : items) {
            (layers.at(item.layer).*list).push_back(&item);
        }
    };
    for (const Part& part : board.parts) {
        deal(part.drawings, &LayerContent::drawings);
    }
    deal(board.drawings, &LayerContent::drawings);
    if (with_tracks) {
        deal(board.tracks, &LayerContent::tracks);
        deal(board.zones, &LayerContent::zones);
    }
    return layers;
}

class GeometryEncoder {
public:
    GeometryEncoder(const Board& board, const Options& options)
        : board_(&board), with_tracks_(options.flag("include-tracks")),
          with_nets_(options.flag("include-nets")), out_(millimetres_in(board.unit) * 1000) {}

    Geometry encode(Context& context) {
        const Box bounds = board_bounds(*board_);
        out_.point(bounds.min);
        out_.point(bounds.max);
        rings(board_body(*board_, context));
        for (const LayerContent& layer : content_by_layer(*board_, with_tracks_)) {
            out_.skippable([&] { list(layer.drawings); });
            out_.skippable([&] { list(chain_segments(layer.tracks), layer.tracks); });
            out_.skippable([&] { list(layer.zones); });
        }
        for (const Part& part : board_->parts) {
            put(part);
        }
        list(std::span(board_->vias).first(with_tracks_ ? board_->vias.size() : 0));
        if (out_.dropped() != 0) {
            context.warn("left out of the page, for a size or position beyond a kilometre: " +
                         std::to_string(out_.dropped()) + " of the board's shapes");
        }
        geometry_.bytes = out_.take_bytes();
        return std::move(geometry_);
    }

private:
    struct Style {
        int traits = 0;
        NetId net = no_net;
        double width = 0;
    };

    /// Makes one list of them all.
    template <typename... Ranges>
    void list(const Ranges&... ranges) {
        const auto put_all = [this](const auto& items) {
            for (const auto& item : items) {
                out_.whole_or_nothing([&] { put(item); });
            }
        };
        (put_all(ranges), ...);
        out_.integer(end_of_list);
    }

    void net(NetId id) { out_.index(with_nets_ ? id : no_net); }

    void rings(const std::vector<Ring>& all) {
        out_.index(all.size());
        for (const Ring& ring : all) {
            out_.points(ring);
        }
    }

    void begin(int kind, const Style& style) {
        out_.integer(kind + style.traits);
        net(style.net);
        out_.length(style.width);
    }

    void shape(const Segment& segment, const Style& style) {
        begin(figure::line, style);
        out_.points({{segment.start, segment.end}});
    }

    void shape(const Polyline& line, const Style& style) {
        begin(figure::line, style);
        out_.points(line.points);
    }

    void shape(const Arc& arc, const Style& style) {
        if (arc.radius * millimetres_in(board_->unit) > largest_arc_radius) {
            Polyline line;
            flatten(arc, line.points, flattening_tolerance / millimetres_in(board_->unit));
            shape(line, style);
            return;
        }
        begin(figure::arc, style);
        out_.point(arc.centre);
        out_.length(arc.radius);
        // Finer than other angles: a shallow arc's ends are far from its centre.
        out_.thousandths(std::fmod(arc.start_angle, 360) * 1000);
        out_.thousandths(arc.sweep * 1000);
    }

    void shape(const Circle& circle, const Style& style) {
        begin(figure::circle, style);
        out_.point(circle.centre);
        out_.length(circle.radius);
    }

    void shape(const Curve& curve, const Style& style) {
        begin(figure::curve, style);
        out_.points({{curve.start, curve.first_control, curve.second_control, curve.end}});
    }

    void shape(const Polygon& polygon, const Style& style) {
        begin(figure::polygon, style);
        rings(polygon.rings);
    }

    void shape(const Text& text, Style style) {
        style.traits = figure::lettering +
                       (text.role == TextRole::reference ? figure::reference : 0) +
                       (text.role == TextRole::value ? figure::value : 0);
        if (!has_own_glyphs(text)) {
            letters(text, style);
            return;
        }
        for (const Polyline& stroke : text.strokes) {
            shape(stroke, style);
        }
        if (!text.outline.rings.empty()) {
            shape(text.outline, {style.traits + figure::filled, style.net, 0});
        }
    }

    void letters(const Text& text, const Style& style) {
        const TextLayout layout = lay_out(text);
        begin(figure::text, style);
        out_.point(text.position);
        out_.angle(text.angle);
        out_.size(text.size);
        out_.integer(bits_of({text.mirrored}));
        out_.thousandths(text.italic ? italic_slant : 0);
        out_.index(layout.letters.size());
        for (const TextLayout::Letter& letter : layout.letters) {
            geometry_.characters.insert(letter.character);
            out_.index(letter.character);
            out_.vector(letter.origin);
            out_.thousandths(letter.scale);
        }
        for (Segment overbar : layout.overbars) {
            placement_of(text).apply(overbar);
            shape(overbar, style);
        }
    }

    void put(const Drawing* drawing) {
        const Style style{drawing->filled ? figure::filled : 0, drawing->net, drawing->width};
        std::visit([&](const auto& form) { shape(form, style); }, drawing->shape);
    }

    void put(const TrackChain& chain) { shape(chain.line, {0, chain.net, chain.width}); }

    /// A straight track is in a chain.
    void put(const Track* track) {
        if (const auto* arc = std::get_if<Arc>(&track->path)) {
            shape(*arc, {0, track->net, track->width});
        }
    }

    void put(const Zone* zone) {
        Box box;
        for (const Ring& ring : zone->area.rings) {
            for (const Point point : ring) {
                extend(box, point);
            }
        }
        if (box.empty()) {
            return;
        }
        begin(figure::pour, {zone->filled ? figure::filled : 0, zone->net, zone->width});
        out_.points({{box.min, box.max}});
        out_.skippable([&] { rings(zone->area.rings); });
    }

    void put(const Land& land) {
        out_.integer(bits_of({land.front, land.back, land.inner}));
        out_.integer(static_cast<int>(land.form));
        out_.size(land.size);
        out_.vector(land.offset);
        out_.length(land.corner_radius);
        out_.integer(land.chamfered);
        out_.length(land.chamfer);
        out_.index(land.outline.rings.size());
        for (const Ring& ring : land.outline.rings) {
            out_.index(ring.size());
            for (const Point point : ring) {
                out_.vector(point);
            }
        }
    }

    /// A board has thousands of pads, but few shapes of them.
    void stack(std::span<const Land> lands, const std::optional<Hole>& hole) {
        out_.recurring([&] {
            out_.index(lands.size());
            for (const Land& land : lands) {
                put(land);
            }
            out_.integer(bits_of({hole.has_value()}));
            if (hole) {
                out_.integer(static_cast<int>(hole->form));
                out_.size(hole->size);
                out_.angle(hole->angle);
            }
        });
    }

    void put(const Via& via) {
        const Land land{.front = board_->layers.at(via.first_layer).side == Side::front,
                        .inner = true,
                        .back = board_->layers.at(via.last_layer).side == Side::back,
                        .form = via.form == LandForm::rectangle ? via.form : LandForm::circle,
                        .size = {via.diameter, via.diameter}};
        out_.integer(bits_of({true, false, via.tented_front, via.tented_back}));
        out_.point(via.position);
        out_.angle(via.angle);
        net(via.net);
        stack({&land, 1}, Hole{.size = {via.drill, via.drill}});
    }

    void put(const Pad& pad) {
        const auto [number, is_new] =
            number_index_.try_emplace(pad.number, geometry_.pad_numbers.size());
        if (is_new) {
            geometry_.pad_numbers.emplace_back(pad.number);
        }
        out_.integer(bits_of({true, pad.first_pin}));
        out_.point(pad.position);
        out_.angle(pad.angle);
        net(pad.net);
        out_.index(number->second);
        stack(pad.lands, pad.hole);
    }

    void put(const Part& part) {
        const Box bounds = part.bounds.empty() ? fitted_bounds(part) : part.bounds;
        out_.point(part.position);
        out_.angle(part.angle);
        out_.vector(bounds.min);
        out_.vector(bounds.max);
        list(part.pads);
        // These light up with the part. Their layers hold them too.
        for (const Drawing& drawing : part.drawings) {
            if (board_->layers.at(drawing.layer).role == LayerRole::copper) {
                out_.index(drawing.layer + std::size_t{1});
                list(std::array{&drawing});
            }
        }
        out_.integer(end_of_list);
    }

    const Board* board_;
    bool with_tracks_;
    bool with_nets_;
    NumberStream out_;
    Geometry geometry_;
    std::unordered_map<std::string_view, std::size_t> number_index_;
};

} // namespace

Geometry encode_geometry(const Board& board, Context& context) {
    return GeometryEncoder(board, context.options()).encode(context);
}

} // namespace pcbx::html
