#include "geometry_stream.h"

#include "number_stream.h"

#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/units.h>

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
        for (const Part& part : board_->parts) {
            put(part);
        }
        list(board_->drawings);
        list(board_->tracks, with_tracks_);
        list(board_->zones, with_tracks_);
        list(board_->vias, with_tracks_);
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
        LayerId layer = 0;
        NetId net = no_net;
        double width = 0;
    };

    template <typename Item>
    void list(const std::vector<Item>& items, bool wanted = true) {
        for (const Item& item : std::span(items).first(wanted ? items.size() : 0)) {
            out_.whole_or_nothing([&] { put(item); });
        }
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
        out_.index(style.layer);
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
            shape(text.outline, {style.traits + figure::filled, style.layer, style.net, 0});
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

    void put(const Drawing& drawing) {
        const Style style{drawing.filled ? figure::filled : 0, drawing.layer, drawing.net,
                          drawing.width};
        std::visit([&](const auto& form) { shape(form, style); }, drawing.shape);
    }

    void put(const Track& track) {
        const Style style{0, track.layer, track.net, track.width};
        std::visit([&](const auto& form) { shape(form, style); }, track.path);
    }

    void put(const Zone& zone) {
        Box box;
        for (const Ring& ring : zone.area.rings) {
            for (const Point point : ring) {
                extend(box, point);
            }
        }
        if (box.empty()) {
            return;
        }
        begin(figure::pour, {zone.filled ? figure::filled : 0, zone.layer, zone.net, zone.width});
        out_.points({{box.min, box.max}});
        out_.skippable([&] { rings(zone.area.rings); });
    }

    void put(const Via& via) {
        out_.integer(
            bits_of({true, via.tented_front, via.tented_back, via.form == LandForm::rectangle}));
        out_.point(via.position);
        out_.angle(via.angle);
        net(via.net);
        out_.length(via.diameter);
        out_.length(via.drill);
        out_.index(via.first_layer);
        out_.index(via.last_layer);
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

    void put(const Pad& pad) {
        const auto [number, is_new] =
            number_index_.try_emplace(pad.number, geometry_.pad_numbers.size());
        if (is_new) {
            geometry_.pad_numbers.emplace_back(pad.number);
        }
        out_.integer(bits_of({true, pad.first_pin, pad.hole.has_value()}));
        out_.point(pad.position);
        out_.angle(pad.angle);
        net(pad.net);
        out_.index(number->second);
        out_.index(pad.lands.size());
        for (const Land& land : pad.lands) {
            put(land);
        }
        if (pad.hole) {
            out_.integer(static_cast<int>(pad.hole->form));
            out_.size(pad.hole->size);
            out_.angle(pad.hole->angle);
        }
    }

    void put(const Part& part) {
        const Box bounds = part.bounds.empty() ? fitted_bounds(part) : part.bounds;
        out_.point(part.position);
        out_.angle(part.angle);
        out_.vector(bounds.min);
        out_.vector(bounds.max);
        list(part.pads);
        list(part.drawings);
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
