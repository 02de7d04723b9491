#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/lettering.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>
#include <pcbx/support/typeface.h>

#include <optional>

namespace pcbx {
namespace {

// Proportions of markup, as shares of the text's size. They are KiCad's.
constexpr double script_scale = 0.8;
constexpr double subscript_drop = 0.15 * script_scale;
constexpr double superscript_drop = -0.35 * script_scale;
constexpr double overbar_height = 1.28;
constexpr double overbar_trim = 0.1;
constexpr double tab_stop = 4;

/// Sets one line from x = 0 on, in the built-in font if `face` is null.
class LineSetter {
public:
    LineSetter(const Text& text, const Typeface* face, TextLayout& layout, double baseline)
        : text_(&text), face_(face), layout_(&layout), baseline_(baseline) {}

    /// What the line is aligned by.
    struct Span {
        double start = 0;
        double end = 0;
    };

    /// The built-in font's line spans its advances, and a typeface's its ink.
    Span set(std::string_view line) {
        const std::size_t last_brace = line.rfind('}');
        const std::size_t tail =
            last_brace == std::string_view::npos ? line.size() : line.size() - last_brace;
        while (!line.empty()) {
            if (text_->markup && line.size() > tail && line[1] == '{' &&
                (line[0] == '~' || line[0] == '_' || line[0] == '^')) {
                open(line[0]);
                line.remove_prefix(2);
                continue;
            }
            const char32_t character = take_character(line);
            if (character == '{' && !groups_.empty()) {
                open('{');
            }
            if (character != '}' || groups_.empty() || close() == '{') {
                put(character);
            }
        }
        return ink_.value_or(Span{0, x_});
    }

private:
    struct Group {
        char kind;
        double start;
        double drop; ///< Zero at full size.
    };

    [[nodiscard]] double drop() const { return groups_.empty() ? 0 : groups_.back().drop; }

    void open(char kind) {
        groups_.push_back({kind, x_,
                           kind == '_'   ? subscript_drop
                           : kind == '^' ? superscript_drop
                                         : drop()});
    }

    char close() {
        const Group group = groups_.back();
        groups_.pop_back();
        if (group.kind == '~') {
            const double y = baseline_ - overbar_height * text_->size.height;
            const double trim = overbar_trim * text_->size.width;
            layout_->overbars.push_back({{group.start + trim, y}, {x_ - trim, y}});
        }
        return group.kind;
    }

    void put(char32_t character) {
        const double scale = drop() == 0 ? 1 : script_scale;
        if (const double stop = tab_stop * text_->size.width; character == '\t' && stop > 0) {
            x_ = (std::floor(x_ / stop) + 1) * stop;
        } else if (character >= ' ') {
            const TextLayout::Letter letter{
                character, {x_, baseline_ + drop() * text_->size.height}, scale};
            if (advance_over(character, text_->size.width * scale)) {
                layout_->letters.push_back(letter);
            }
        }
    }

    /// Returns whether the character draws anything.
    bool advance_over(char32_t character, double width) {
        if (face_ == nullptr) {
            const Glyph& glyph = glyph_for(character);
            x_ += glyph.advance * width;
            return !glyph.strokes.empty();
        }
        const Letterform form = (*face_)(character);
        ink_ = Span{ink_ ? ink_->start : form.ink.min.x * width, x_ + form.ink.max.x * width};
        x_ += form.advance * width;
        return form.strokes != nullptr || form.outline != nullptr;
    }

    const Text* text_;
    const Typeface* face_;
    TextLayout* layout_;
    double baseline_;
    double x_ = 0;
    std::optional<Span> ink_;
    std::vector<Group> groups_;
};

/// 0, 0.5 or 1 for the three values of an alignment.
template <typename Align>
double share_before(Align align) {
    return static_cast<int>(align) / 2.0;
}

TextLayout layout_in(const Text& text, const Typeface* face) {
    // Its strokes take about a thousand times its own memory.
    constexpr std::size_t longest_text = 100'000;
    if (text.content.size() > longest_text) {
        throw Error("the text at " + number_text(text.position.x) + ", " +
                    number_text(text.position.y) + " is longer than " +
                    std::to_string(longest_text) + " bytes: '" +
                    to_utf8(text.content.substr(0, 40)) + "...'");
    }
    const std::vector<std::string_view> lines = split(text.content, '\n');
    const double height =
        text.size.height + text.line_pitch * static_cast<double>(lines.size() - 1);
    double baseline = text.size.height - height * share_before(text.vertical);
    TextLayout layout;
    for (const std::string_view line : lines) {
        const std::size_t first_letter = layout.letters.size();
        const std::size_t first_overbar = layout.overbars.size();
        const auto [start, end] = LineSetter(text, face, layout, baseline).set(line);
        const double width = end - start;
        const Placement aligned({-start - width * share_before(text.horizontal), 0}, 0);
        for (TextLayout::Letter& letter : std::span(layout.letters).subspan(first_letter)) {
            letter.origin = aligned(letter.origin);
        }
        for (Segment& overbar : std::span(layout.overbars).subspan(first_overbar)) {
            aligned.apply(overbar);
        }
        layout.width = std::max(layout.width, width);
        baseline += text.line_pitch;
    }
    return layout;
}

} // namespace

TextLayout lay_out(const Text& text) { return layout_in(text, nullptr); }

TextLayout lay_out(const Text& text, const Typeface& face) { return layout_in(text, &face); }

Placement placement_of(const Text& text) {
    return {text.position, text.angle + (text.mirrored ? 180 : 0), text.mirrored};
}

std::vector<Polyline> strokes_of(const Text& text) {
    if (has_own_glyphs(text)) {
        return text.strokes;
    }
    const TextLayout layout = lay_out(text);
    const Placement placement = placement_of(text);
    const double slant = text.italic ? italic_slant : 0;
    std::vector<Polyline> strokes;
    for (const TextLayout::Letter& letter : layout.letters) {
        for (const Polyline& stroke : glyph_for(letter.character).strokes) {
            for (Point& point : strokes.emplace_back(stroke).points) {
                const double y = point.y * text.size.height;
                const Point shaped{point.x * text.size.width - y * slant, y};
                point = placement(letter.origin + shaped * letter.scale);
            }
        }
    }
    for (const Segment& overbar : layout.overbars) {
        strokes.push_back({{placement(overbar.start), placement(overbar.end)}});
    }
    return strokes;
}

void MissingGlyphs::check(char32_t character) {
    if (character > '~' && !has_glyph(character)) {
        characters_.insert(character);
    }
}

void MissingGlyphs::check(const Text& text) {
    for (std::string_view rest = text.content; !rest.empty() && !has_own_glyphs(text);) {
        check(take_character(rest));
    }
}

void MissingGlyphs::report(Context& context) const {
    constexpr std::size_t most_shown = 20;
    std::string shown;
    std::size_t count = 0;
    for (const char32_t character : characters_) {
        if (++count > most_shown) {
            shown += " and " + std::to_string(characters_.size() - most_shown) + " more";
            break;
        }
        shown += ' ';
        append_utf8(shown, character);
    }
    if (!shown.empty()) {
        context.warn_as("missing-glyph",
                        "the font lacks these characters, which are drawn as boxes:" + shown);
    }
}

} // namespace pcbx
