// Pro's STRING, and the visible side of an ATTR.
#pragma once

#include "common/board_builder.h"
#include "pro/syntax/record.h"

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <tuple>

namespace pcbx::easyeda {

class ProLettering {
public:
    ProLettering(std::span<const ProRecord> fonts, BoardBuilder& builder);

    /// Draws `content` in the place and style that a STRING or an ATTR gives.
    void draw(const ProRecord& record, std::string content, TextRole role);
    /// Draws a dimension's figure above the middle of its line.
    void draw_figure(std::string content, Segment line, double pen, LayerId id);

private:
    /// Content, font, size in whole thousandths of a mil, and whether it is knocked out.
    using Style = std::tuple<std::string, std::string_view, double, bool>;

    /// The glyphs that the editor saved for one text.
    struct Glyphs {
        Size size;
        JsonNode paths;
    };

    void set_glyphs(Text& text, const Glyphs& glyphs, bool stroked) const;

    BoardBuilder& builder_;
    std::map<Style, Glyphs> by_style_;
    std::map<std::string_view, Glyphs> by_id_; ///< As the oldest files have them.
};

} // namespace pcbx::easyeda
