#include "convert/font.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <utility>

namespace pcbx::geda {
namespace {

/// Width over height that gives the built-in font about the pitch of pcb's default one.
constexpr double borrowed_aspect = 0.85;
constexpr double borrowed_pen = 8 * mil;

Box extent_of(const SymbolRecord& symbol) {
    Box box;
    for (const LineRecord& line : symbol.lines) {
        extend(box, line.path.start);
        extend(box, line.path.end);
    }
    return box;
}

std::uint64_t stroke_bytes(const std::vector<Polyline>& strokes) {
    std::uint64_t bytes = 0;
    for (const Polyline& stroke : strokes) {
        bytes += sizeof(Polyline) + stroke.points.size() * sizeof(Point);
    }
    return bytes;
}

} // namespace

Font::Font(const std::map<char32_t, SymbolRecord>& symbols, Context& context) : context_(&context) {
    Box all;
    for (const auto& [character, symbol] : symbols) {
        extend(all, extent_of(symbol));
    }
    for (const auto& [character, symbol] : symbols) {
        letters_[character] = letter_from(symbol, all.min.y);
        if (const Box box = extent_of(symbol); character == 'H' && !box.empty()) {
            capital_height_ = box.max.y - box.min.y;
            baseline_ = box.max.y - all.min.y;
        }
    }
}

Font::Letter Font::letter_from(const SymbolRecord& symbol, double top) {
    const Box box = extent_of(symbol);
    const Point corner{box.min.x, top};
    Letter letter{.advance = symbol.gap + (box.empty() ? 0 : box.max.x - box.min.x)};
    for (const LineRecord& line : symbol.lines) {
        const Point start = line.path.start - corner;
        const Point end = line.path.end - corner;
        letter.pen = std::min(letter.pen, line.width);
        if (!letter.strokes.empty()) {
            std::vector<Point>& chain = letter.strokes.back().points;
            if (chain.size() == 2 && (chain.front() == start || chain.front() == end)) {
                std::swap(chain.front(), chain.back());
            }
            if (chain.back() == start || chain.back() == end) {
                chain.push_back(chain.back() == start ? end : start);
                continue;
            }
        }
        letter.strokes.push_back({{start, end}});
    }
    letter.bytes = stroke_bytes(letter.strokes);
    return letter;
}

const Font::Letter& Font::letter_for(char32_t character) {
    const auto [entry, is_new] = letters_.try_emplace(character);
    Letter& letter = entry->second;
    if (is_new) {
        missing_.check(character);

        const Glyph& glyph = glyph_for(character);
        const double width = capital_height_ * borrowed_aspect;
        letter = {glyph.strokes, glyph.advance * width,
                  glyph.strokes.empty() ? no_pen : borrowed_pen, stroke_bytes(glyph.strokes)};
        for (Polyline& stroke : letter.strokes) {
            for (Point& point : stroke.points) {
                point = {point.x * width, baseline_ + point.y * capital_height_};
            }
        }
    }
    return letter;
}

Drawing Font::set(const TextRecord& record, TextRole role, LayerId layer, double least_width) {
    Text text{.content = record.content,
              .position = {0, baseline_},
              .size = {capital_height_, capital_height_},
              .role = role};
    // A drawing has one pen, and the default font strays from its own only to thicken two dots.
    double pen = no_pen;
    Point cursor;
    for (std::string_view rest = record.content; !rest.empty();) {
        const Letter& letter = letter_for(take_character(rest));
        context_->charge_geometry(letter.bytes);
        for (const Polyline& stroke : letter.strokes) {
            for (Point& point : text.strokes.emplace_back(stroke).points) {
                point = point + cursor;
            }
        }
        cursor.x += letter.advance;
        pen = std::min(pen, letter.pen);
    }
    // pcb turns text before it flips it, and draws it with half of the font's pen.
    const bool flipped = record.flags.has(Flag::on_solder);
    Placement(record.position, flipped ? -record.angle : record.angle, flipped, record.scale)
        .apply(text);
    return {.shape = std::move(text),
            .width = std::max(pen == no_pen ? 0 : pen * record.scale / 2, least_width),
            .layer = layer};
}

} // namespace pcbx::geda
