#include "convert/dashes.h"

#include <pcbx/support/building.h>
#include <pcbx/support/geometry.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <utility>

namespace pcbx::kicad {
namespace {

/// Lengths of the pen's path, down and up in turn. Empty for an unknown style.
std::vector<double> dash_pattern(Key style, double pen, DashRatios ratios) {
    // The round ends make a dash one pen longer, and a gap one shorter.
    const double dash = std::max(ratios.dash - 1, 1.0) * pen;
    const double gap = std::max(ratios.gap + 1, 1.0) * pen;
    const double spot = 0.2 * pen;
    switch (style) {
    case "dash"_key: return {dash, gap};
    case "dot"_key: return {spot, gap};
    case "dash_dot"_key: return {dash, gap, spot, gap};
    case "dash_dot_dot"_key: return {dash, gap, spot, gap, spot, gap};
    default: return {};
    }
}

class Dasher {
public:
    Dasher(const Drawing& line, std::vector<double> pattern, Context& context)
        : pen_{.width = line.width, .layer = line.layer, .net = line.net},
          pattern_(std::move(pattern)), context_(context) {}

    void operator()(const Segment& segment) { follow(std::array{segment.start, segment.end}); }
    void operator()(const Polyline& line) { follow(line.points); }
    void operator()(const Circle& circle) { (*this)(Arc{circle.centre, circle.radius, 0, -360}); }
    void operator()(const Text& /*text*/) {}

    void operator()(const Curve& curve) {
        std::vector<Point> points;
        flatten_charged(curve, points, context_);
        follow(points);
    }

    void operator()(const Polygon& polygon) {
        for (Ring ring : polygon.rings) {
            if (!ring.empty()) {
                ring.push_back(ring.front());
                follow(ring);
            }
        }
    }

    /// KiCad goes round clockwise, whichever way the arc was drawn.
    void operator()(const Arc& arc) {
        const double start = std::max(arc.start_angle, arc.start_angle + arc.sweep);
        const auto angle = [&](double length) { return to_degrees(length / arc.radius); };
        advance(to_radians(std::abs(arc.sweep)) * arc.radius, [&](double from, double to) {
            return Arc{arc.centre, arc.radius, start - angle(from), -angle(to - from)};
        });
    }

    std::vector<Drawing> dashes;

private:
    /// KiCad begins the pattern anew at every point, so a finely flattened curve comes out solid.
    void follow(std::span<const Point> points) {
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Point start = points[i - 1];
            const double length = distance(start, points[i]);
            const auto at = [&](double way) {
                return start + (points[i] - start) * (way / length);
            };
            advance(length, [&](double from, double to) { return Segment{at(from), at(to)}; });
        }
    }

    /// `piece` gives the part of the path between two distances from its start.
    template <typename PieceOfPath>
    void advance(double length, PieceOfPath piece) {
        double at = 0;
        for (std::size_t step = 0; at < length; ++step) {
            const double end = std::min(at + pattern_[step % pattern_.size()], length);
            if (step % 2 == 0) {
                // The list that grows here is copied into another.
                context_.charge_geometry(3 * sizeof(Drawing));
                dashes.emplace_back(pen_).shape = piece(at, end);
            }
            at = end;
        }
    }

    Drawing pen_;
    std::vector<double> pattern_;
    Context& context_;
};

} // namespace

std::vector<Drawing> dashed(Drawing drawing, Key style, Piece& piece) {
    std::vector<double> pattern =
        dash_pattern(style, drawing.width, piece.scope.header.dash_ratios);
    if (pattern.empty() && !is_solid(style)) {
        piece.note(Loss::line_style);
    }
    // The board is cut all along its outline, however that is drawn.
    if (pattern.empty() || drawing.width == 0 ||
        piece.scope.layers[drawing.layer].role == LayerRole::outline) {
        return {std::move(drawing)};
    }
    Dasher dasher(drawing, std::move(pattern), piece.scope.context);
    std::visit(dasher, drawing.shape);
    if (drawing.filled) {
        drawing.width = 0;
        dasher.dashes.push_back(std::move(drawing));
    }
    return std::move(dasher.dashes);
}

} // namespace pcbx::kicad
