// Gives text the spacing of the font that Eagle plots it in.
#pragma once

#include "syntax/xml.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <cstdint>

namespace pcbx::eagle {

enum class LabelFont : std::uint8_t { vector, proportional, fixed };

/// What a file's version and settings decide.
struct Fonts {
    bool old_vector_font = true;
    bool plots_outlines = false; ///< Else all text is plotted in the vector font.
};

[[nodiscard]] Fonts fonts_of(Node root);

/// For a drawing from `sized_text` that has its content.
void set_in_font(Drawing& drawing, LabelFont font, Fonts fonts, Context& context);

} // namespace pcbx::eagle
