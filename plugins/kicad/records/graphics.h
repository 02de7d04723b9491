// Shapes, text, tables, dimensions and barcodes, as the file gives them.
#pragma once

#include "syntax/cursor.h"

#include <pcbx/shapes.h>

#include <array>
#include <optional>
#include <vector>

namespace pcbx::kicad {

/// Up to KiCad 9 a number, which pads and zones follow with the name. From 10 the name alone.
struct NetReference {
    std::optional<double> number;
    Atom name;
};

enum class ShapeKind : std::uint8_t { line, arc, circle, rectangle, polygon, curve, target };

struct Stroke {
    double width = 0;
    Key style = 0; ///< Such as `dash`, if the file says.
};

struct ShapeRecord {
    ShapeKind kind = ShapeKind::line;
    Point start; ///< The centre of a circle, a target, and an arc that has no `middle`.
    Point end;
    std::optional<Point> middle;
    double sweep = 0;  ///< Clockwise, for an arc that has no `middle` and so begins at `end`.
    double radius = 0; ///< Of a rectangle's corners or a target's arms.
    Stroke stroke;
    Key fill = 0;          ///< Such as `solid` or `hatch`, if the file says.
    bool diagonal = false; ///< For a target.
    Ring points;
    Key layer = 0;
    Key mask_layer = 0; ///< Where the shape opens the solder mask, if it is copper that does.
    double mask_margin = 0;
    NetReference net;
};

/// What KiCad last drew for text in an outline font, in board coordinates.
struct RenderCache {
    Atom text;
    Polygon glyphs;
};

struct TextRecord {
    Atom content;
    TextRole role = TextRole::plain;
    Point position;
    double angle = 0;
    Key layer = 0;
    Size size{1.524, 1.524};
    double thickness = 0;
    double line_spacing = 1;
    HorizontalAlign horizontal = HorizontalAlign::centre;
    VerticalAlign vertical = VerticalAlign::centre;
    bool hidden = false;
    bool keep_upright = false;
    bool mirrored = false;
    bool bold = false;
    bool italic = false;
    bool knockout = false;
    bool outline_font = false;
    RenderCache cache;
};

struct TextBoxRecord {
    TextRecord text;
    Ring corners;
    std::optional<std::array<double, 4>> margins; ///< Left, top, right, bottom.
    std::optional<bool> border;
    Stroke stroke;
    Size span{1, 1}; ///< In columns and rows. A table cell that another one covers has none.
};

struct TableRecord {
    Key layer = 0;
    double column_count = 0;
    bool outer_border = false;
    bool header_border = false;
    bool row_separators = false;
    bool column_separators = false;
    Stroke border;
    Stroke separators;
    std::vector<TextBoxRecord> cells;
};

struct DimensionRecord {
    Key type = 0; ///< None before KiCad 6, which stores `lines` instead.
    Key layer = 0;
    std::vector<Ring> lines;
    Ring points;
    double height = 0;
    double leader_length = 0;
    double width = 0;
    double arrow_length = 1.27;
    double extension_height = 0;
    double extension_offset = 0;
    double text_frame = 0; ///< 1 is a rectangle and 2 a circle.
    bool vertical = false;
    bool arrows_inward = false;
    std::optional<TextRecord> text;
};

struct BarcodeRecord {
    Atom content;
    Point position; ///< Of the symbol's centre.
    double angle = 0;
    Key layer = 0;
    Size size;
    Key type = "qr"_key;
    Key error_correction = "L"_key;
    double text_height = 1;
    bool text_hidden = false;
    bool knockout = false;
    Size margins; ///< Of a knockout's plate.
};

NetReference parse_net_reference(Cursor& in);
/// The contents of a `pts` list, with its arcs flattened.
Ring parse_points(Cursor& in, Context& context);
/// Reads a list up to the `pts` in it.
Ring parse_nested_points(Cursor& in, Context& context);

Stroke parse_stroke(Cursor& in);

/// For `gr_line`, `fp_line` and so on.
[[nodiscard]] std::optional<ShapeKind> shape_kind_of(Key key);
ShapeRecord parse_shape(Cursor& in, ShapeKind kind, Context& context);

/// The string of a text, which a bare `locked` may precede.
Atom parse_text_content(Cursor& in);
/// What follows the string.
void parse_text_members(Cursor& in, TextRecord& text, Context& context);
TextRecord parse_board_text(Cursor& in, Context& context);
TextBoxRecord parse_text_box(Cursor& in, Context& context);
TableRecord parse_table(Cursor& in, Context& context);
DimensionRecord parse_dimension(Cursor& in, Context& context);
BarcodeRecord parse_barcode(Cursor& in);

} // namespace pcbx::kicad
