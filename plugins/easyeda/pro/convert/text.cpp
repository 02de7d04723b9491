#include "pro/convert/text.h"

#include "pro/convert/paths.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/typeface.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

/// The default font's letters are as wide as Hershey's, and stand a fixed gap and a pen apart.
void set_in_default_font(Text& text, double pen, Context& context) {
    constexpr double gap = 4.8;
    static const StrokeFace cells(
        21, {.gap = gap},
        {{U" ", 16, gap}, {U"1", 5, gap}, {U"I", 0, gap}, {U"+-", 18, gap, {{0, 18}}}});
    const double extra = pen / text.size.width;
    const Typeface face = [extra](char32_t character) {
        Letterform form = cells(character);
        form.advance += character == ' ' ? 0 : extra;
        return form;
    };
    set_in(text, face, context);
}

/// Sizes and shifts the text so that it covers what the editor's would. The shares are measured on
/// its Gerber files.
void imitate_font(Text& text, std::string_view font, double size, double pen, Context& context) {
    double below = 0; // From the bottom of a line's box to its baseline.
    double above = 0;
    double indent = 0;
    if (font == "default2") {
        text.size = {size, size};
        text.line_pitch = 1.5 * size;
    } else { // The size is that of a line, pen included.
        const double room = std::max(size - pen, size / 2);
        text.size = {0.656 * room, 0.656 * room};
        text.line_pitch = size;
        indent = (size - room) / 2;
        below = indent + 0.219 * room;
        above = size - below - text.size.height;
    }
    const double down = static_cast<int>(text.vertical) / 2.0;
    text.position = placement_of(text)(
        {(indent - side_bearing * text.size.width) * (1 - static_cast<int>(text.horizontal)),
         above * (1 - down) - below * down});
    if (font != "default2" && size > 0 && needs_lettering(context)) {
        set_in_default_font(text, pen, context);
    }
}

void set_alignment(Text& text, const ProRecord& record, Slot slot) {
    int across = 0;
    int down = 0;
    if (const std::string_view name = record.word(slot); !name.empty()) {
        across = name.starts_with("LEFT") ? 0 : name.starts_with("RIGHT") ? 2 : 1;
        down = name.ends_with("TOP") ? 0 : name.ends_with("BOTTOM") ? 2 : 1;
    } else { // From 1, down each column from the left.
        const int place = static_cast<int>(std::clamp(record.number_or(slot, 3), 1.0, 9.0)) - 1;
        across = place / 3;
        down = place % 3;
    }
    text.horizontal = static_cast<HorizontalAlign>(across);
    text.vertical = static_cast<VerticalAlign>(down);
}

/// A plate around the text, turned with it.
Ring plate_around(Drawing drawing, double margin) {
    Text& text = std::get<Text>(drawing.shape);
    const Placement frame(std::exchange(text.position, {}), std::exchange(text.angle, 0));
    const Box box = bounds_of(drawing);
    Ring plate = box.empty() ? Ring() : corners(inflated(box, margin));
    frame.apply(plate);
    return plate;
}

} // namespace

ProLettering::ProLettering(std::span<const ProRecord> fonts, BoardBuilder& builder)
    : builder_(builder) {
    for (const ProRecord& font : fonts) {
        if (font.node.is_array() && font.node.size() == 5) { // Id, width, height, paths.
            if (const auto paths = font.find({4})) {
                by_id_.insert_or_assign(font.id,
                                        Glyphs{{font.length({2}), font.length({3})}, *paths});
            }
        } else if (const auto paths = font.find({11, "path"})) {
            // The style is the key of an .epro2's record, and follows the keyword in an .epro's.
            const std::size_t first = font.key ? 0 : 1;
            by_style_.insert_or_assign(
                Style{font.text({first}), font.word({first + 1}),
                      std::round(font.number_or({first + 2}, 0) * 1e4), font.flag({first + 6})},
                Glyphs{{font.length({9, "width"}), font.length({10, "height"})}, *paths});
        }
    }
}

