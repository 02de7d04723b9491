#include "records/graphics.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

#include <utility>

namespace pcbx::kicad {
namespace {

void append_arc(Cursor& in, Ring& points, Context& context) {
    const ShapeRecord record = parse_shape(in, ShapeKind::arc, context);
    if (const auto arc =
            arc_through(record.start, record.middle.value_or(record.start), record.end)) {
        flatten_charged(*arc, points, context);
    } else {
        points.insert(points.end(), {record.start, record.end});
    }
}

double parse_stroke_width(Cursor& in) {
    double width = 0;
    in.each([&](Key key) { width = key == "width"_key ? in.number() : width; });
    return width;
}

/// Hatched fills count as none.
bool parse_fill(Cursor& in) {
    if (in.peek() == '(') { // Some nightlies of KiCad 6 wrote (fill (type solid)).
        in.enter();
        const bool solid = in.optional_atom().key() == "solid"_key;
        in.leave();
        return solid;
    }
    const Key fill = in.optional_atom().key();
    return fill == "yes"_key || fill == "solid"_key;
}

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

void parse_table_lines(Cursor& in, TableRecord& table, double& width) {
    in.each([&](Key key) {
        switch (key) {
        case "external"_key: table.outer_border = in.flag(); break;
        case "header"_key: table.header_border = in.flag(); break;
        case "rows"_key: table.row_separators = in.flag(); break;
        case "cols"_key: table.column_separators = in.flag(); break;
        case "stroke"_key: width = parse_stroke_width(in); break;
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

NetReference parse_net_reference(Cursor& in) {
    NetReference net;
    if (in.at_number()) {
        net.number = in.large_number();
    }
    net.name = in.optional_atom();
    return net;
}

Ring parse_points(Cursor& in, Context& context) {
    Ring points;
    in.each([&](Key key) {
        if (key == "xy"_key) {
            points.push_back(in.point());
        } else if (key == "arc"_key) {
            append_arc(in, points, context);
        }
    });
    return points;
}

Ring parse_nested_points(Cursor& in, Context& context) {
    Ring points;
    in.each([&](Key key) {
        if (key == "pts"_key) {
            points = parse_points(in, context);
        }
    });
    return points;
}

std::optional<ShapeKind> shape_kind_of(Key key) {
    switch (key) {
    case "gr_line"_key:
    case "fp_line"_key: return ShapeKind::line;
    case "gr_arc"_key:
    case "fp_arc"_key: return ShapeKind::arc;
    case "gr_circle"_key:
    case "fp_circle"_key: return ShapeKind::circle;
    case "gr_rect"_key:
    case "fp_rect"_key: return ShapeKind::rectangle;
    case "gr_poly"_key:
    case "fp_poly"_key: return ShapeKind::polygon;
    case "gr_curve"_key:
    case "fp_curve"_key: return ShapeKind::curve;
    case "target"_key: return ShapeKind::target;
    default: return std::nullopt;
    }
}

ShapeRecord parse_shape(Cursor& in, ShapeKind kind, Context& context) {
    ShapeRecord shape{.kind = kind};
    in.each([&](Key key) {
        switch (key) {
        case "at"_key:
        case "center"_key:
        case "start"_key: shape.start = in.point(); break;
        case "mid"_key: shape.middle = in.point(); break;
        case "end"_key: shape.end = in.point(); break;
        case "angle"_key: shape.sweep = in.number(); break;
        case "radius"_key: shape.radius = in.number(); break;
        case "size"_key: shape.radius = in.number() / 2; break;
        case "x"_key: shape.diagonal = true; break;
        case "width"_key: shape.width = in.number(); break;
        case "stroke"_key: shape.width = parse_stroke_width(in); break;
        case "fill"_key: shape.filled = parse_fill(in); break;
        case "layer"_key:
        case "layers"_key: shape.layer = in.atom().key(); break; // A second layer is its mask.
        case "net"_key: shape.net = parse_net_reference(in); break;
        case "pts"_key:
            // An arc has no points, which also keeps an arc among points from nesting further.
            if (kind != ShapeKind::arc) {
                shape.points = parse_points(in, context);
            }
            break;
        default: break;
        }
    });
    if (kind == ShapeKind::curve && shape.points.size() != 4) {
        in.fail("a curve needs four points");
    }
    return shape;
}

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
        case "stroke"_key: box.border_width = parse_stroke_width(in); break;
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
        case "border"_key: parse_table_lines(in, table, table.border_width); break;
        case "separators"_key: parse_table_lines(in, table, table.separator_width); break;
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

} // namespace pcbx::kicad
