// Text: its size and place, its placeholders and its overlines.
#pragma once

#include "convert/conversion.h"
#include "convert/fonts.h"

#include <string>
#include <vector>

namespace pcbx::eagle {

/// Text as the file has it, before placeholders are filled in and it is turned to be readable.
struct Label {
    Drawing drawing; ///< Holds a Text.
    bool spin = false;
    std::string placeholder; ///< "NAME" for >Name. Empty for ordinary text.
    LabelFont font = LabelFont::vector;
};

/// Sets the size, pen and position of text so that its ink fills what Eagle's would. `text` has
/// Eagle's anchor, angle and alignment. `size` is the height with the pen, and `ratio` the pen's
/// percentage of that.
[[nodiscard]] Drawing sized_text(Text text, double size, double ratio, LayerId layer);

/// Reads a `text`, or an `attribute` that is shown, whose content is then left empty.
[[nodiscard]] Label read_label(Node node, LayerId layer);

/// The board's variable that the label stands for, if any.
[[nodiscard]] const std::string* variable_for(const Label& label, const Conversion& conversion);

/// Adds a label that is in board coordinates, unless it is empty.
void add_label(Label label, const Conversion& conversion, std::vector<Drawing>& drawings);

} // namespace pcbx::eagle