/// The paths start from the bottom left of the text's box.
void ProLettering::set_glyphs(Text& text, const Glyphs& glyphs, bool stroked) const {
    const Placement aligned({-glyphs.size.width * static_cast<int>(text.horizontal) / 2,
                             glyphs.size.height * (2 - static_cast<int>(text.vertical)) / 2},
                            0);
    std::vector<Ring> chains = flattened_paths(glyphs.paths, pro_cache_unit, builder_.context());
    for (Ring& chain : chains) {
        aligned.apply(chain);
        placement_of(text).apply(chain);
    }
    if (!stroked) {
        text.outline = polygon_from_even_odd(std::move(chains), builder_.context());
        return;
    }
    for (Ring& chain : chains) {
        text.strokes.push_back({std::move(chain)});
    }
}

void ProLettering::draw(const ProRecord& record, std::string content, TextRole role) {
    // An ATTR has its parent before the layer, and three more values before the font.
    const std::size_t place = record.kind == "ATTR" ? 4 : 3;
    const std::size_t style = record.kind == "ATTR" ? 11 : 7;
    const LayerId id = pro_layer(record.number({place, "layerId"}));
    builder_.context().charge_geometry(content.size());
    if (content.empty() || !builder_.wants(id) || !record.find({place + 1, "x"})) {
        return;
    }
    const std::string_view font = record.word({style, "fontFamily"});
    const double size = record.length({style + 1, "fontSize"});
    const bool reversed = record.flag({style + 7, "reverse"});
    // Text on the back is mirrored unless it is flagged, and its angle is as seen from there.
    const bool mirrored = (side_of(id) == Side::back) != record.flag({style + 9, "mirror"});
    const double angle = record.number_or({style + 6, "angle"}, 0);
    Text text{.content = std::move(content),
              .position = record.point({place + 1, "x"}, {place + 2, "y"}),
              .angle = normalised_angle(mirrored ? -angle : angle),
              .size = {size, size},
              .line_pitch = size,
              .role = role,
              .mirrored = mirrored};
    set_alignment(text, record, {style + 5, "origin"});

    const bool stroked = font.empty() || font.starts_with("default");
    if (const auto styled =
            by_style_.find({text.content, font, std::round(size / pro_unit * 1e3), reversed});
        styled != by_style_.end()) {
        set_glyphs(text, styled->second, stroked && !reversed);
    } else if (const auto own = by_id_.find(record.id); own != by_id_.end() && !stroked) {
        set_glyphs(text, own->second, false);
    }
    const bool has_glyphs = has_own_glyphs(text);
    const double pen =
        text.outline.rings.empty() ? record.number_or({style + 2, "strokeWidth"}, 6) * pro_unit : 0;
    if (!has_glyphs) {
        imitate_font(text, font, size, pen, builder_.context());
    }
    Drawing drawing{std::move(text), pen, false, id};
    builder_.context().charge_geometry(geometry_bytes(drawing));
    if (reversed && !has_glyphs) {
        const double expansion = record.number_or({style + 8, "expansion"}, 0) * pro_unit;
        if (builder_.part() != nullptr) { // A footprint's text is traced again for every part.
            constexpr std::uint64_t tracing_cost = 128;
            builder_.context().charge_geometry(geometry_bytes(drawing) * tracing_cost);
        }
        knock_out(drawing, plate_around(drawing, size / 8 + expansion), builder_.context());
    }
    builder_.add(std::move(drawing));
}

void ProLettering::draw_figure(std::string content, Segment line, double pen, LayerId id) {
    constexpr double size = 100 * pro_unit;
    const bool on_back = side_of(id) == Side::back;
    const double angle = std::remainder(angle_of(line.end - line.start), 180);
    Text text{.content = std::move(content),
              .position = midpoint(line.start, line.end),
              .angle = normalised_angle(angle < -89 ? angle + 180 : angle),
              .horizontal = HorizontalAlign::centre,
              .mirrored = on_back};
    imitate_font(text, "default", size, pen, builder_.context());
    builder_.add(Drawing{std::move(text), pen, false, id});
}

} // namespace pcbx::easyeda
