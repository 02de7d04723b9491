#include "convert/hatching.h"

#include "convert/copper.h"
#include "convert/text.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/clipping.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <utility>
#include <vector>

namespace pcbx::kicad {
namespace {

constexpr double pens_per_pitch = 10;
constexpr double most_lines_across = 100;

/// The lines y = slope * x + offset + n * step.
struct LineFamily {
    double slope = 1;
    double offset = 0;
    double step = 0;
};

/// KiCad lays the lines from the board's origin. Those of a cross hatch are what is left between
/// square holes, whose pitch is measured at right angles.
std::vector<LineFamily> families_of(Key fill, double pitch, double pen) {
    constexpr double root_2 = std::numbers::sqrt2;
    if (fill == "cross_hatch"_key) {
        return {{1, pen / root_2, pitch * root_2}, {-1, -pen / root_2, pitch * root_2}};
    }
    return {{fill == "hatch"_key ? -1.0 : 1.0, 0, pitch}};
}

/// The parts of the lines that lie in `area` and not in `avoided`.
std::vector<Segment> clipped_lines(LineFamily family, const Polygon& area, const Polygon& avoided,
                                   Context& context) {
    const auto line_at = [&](Point point) {
        return (point.y - family.slope * point.x - family.offset) / family.step;
    };
    // By line: where it crosses an edge, and whether that is one of `avoided`.
    std::map<long long, std::vector<std::pair<double, bool>>> crossings;
    for (const Polygon* polygon : {&area, &avoided}) {
        for (const Ring& ring : polygon->rings) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Point from = ring[i];
                const Point to = ring[(i + 1) % ring.size()];
                const double first = line_at(from);
                const double last = line_at(to);
                const long long end = std::llround(std::ceil(std::max(first, last)));
                for (long long n = std::llround(std::ceil(std::min(first, last))); n < end; ++n) {
                    context.charge_geometry(sizeof(Drawing));
                    const double share = (static_cast<double>(n) - first) / (last - first);
                    crossings[n].emplace_back(std::lerp(from.x, to.x, share), polygon != &area);
                }
            }
        }
    }
    std::vector<Segment> lines;
    for (auto& [n, points] : crossings) {
        std::ranges::sort(points);
        const double height = family.offset + static_cast<double>(n) * family.step;
        const auto at = [&](double x) { return Point{x, family.slope * x + height}; };
        bool in_area = false;
        bool in_avoided = false;
        double previous = 0;
        for (const auto& [x, is_avoided] : points) {
            if (in_area && !in_avoided && x - previous > flattening_tolerance) {
                lines.push_back({at(previous), at(x)});
            }
            bool& inside = is_avoided ? in_avoided : in_area;
            inside = !inside;
            previous = x;
        }
    }
    return lines;
}

/// Collects what a hatch must keep clear of.
class Obstacles {
public:
    Obstacles(const Drawing& shape, double margin, Context& context)
        : layer_(shape.layer), reach_(bounds_of(shape)), margin_(margin), context_(context) {}

    void consider(const Drawing& drawing) {
        if (drawing.layer != layer_) {
            return;
        }
        // Every hatched shape looks at every drawing of its layer.
        constexpr std::uint64_t bytes_per_step = 16;
        context_.charge_geometry(geometry_bytes(drawing) / bytes_per_step);
        const Box box = bounds_of(drawing);
        if (box.max.x < reach_.min.x || box.min.x > reach_.max.x || box.max.y < reach_.min.y ||
            box.min.y > reach_.max.y) {
            return;
        }
        Drawing& obstacle = drawings_.emplace_back(drawing);
        if (const auto* text = std::get_if<Text>(&drawing.shape)) {
            Ring plate = corners(upright_bounds(drawing));
            Placement(text->position, text->angle).apply(plate);
            obstacle = {.shape = Polygon{{std::move(plate)}}, .filled = true};
        }
        obstacle.width += 2 * margin_;
    }

    [[nodiscard]] Polygon area() const { return covered_area(drawings_, context_); }

private:
    LayerId layer_;
    Box reach_;
    double margin_;
    Context& context_;
    std::vector<Drawing> drawings_;
};

/// A footprint's hatch runs over the footprint's other drawings.
Polygon avoided_by(const HatchedShape& hatched, const Piece& own, const std::deque<Piece>& pieces,
                   double margin) {
    Context& context = own.scope.context;
    Obstacles obstacles(hatched.shape, margin, context);
    for (const Piece& piece : pieces) {
        const bool is_own = &piece == &own;
        std::size_t looked_at = piece.drawings.size() + piece.parts.size() + piece.hatched.size();
        for (std::size_t i = 0; i < piece.drawings.size(); ++i) {
            if (!is_own || i < hatched.first_drawing || i >= hatched.end_of_drawings) {
                obstacles.consider(piece.drawings[i]);
            }
        }
        for (std::size_t i = 0; i < piece.parts.size(); ++i) {
            for (const Drawing& drawing : piece.parts[i].drawings) {
                ++looked_at;
                if (!is_own || hatched.part != i) {
                    obstacles.consider(drawing);
                }
            }
        }
        for (const HatchedShape& other : piece.hatched) {
            if (&other != &hatched && !(is_own && other.part && other.part == hatched.part)) {
                obstacles.consider(other.shape);
            }
        }
        context.charge_geometry(looked_at);
    }
    return obstacles.area();
}

std::vector<Segment> lines_of(const HatchedShape& hatched, const Piece& own,
                              const std::deque<Piece>& pieces) {
    Context& context = own.scope.context;
    const Drawing bare{.shape = hatched.shape.shape, .filled = true};
    const Polygon area = covered_area({&bare, 1}, context);
    if (area.rings.empty()) {
        return {};
    }
    const Box box = box_around(area.rings);
    const double pen = hatched.shape.width;
    const double longer_side = std::max(box.max.x - box.min.x, box.max.y - box.min.y);
    const double usual_pitch = pen * pens_per_pitch;
    const double pitch = longer_side / usual_pitch >= most_lines_across + 1
                             ? longer_side / most_lines_across
                             : usual_pitch;
    const Polygon avoided = avoided_by(hatched, own, pieces, usual_pitch / 2);
    std::vector<Segment> lines;
    for (const LineFamily& family : families_of(hatched.fill, pitch, pen)) {
        const std::vector<Segment> clipped = clipped_lines(family, area, avoided, context);
        lines.insert(lines.end(), clipped.begin(), clipped.end());
    }
    return lines;
}

} // namespace

void draw_hatching(std::deque<Piece>& pieces) {
    // None is drawn before all are known, or one's lines would stand in the next one's way.
    std::vector<std::vector<Segment>> lines;
    for (const Piece& piece : pieces) {
        for (const HatchedShape& hatched : piece.hatched) {
            lines.push_back(lines_of(hatched, piece, pieces));
        }
    }
    auto next = lines.begin();
    for (Piece& piece : pieces) {
        for (const HatchedShape& hatched : piece.hatched) {
            for (const Segment& line : *next++) {
                const Drawing& shape = hatched.shape;
                Drawing drawing{line, shape.width, false, shape.layer, shape.net};
                if (hatched.part) {
                    piece.parts[*hatched.part].drawings.push_back(std::move(drawing));
                } else if (!add_as_copper(drawing, piece)) {
                    piece.drawings.push_back(std::move(drawing));
                }
            }
        }
    }
}

} // namespace pcbx::kicad
