#include "figures.h"

#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/units.h>

#include <cmath>
#include <utility>
#include <variant>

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

} // namespace

FigureEncoder::FigureEncoder(const Board& board, bool with_nets)
    : board_(&board), with_nets_(with_nets), out_(millimetres_in(board.unit) * 1000) {}

/// Makes one list of them all.
template <typename... Ranges>
void FigureEncoder::list(const Ranges&... ranges) {
    const auto put_all = [this](const auto& items) {
        for (const auto& item : items) {
            out_.whole_or_nothing([&] { put(item); });
        }
    };
    (put_all(ranges), ...);
    out_.integer(end_of_list);
}

void FigureEncoder::net(NetId id) { out_.index(with_nets_ ? id : no_net); }

void FigureEncoder::rings(const std::vector<Ring>& all) {
    out_.index(all.size());
    for (const Ring& ring : all) {
        out_.points(ring);
    }
}

void FigureEncoder::begin(int kind, const Style& style) {
    out_.integer(kind + style.traits);
    net(style.net);
    out_.length(style.width);
}

void FigureEncoder::shape(const Segment& segment, const Style& style) {
    begin(figure::line, style);
    out_.points({{segment.start, segment.end}});
}

void FigureEncoder::shape(const Polyline& line, const Style& style) {
    begin(figure::line, style);
    out_.points(line.points);
}

void FigureEncoder::shape(const Arc& arc, const Style& style) {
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

void FigureEncoder::shape(const Circle& circle, const Style& style) {
    begin(figure::circle, style);
    out_.point(circle.centre);
    out_.length(circle.radius);
}

void FigureEncoder::shape(const Curve& curve, const Style& style) {
    begin(figure::curve, style);
    out_.points({{curve.start, curve.first_control, curve.second_control, curve.end}});
}

void FigureEncoder::shape(const Polygon& polygon, const Style& style) {
    begin(figure::polygon, style);
    rings(polygon.rings);
}

void FigureEncoder::shape(const Text& text, Style style) {
    style.traits = figure::lettering + (text.role == TextRole::reference ? figure::reference : 0) +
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

void FigureEncoder::letters(const Text& text, const Style& style) {
    const TextLayout layout = lay_out(text);
    begin(figure::text, style);
    out_.point(text.position);
    out_.angle(text.angle);
    out_.size(text.size);
    out_.integer(bits_of({text.mirrored}));
    out_.thousandths(text.italic ? italic_slant : 0);
    out_.index(layout.letters.size());
    for (const TextLayout::Letter& letter : layout.letters) {
        characters_.insert(letter.character);
        out_.index(letter.character);
        out_.vector(letter.origin);
        out_.thousandths(letter.scale);
    }
    for (Segment overbar : layout.overbars) {
        placement_of(text).apply(overbar);
        shape(overbar, style);
    }
}

void FigureEncoder::put(const Drawing* drawing) {
    const Style style{drawing->filled ? figure::filled : 0, drawing->net, drawing->width};
    std::visit([&](const auto& form) { shape(form, style); }, drawing->shape);
}

void FigureEncoder::put(const Bundle& bundle) {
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
void FigureEncoder::put(const Track* track) {
    if (const auto* arc = std::get_if<Arc>(&track->path)) {
        shape(*arc, {0, track->net, track->width});
    }
}

void FigureEncoder::put(const Zone* zone) {
    const Box box = box_around(zone->area.rings);
    if (box.empty()) {
        return;
    }
    begin(figure::pour, {zone->filled ? figure::filled : 0, zone->net, zone->width});
    out_.points({{box.min, box.max}});
    out_.skippable([&] { rings(zone->area.rings); });
}

void FigureEncoder::artwork(Artwork artwork) {
    list(bundled(std::move(artwork.lines), out_), artwork.others);
}

void FigureEncoder::tracks(std::span<const Track* const> tracks) {
    list(bundled(chain_segments(tracks), out_), tracks);
}

void FigureEncoder::zones(std::span<const Zone* const> zones) { list(zones); }

void FigureEncoder::append(const FigureEncoder& other) {
    out_.append_skippable(other.out_);
    characters_.insert(other.characters_.begin(), other.characters_.end());
}

} // namespace pcbx::html
