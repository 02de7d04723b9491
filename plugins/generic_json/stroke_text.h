// Stroke-font text objects, set as InteractiveHtmlBom's page sets them.
#pragma once

#include "reading.h"

#include <pcbx/support/lettering.h>

#include <map>
#include <optional>

namespace pcbx::generic_json {

/// A character that `font_data` lacks is taken from the built-in font.
class StrokeFont {
public:
    /// With `overbars`, '~' starts and ends one, and "~~" is a tilde.
    StrokeFont(std::optional<JsonNode> font_data, bool overbars);

    [[nodiscard]] Text set(JsonNode object, const Reading& reading);
    void report_missing_glyphs(Context& context) const { missing_.report(context); }

private:
    const Glyph& glyph(char32_t character);
    double set_line(std::string_view line, const Text& text, std::vector<Polyline>& strokes,
                    Context& context);

    std::map<char32_t, Glyph> glyphs_;
    bool overbars_;
    MissingGlyphs missing_;
};

} // namespace pcbx::generic_json
