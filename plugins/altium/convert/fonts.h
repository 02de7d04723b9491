// The fonts of a board's texts: its own, installed ones, and the cells of Altium's stroke fonts.
#pragma once

#include "records/records.h"

#include <pcbx/context.h>
#include <pcbx/support/outline_fonts.h>
#include <pcbx/support/typeface.h>

#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <tuple>
#include <vector>

namespace pcbx::altium {

/// 1 is Default. Serif is given the cells of Sans Serif.
[[nodiscard]] Typeface stroke_face(int number);

class BoardFonts {
public:
    BoardFonts(const std::vector<EmbeddedFont>& embedded, Context& context);

    /// For TrueType text, in shares of `size`. Empty if no font has all its characters.
    [[nodiscard]] Typeface outline_face(const TextRecord& text, double size);
    [[nodiscard]] InstalledFonts& installed() { return installed_; }
    /// Names the fonts that strokes had to stand in for.
    void report() const;

private:
    OutlineFont* font_for(const std::string& family, FontStyle style);
    OutlineFont* embedded_font(const std::string& family, FontStyle style);

    const std::vector<EmbeddedFont>& embedded_;
    Context& context_;
    InstalledFonts installed_;
    std::map<const EmbeddedFont*, std::unique_ptr<OutlineFont>> opened_;
    std::map<std::tuple<std::string, bool, bool>, OutlineFont*> chosen_;
    std::set<std::string> lacking_;
    std::uint64_t unpack_room_;
};

} // namespace pcbx::altium
