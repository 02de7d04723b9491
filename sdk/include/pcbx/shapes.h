// Geometry of the board model.
//
// Lengths are in the board's unit, which is millimetres until a transform changes it. X points
// right and Y points down, as seen from the front. Every angle is in degrees, anticlockwise on
// screen: the point at angle a on a circle is (x + r cos a, y - r sin a).
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <variant>
#include <vector>

namespace pcbx {

struct Point {
    double x = 0;
    double y = 0;

    friend bool operator==(Point, Point) = default;
};

struct Size {
    double width = 0;
    double height = 0;

    friend bool operator==(Size, Size) = default;
};

/// Upright rectangle. A new one is empty: it contains nothing.
struct Box {
    Point min{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Point max{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

    [[nodiscard]] bool empty() const { return min.x > max.x || min.y > max.y; }
};

struct Segment {
    Point start;
    Point end;
};

struct Arc {
    Point centre;
    double radius = 0;
    double start_angle = 0;
    double sweep = 0; ///< -360 to 360; negative runs clockwise.
};

struct Circle {
    Point centre;
    double radius = 0;
};

/// Cubic Bezier curve.
struct Curve {
    Point start;
    Point first_control;
    Point second_control;
    Point end;
};

/// Open chain of straight lines.
struct Polyline {
    std::vector<Point> points;
};

/// Closed contour. The last point joins the first and does not repeat it.
using Ring = std::vector<Point>;

/// Area under the non-zero winding rule: a hole runs the other way round than the ring it is in.
struct Polygon {
    std::vector<Ring> rings;
};

enum class HorizontalAlign : std::uint8_t { left, centre, right };

/// `top` is the top of the first line's capitals, `bottom` the last line's baseline.
enum class VerticalAlign : std::uint8_t { top, centre, bottom };

enum class TextRole : std::uint8_t { plain, reference, value };

/// Visible text. It is aligned to `position`, mirrored left to right if asked, then turned.
struct Text {
    std::string content; ///< UTF-8 with variables expanded; '\n' separates lines.
    Point position;
    double angle = 0;
    Size size;             ///< Of a capital, pen excluded. Equal sides give the font's own shape.
    double line_pitch = 0; ///< Baseline to baseline.
    HorizontalAlign horizontal = HorizontalAlign::left;
    VerticalAlign vertical = VerticalAlign::bottom;
    TextRole role = TextRole::plain;
    bool mirrored = false;
    bool italic = false;
    bool markup = false; ///< ~{overbar}, _{subscript} and ^{superscript} are to be interpreted.

    /// Glyphs that the file itself supplies, in board coordinates. If either holds anything, they
    /// are drawn in place of `content`: `strokes` with the drawing's pen, `outline` filled.
    std::vector<Polyline> strokes;
    Polygon outline;
};

using Shape = std::variant<Segment, Arc, Circle, Curve, Polyline, Polygon, Text>;

} // namespace pcbx
