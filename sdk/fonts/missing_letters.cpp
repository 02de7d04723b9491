#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/outline_fonts.h>

#include <algorithm>
#include <map>
#include <string_view>
#include <variant>

namespace pcbx {
namespace {

/// Centres a letter, given in ems, in the advance of the box that it replaces. So the text keeps
/// its layout whichever fonts are installed.
Letterform in_place_of_box(const Letterform& letter, double advance) {
    constexpr double em = 1.35;
    Letterform form = scaled(letter, letter.advance * em > advance ? advance / letter.advance : em);
    form.shift.x += (advance - form.advance) / 2;
    return form;
}

} // namespace

void draw_missing_letters(Text& text, InstalledFonts& fonts, Context& context) {
    if (has_own_glyphs(text)) {
        return;
    }
    std::map<char32_t, Letterform> borrowed;
    for (std::string_view rest = text.content; !rest.empty();) {
        const char32_t character = take_character(rest);
        if (character > '~' && !has_glyph(character) && !borrowed.contains(character)) {
            const std::optional<Letterform> letter = fonts.letter(character);
            if (!letter) {
                return;
            }
            borrowed[character] = in_place_of_box(*letter, glyph_for(character).advance);
        }
    }
    if (!borrowed.empty()) {
        const Typeface face = [&borrowed](char32_t character) {
            const auto found = borrowed.find(character);
            return found == borrowed.end() ? built_in_letter(character) : found->second;
        };
        draw_letters(text, lay_out(text), face, context);
    }
}

void draw_missing_letters(Board& board, Context& context) {
    if (!needs_lettering(context)) {
        return;
    }
    InstalledFonts fonts(context);
    const auto complete = [&](std::vector<Drawing>& drawings) {
        for (Drawing& drawing : drawings) {
            auto* text = std::get_if<Text>(&drawing.shape);
            if (text != nullptr &&
                std::ranges::any_of(text->content, [](unsigned char byte) { return byte > '~'; })) {
                draw_missing_letters(*text, fonts, context);
            }
        }
    };
    complete(board.drawings);
    for (Part& part : board.parts) {
        complete(part.drawings);
    }
}

} // namespace pcbx
