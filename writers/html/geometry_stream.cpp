#include "geometry_stream.h"

#include "layer_content.h"
#include "number_stream.h"
#include "pad_runs.h"

#include <pcbx/support/body.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/units.h>

#include <array>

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
constexpr int pour = 7;   ///< A polygon that is only read once it is drawn.
constexpr int bundle = 8; ///< Lines of one width, which can be drawn without reading each.

constexpr int filled = 16;
constexpr int lettering = 32;
constexpr int reference = 64;
constexpr int value = 128;
} // namespace figure

/// In millimetres. Browsers misplace larger arcs, since they draw in single precision.
constexpr double largest_arc_radius = 1000;

class GeometryEncoder {
public:
    GeometryEncoder(const Board& board, const Options& options)
        : board_(&board), with_tracks_(options.flag("include-tracks")),
          with_nets_(options.flag("include-nets")), out_(millimetres_in(board.unit) * 1000) {}

    Geometry encode(Context& context) {
        const Box bounds = board_bounds(*board_);
        out_.point(bounds.min);
        out_.point(bounds.max);
        const std::vector<Ring> body = board_body(*board_, context);
        rings(body);
        for (LayerContent& layer : content_by_layer(*board_, body, with_tracks_)) {
            for (Artwork* artwork : {&layer.drawings, &layer.overhanging}) {
                out_.skippable(
                    [&] { list(bundled(std::move(artwork->lines), out_), artwork->others); });
            }
            out_.skippable(
                [&] { list(bundled(chain_segments(layer.tracks), out_), layer.tracks); });
            out_.skippable([&] { list(layer.zones); });
        }
        for (const Part& part : board_->parts) {
            put(part);
        }
        pads_.vias(std::span(board_->vias).first(with_tracks_ ? board_->vias.size() : 0));
        if (out_.dropped() != 0) {
            context.warn_as("left-out",
                            "left out of the page, for a size or position beyond a kilometre: " +
                                std::to_string(out_.dropped()) + " of the board's shapes");
        }
        geometry_.bytes = out_.take_bytes();
        geometry_.pad_numbers = pads_.numbers();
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

    void put(const Bundle& bundle) {
        Box box;
        for (const Line& line : bundle) {
            for (const Point point : line.points) {
                extend(box, point);
            }
        }
        begin(figure::bundle, {.width = bundle.front().width});
        out_.points({{box.min, box.max}});
        out_.skippable([&] {
            out_.index(bundle.size());
            for (const Line& line : bundle) {
                net(line.net);
                out_.points(line.points);
            }
        });
    }

    /// A straight track is in a chain.
    void put(const Track* track) {
        if (const auto* arc = std::get_if<Arc>(&track->path)) {
            shape(*arc, {0, track->net, track->width});
        }
    }

    void put(const Zone* zone) {
        const Box box = box_around(zone->area.rings);
        if (box.empty()) {
            return;
        }
        begin(figure::pour, {zone->filled ? figure::filled : 0, zone->net, zone->width});
        out_.points({{box.min, box.max}});
        out_.skippable([&] { rings(zone->area.rings); });
    }

    void put(const Part& part) {
        const Box bounds = part.bounds.empty() ? fitted_bounds(part) : part.bounds;
        out_.point(part.position);
        out_.angle(part.angle);
        out_.vector(bounds.min);
        out_.vector(bounds.max);
        pads_.pads(part.pads);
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
    PadEncoder pads_{*board_, with_nets_, out_};
};

} // namespace

Geometry encode_geometry(const Board& board, Context& context) {
    return GeometryEncoder(board, context.options()).encode(context);
}

} // namespace pcbx::html
