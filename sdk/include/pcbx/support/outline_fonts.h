// TrueType and other outline fonts, from a board's file or from the system. Link pcbx::fonts.
// FreeType and fontconfig are loaded when they are first needed. Each object is for one thread.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/support/typeface.h>

#include <memory>
#include <optional>
#include <string>

namespace pcbx {

struct FontStyle {
    bool bold = false;
    bool italic = false;
};

class OutlineFont {
public:
    /// For a TrueType font from anywhere: the work and memory that it can cause are bounded.
    /// Throws an Error that says why it cannot be used. `context` must outlive this.
    OutlineFont(std::string bytes, Context& context);
    /// For a font that is installed, of any kind.
    OutlineFont(const std::string& path, int index, Context& context);
    ~OutlineFont();

    /// From the top of its highest letter to the bottom of its lowest, in ems, as Windows has it.
    [[nodiscard]] double line_height() const;
    /// In ems. A style that the font lacks is imitated. Nothing if it has no sound glyph for the
    /// character. The outline lasts as long as the font.
    [[nodiscard]] std::optional<Letterform> letter(char32_t character, FontStyle style = {});

private:
    class State;
    std::unique_ptr<State> state_;
};

/// Finds fonts through fontconfig. They last as long as this. If either library is not installed,
/// there are none.
class InstalledFonts {
public:
    explicit InstalledFonts(Context& context);
    ~InstalledFonts();

    /// That family, or one made to have its metrics. Null if there is neither.
    [[nodiscard]] OutlineFont* like(const std::string& family, FontStyle style);
    /// From the first sans-serif font that has the character.
    [[nodiscard]] std::optional<Letterform> letter(char32_t character, FontStyle style = {});

private:
    class State;
    std::unique_ptr<State> state_;
};

/// The same letter, `factor` times as large.
[[nodiscard]] Letterform scaled(Letterform form, double factor);

/// Gives text that the built-in font cannot draw, such as Chinese, its own glyphs, with letters of
/// installed fonts in place of the boxes. It stays as it is if they lack a character too. The host
/// does this for every board, so a reader need only if it goes on to use the text's shape.
void draw_missing_letters(Text& text, InstalledFonts& fonts, Context& context);
void draw_missing_letters(Board& board, Context& context);

} // namespace pcbx
