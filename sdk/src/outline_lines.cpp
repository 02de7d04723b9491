#include "outline_lines.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <optional>
#include <tuple>

namespace pcbx {
namespace {

constexpr double widest_outline_gap = 0.6 * outline_steps_per_millimetre;
constexpr double outline_tolerance = 0.005 * outline_steps_per_millimetre;

void add_outline_line(std::vector<Segment>& lines, Point start, Point end) {
    const Segment line{{std::round(start.x), std::round(start.y)},
                       {std::round(end.x), std::round(end.y)}};
    if (line.start != line.end && std::isfinite(start.x + start.y + end.x + end.y)) {
        lines.push_back(line);
    }
}

struct OutlineTracer {
    std::vector<Segment>& lines;
    double scale;
    WorkBudget& budget;

    void operator()(const Text& /*text*/) const {}
    void operator()(const Segment& segment) const {
        add_outline_line(lines, segment.start * scale, segment.end * scale);
    }
    void operator()(const Polyline& line) const {
        for (std::size_t i = 1; i < line.points.size(); ++i) {
            (*this)(Segment{line.points[i - 1], line.points[i]});
        }
    }
    void operator()(const Polygon& polygon) const {
        for (const Ring& ring : polygon.rings) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                (*this)(Segment{ring[i], ring[(i + 1) % ring.size()]});
            }
        }
    }
    void operator()(const Circle& circle) const {
        (*this)(Arc{circle.centre, circle.radius, 0, 360});
    }
    template <typename Curved>
    void operator()(const Curved& curved) const {
        Polyline line;
        flatten(curved, line.points, outline_tolerance / scale);
        budget.spend(line.points.size() * sizeof(Segment));
        (*this)(line);
    }
};

/// The nearest point of an edge that lies ahead of a loose end, and within reach.
std::optional<Point> edge_ahead(const PlaneGraph& graph, Segment loose) {
    std::optional<Point> found;
    double gap = widest_outline_gap;
    for (std::size_t edge = 0; edge < graph.edges.size(); edge += 2) {
        const auto [start, end] = graph.segment(edge);
        const Point along = end - start;
        const Point point =
            start + along * std::clamp(dot(loose.end - start, along) / dot(along, along), 0.0, 1.0);
        const double length = distance(point, loose.end);
        if (length < gap && length > 1e-3 && dot(point - loose.end, loose.end - loose.start) >= 0) {
            gap = length;
            found = point;
        }
    }
    return found;
}

} // namespace

std::vector<Segment> outline_lines(const Board& board, double scale, WorkBudget& budget) {
    std::vector<Segment> lines;
    const auto trace = [&](const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            if (board.layers.at(drawing.layer).role == LayerRole::outline) {
                std::visit(OutlineTracer{lines, scale, budget}, drawing.shape);
            }
        }
    };
    trace(board.drawings);
    for (const Part& part : board.parts) {
        trace(part.drawings);
    }
    return lines;
}

void add_ring_lines(std::vector<Segment>& lines, std::span<const Point> ring) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
        add_outline_line(lines, ring[i], ring[(i + 1) % ring.size()]);
    }
}

std::vector<Segment> bridges_for(const PlaneGraph& graph, WorkBudget& budget) {
    std::vector<Segment> loose; // Each runs towards its loose end.
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
        if (graph.edges[edge].next == (edge ^ 1U)) {
            loose.push_back(graph.segment(edge));
        }
    }
    std::ranges::sort(loose, {}, [](const Segment& s) { return std::pair(s.end.x, s.end.y); });
    std::vector<std::tuple<double, std::size_t, std::size_t>> gaps;
    for (std::size_t i = 0; i < loose.size(); ++i) {
        const std::size_t before = gaps.size();
        std::size_t k = i + 1;
        for (; k < loose.size() && loose[k].end.x - loose[i].end.x < widest_outline_gap; ++k) {
            const double gap = distance(loose[i].end, loose[k].end);
            if (gap < widest_outline_gap && loose[i].start != loose[k].end) {
                gaps.emplace_back(gap, i, k);
            }
        }
        constexpr std::uint64_t bytes_per_gap = 64;
        budget.spend(k - i + (gaps.size() - before) * bytes_per_gap);
    }
    std::ranges::sort(gaps);
    std::vector<Segment> bridges;
    std::vector<bool> joined(loose.size());
    for (const auto& [gap, i, k] : gaps) {
        if (!joined[i] && !joined[k]) {
            joined[i] = joined[k] = true;
            add_outline_line(bridges, loose[i].end, loose[k].end);
        }
    }
    // So many loose ends are those of lettering, and looking ahead of each would take long.
    constexpr std::size_t most_steps = 20'000'000;
    const auto left = static_cast<std::size_t>(std::count(joined.begin(), joined.end(), false));
    for (std::size_t i = 0; i < loose.size() && left * graph.edges.size() < most_steps; ++i) {
        if (const auto point = joined[i] ? std::nullopt : edge_ahead(graph, loose[i])) {
            constexpr double overshoot = 3; // So that it still crosses once it is on the grid.
            const Point end = loose[i].end;
            add_outline_line(bridges, end,
                             *point + (*point - end) * (overshoot / distance(*point, end)));
        }
    }
    return bridges;
}

Loops loops_of(std::span<const Segment> lines) {
    // End 2n is the start of line n, and 2n + 1 its end.
    const auto point_of = [&](std::size_t end) {
        return end % 2 == 0 ? lines[end / 2].start : lines[end / 2].end;
    };
    std::vector<std::tuple<double, double, std::size_t>> ends;
    ends.reserve(2 * lines.size());
    for (std::size_t end = 0; end < 2 * lines.size(); ++end) {
        ends.emplace_back(point_of(end).x, point_of(end).y, end);
    }
    std::ranges::sort(ends);
    std::vector<std::optional<std::size_t>> partner(ends.size());
    for (std::size_t first = 0, i = 0; first < ends.size(); first = i) {
        const std::size_t end = std::get<2>(ends[first]);
        while (i < ends.size() && point_of(std::get<2>(ends[i])) == point_of(end)) {
            ++i;
        }
        if (i == first + 2) {
            partner[end] = std::get<2>(ends[first + 1]);
            partner[*partner[end]] = end;
        }
    }

    Loops loops{std::vector<double>(lines.size()), std::vector<std::size_t>(lines.size())};
    std::vector<bool> seen(lines.size());
    for (std::size_t first = 0; first < lines.size(); ++first) {
        std::vector<std::size_t> entries;
        Ring ring;
        std::optional<std::size_t> end = 2 * first;
        for (; end && !seen[*end / 2]; end = partner[*end ^ 1U]) {
            seen[*end / 2] = true;
            entries.push_back(*end);
            ring.push_back(point_of(*end));
        }
        const double area = end == 2 * first && !ring.empty() ? signed_area(ring) : 0;
        for (const std::size_t entry : entries) {
            loops.area[entry / 2] = entry % 2 == 0 ? area : -area;
            loops.first_line[entry / 2] = first;
        }
    }
    return loops;
}

} // namespace pcbx
