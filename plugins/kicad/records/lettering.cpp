// The records of graphics.h that hold text.
#include "records/graphics.h"

#include <pcbx/support/geometry.h>

#include <utility>

namespace pcbx::kicad {
namespace {

void parse_font(Cursor& in, TextRecord& text) {
    in.each([&](Key key) {
        switch (key) {
        case "size"_key:
            text.size = in.size();
            std::swap(text.size.width, text.size.height);
            break;
        case "thickness"_key: text.thickness = in.number(); break;
        case "line_spacing"_key: text.line_spacing = in.number(); break;
        case "bold"_key: text.bold = in.flag(); break;
        case "italic"_key: text.italic = in.flag(); break;
        case "face"_key: {
            const std::string_view face = in.atom().raw;
            text.outline_font = !face.empty() && face != "KiCad Font";
            break;
        }
        default: break;
        }
    });
}

void parse_justification(Cursor& in, TextRecord& text) {
    in.each([&](Key key) {
        switch (key) {
        case "left"_key: text.horizontal = HorizontalAlign::left; break;
        case "right"_key: text.horizontal = HorizontalAlign::right; break;
        case "top"_key: text.vertical = VerticalAlign::top; break;
        case "bottom"_key: text.vertical = VerticalAlign::bottom; break;
        case "mirror"_key: text.mirrored = true; break;
        default: break;
        }
    });
}

void parse_effects(Cursor& in, TextRecord& text) {
    in.each([&](Key key) {
        switch (key) {
        case "font"_key: parse_font(in, text); break;
        case "justify"_key: parse_justification(in, text); break;
        case "hide"_key: text.hidden = in.flag(); break;
        default: break;
        }
    });
}

void parse_render_cache(Cursor& in, RenderCache& cache, Context& context) {
    cache.text = in.atom();
    in.each([&](Key key) {
        if (key != "polygon"_key) {
            return;
        }
        auto* add = add_outline;
        in.each([&](Key member) {
            if (member == "pts"_key) {
                std::exchange(add, add_hole)(cache.glyphs, parse_points(in, context));
            }
        });
    });
}

void parse_text_member(Cursor& in, Key key, TextRecord& text, Context& context) {
    switch (key) {
    case "at"_key:
        text.position = in.point();
        text.angle = in.at_number() ? in.number() : 0;
        text.keep_upright = in.optional_atom().key() != "unlocked"_key && text.keep_upright;
        break;
    case "layer"_key:
        text.layer = in.atom().key();
        text.knockout = in.optional_atom().key() == "knockout"_key || text.knockout;
        break;
    case "unlocked"_key: text.keep_upright = !in.flag(); break;
    case "knockout"_key: text.knockout = in.flag(); break;
    case "hide"_key: text.hidden = in.flag(); break;
    case "effects"_key: parse_effects(in, text); break;
    case "render_cache"_key: parse_render_cache(in, text.cache, context); break;
    default: break;
    }
}

void parse_table_lines(Cursor& in, TableRecord& table, Stroke& stroke) {
    in.each([&](Key key) {
        switch (key) {
        case "external"_key: table.outer_border = in.flag(); break;
        case "header"_key: table.header_border = in.flag(); break;
        case "rows"_key: table.row_separators = in.flag(); break;
        case "cols"_key: table.column_separators = in.flag(); break;
        case "stroke"_key: stroke = parse_stroke(in); break;
        default: break;
        }
    });
}

void parse_dimension_style(Cursor& in, DimensionRecord& dimension) {
    in.each([&](Key key) {
        switch (key) {
        case "thickness"_key: dimension.width = in.number(); break;
        case "arrow_length"_key: dimension.arrow_length = in.number(); break;
        case "extension_height"_key: dimension.extension_height = in.number(); break;
        case "extension_offset"_key: dimension.extension_offset = in.number(); break;
        case "text_frame"_key: dimension.text_frame = in.number(); break;
        case "arrow_direction"_key:
            dimension.arrows_inward = in.atom().key() == "inward"_key;
            break;
        default: break;
        }
    });
}

} // namespace

Atom parse_text_content(Cursor& in) {
    const Atom first = in.atom();
    return !first.quoted && first.raw == "locked" && in.at_atom() ? in.atom() : first;
}

void parse_text_members(Cursor& in, TextRecord& text, Context& context) {
    in.each([&](Key key) { parse_text_member(in, key, text, context); });
}

TextRecord parse_board_text(Cursor& in, Context& context) {
    TextRecord text{.content = parse_text_content(in)};
    parse_text_members(in, text, context);
    return text;
}

TextBoxRecord parse_text_box(Cursor& in, Context& context) {
    TextBoxRecord box{.text = {.content = parse_text_content(in)}};
    Box upright;
    in.each([&](Key key) {
        switch (key) {
        case "start"_key:
        case "end"_key: extend(upright, in.point()); break;
        case "pts"_key: box.corners = parse_points(in, context); break;
        case "angle"_key: box.text.angle = in.number(); break;
        case "border"_key: box.border = in.flag(); break;
        case "stroke"_key: box.stroke = parse_stroke(in); break;
        case "span"_key: box.span = in.size(); break;
        case "margins"_key:
            for (double& margin : box.margins.emplace()) {
                margin = in.number();
            }
            break;
        default: parse_text_member(in, key, box.text, context);
        }
    });
    if (!upright.empty()) {
        box.corners = corners(upright);
    }
    if (box.corners.empty()) {
        in.fail("a text box has no corners");
    }
    return box;
}

TableRecord parse_table(Cursor& in, Context& context) {
    TableRecord table;
    in.each([&](Key key) {
        switch (key) {
        case "layer"_key: table.layer = in.atom().key(); break;
        case "column_count"_key: table.column_count = in.number(); break;
        case "border"_key: parse_table_lines(in, table, table.border); break;
        case "separators"_key: parse_table_lines(in, table, table.separators); break;
        case "cells"_key:
            in.each([&](Key cell) {
                if (cell == "table_cell"_key) {
                    table.cells.push_back(parse_text_box(in, context));
                }
            });
            break;
        default: break;
        }
    });
    if (table.column_count < 1 && !table.cells.empty()) {
        in.fail("a table has cells but no columns");
    }
    return table;
}

DimensionRecord parse_dimension(Cursor& in, Context& context) {
    DimensionRecord dimension;
    in.each([&](Key key) {
        switch (key) {
        case "type"_key: dimension.type = in.atom().key(); break;
        case "layer"_key: dimension.layer = in.atom().key(); break;
        case "pts"_key: dimension.points = parse_points(in, context); break;
        case "height"_key: dimension.height = in.number(); break;
        case "leader_length"_key: dimension.leader_length = in.number(); break;
        case "orientation"_key: dimension.vertical = in.number() != 0; break;
        case "width"_key: dimension.width = in.number(); break;
        case "style"_key: parse_dimension_style(in, dimension); break;
        case "gr_text"_key: dimension.text = parse_board_text(in, context); break;
        case "feature1"_key:
        case "feature2"_key:
        case "crossbar"_key:
        case "arrow1a"_key:
        case "arrow1b"_key:
        case "arrow2a"_key:
        case "arrow2b"_key: dimension.lines.push_back(parse_nested_points(in, context)); break;
        default: break;
        }
    });
    if (dimension.type != 0 && dimension.points.size() != 2) {
        in.fail("a dimension needs two points");
    }
    return dimension;
}

BarcodeRecord parse_barcode(Cursor& in) {
    BarcodeRecord barcode;
    in.each([&](Key key) {
        switch (key) {
        case "at"_key:
            barcode.position = in.point();
            barcode.angle = in.at_number() ? in.number() : 0;
            break;
        case "layer"_key: barcode.layer = in.atom().key(); break;
        case "size"_key: barcode.size = in.size(); break;
        case "text"_key: barcode.content = in.optional_atom(); break;
        case "text_height"_key: barcode.text_height = std::abs(in.number()); break;
        case "type"_key: barcode.type = in.atom().key(); break;
        case "ecc_level"_key: barcode.error_correction = in.atom().key(); break;
        case "hide"_key: barcode.text_hidden = in.flag(); break;
        case "knockout"_key: barcode.knockout = in.flag(); break;
        case "margins"_key: barcode.margins = in.size(); break;
        default: break;
        }
    });
    return barcode;
}

} // namespace pcbx::kicad
