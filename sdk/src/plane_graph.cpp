#include "plane_graph.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <limits>
#include <numeric>
#include <tuple>
#include <utility>

namespace pcbx {
namespace {

constexpr std::size_t no_edge = std::numeric_limits<std::size_t>::max();

/// Where a line ends or meets another.
struct Stop {
    std::size_t line = 0;
    Point point;
    std::size_t node = 0;
};

template <typename Key>
std::vector<std::size_t> indices_by(std::size_t count, const Key& key) {
    std::vector<std::size_t> indices(count);
    std::iota(indices.begin(), indices.end(), std::size_t{0});
    std::sort(indices.begin(), indices.end(),
              [&](std::size_t a, std::size_t b) { return key(a) < key(b); });
    return indices;
}

/// The products are exact, since the coordinates are whole.
class MeetingFinder {
public:
    MeetingFinder(std::span<const Segment> lines, std::vector<PlaneGraph::Meetings>& meetings,
                  WorkBudget& budget)
        : lines_(lines), meetings_(&meetings), budget_(&budget) {
        const auto left = [&](std::size_t i) { return std::min(lines[i].start.x, lines[i].end.x); };
        std::vector<std::pair<Box, std::size_t>> open;
        for (const std::size_t line : indices_by(lines.size(), left)) {
            Box box;
            extend(box, lines[line].start);
            extend(box, lines[line].end);
            budget.spend(open.size());
            std::erase_if(open, [&](const auto& other) { return other.first.max.x < box.min.x; });
            for (const auto& [other_box, other] : open) {
                if (other_box.min.y <= box.max.y && other_box.max.y >= box.min.y) {
                    meet(line, other);
                }
            }
            open.emplace_back(box, line);
            stop(line, lines[line].start);
            stop(line, lines[line].end);
        }
    }

    std::vector<Stop> stops;

private:
    void stop(std::size_t line, Point point) {
        constexpr std::uint64_t bytes_per_stop = 256; // Of all that is built from it.
        budget_->spend(bytes_per_stop);
        stops.push_back({line, point});
    }

    /// Stops `line` at those ends of `other` that lie on it, and says if they are on both sides.
    bool is_straddled(std::size_t line, std::size_t other) {
        const auto [start, end] = lines_[line];
        double sides = 1;
        for (const Point point : {lines_[other].start, lines_[other].end}) {
            const double side = cross(end - start, point - start);
            if (side == 0 && dot(point - start, point - end) < 0) {
                stop(line, point);
                (*meetings_)[line].crosses = (*meetings_)[other].crosses = true;
            }
            sides *= side;
        }
        return sides < 0;
    }

    void meet(std::size_t a, std::size_t b) {
        constexpr std::uint64_t bytes_per_pair = 8;
        budget_->spend(bytes_per_pair);
        const Point start = lines_[a].start;
        const Point along = lines_[a].end - start;
        const auto [from, to] = lines_[b];
        const bool a_straddled = is_straddled(a, b);
        const bool b_straddled = is_straddled(b, a);
        const double turn = cross(along, to - from);
        if (a_straddled && b_straddled && turn != 0) {
            const Point point = start + along * (cross(from - start, to - from) / turn);
            stop(a, point);
            stop(b, point);
            (*meetings_)[a].crosses = (*meetings_)[b].crosses = true;
        } else if (turn == 0 && cross(along, from - start) == 0) {
            const auto [low, high] =
                std::minmax({dot(along, from - start), dot(along, to - start)});
            if (high > 0 && low < dot(along, along)) {
                (*meetings_)[a].overlaps = (*meetings_)[b].overlaps = true;
            }
        }
    }

    std::span<const Segment> lines_;
    std::vector<PlaneGraph::Meetings>* meetings_;
    WorkBudget* budget_;
};

/// Gives each stop its node. Three lines that cross at one point do so within rounding errors.
std::vector<Point> number_nodes(std::vector<Stop>& stops) {
    std::vector<std::pair<double, double>> cells;
    cells.reserve(stops.size());
    for (const Stop& stop : stops) {
        constexpr double fineness = 1024;
        constexpr double off_simple_fractions = 0.41421356;
        cells.emplace_back(std::floor(stop.point.x * fineness + off_simple_fractions),
                           std::floor(stop.point.y * fineness + off_simple_fractions));
    }
    std::vector<Point> nodes;
    std::size_t last = 0;
    for (const std::size_t i : indices_by(stops.size(), [&](std::size_t n) { return cells[n]; })) {
        if (nodes.empty() || cells[i] != cells[last]) {
            nodes.push_back(stops[i].point);
        }
        stops[i].node = nodes.size() - 1;
        last = i;
    }
    return nodes;
}

/// For each point, the nearest edge to its left that has the point on its right.
std::vector<std::size_t> edges_left_of(std::span<const Point> points, const PlaneGraph& graph,
                                       WorkBudget& budget) {
    constexpr Point off_the_grid{-0.01, 0.37};
    const auto height = [&](std::size_t i) { return points[i].y + off_the_grid.y; };
    const std::vector<std::size_t> downwards = indices_by(points.size(), height);
    std::vector<std::size_t> found(points.size(), no_edge);
    std::vector<double> nearest(points.size(), -std::numeric_limits<double>::infinity());
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
        const auto [low, high] = graph.segment(edge);
        if (high.y >= low.y) {
            continue;
        }
        const std::span level(std::ranges::lower_bound(downwards, high.y, {}, height),
                              std::ranges::lower_bound(downwards, low.y, {}, height));
        budget.spend(level.size());
        for (const std::size_t i : level) {
            const double x = low.x + (high.x - low.x) * (height(i) - low.y) / (high.y - low.y);
            if (x > nearest[i] && x < points[i].x + off_the_grid.x) {
                nearest[i] = x;
                found[i] = edge;
            }
        }
    }
    return found;
}

/// The edges that can be reached from `first`, which are marked as seen.
std::vector<std::size_t> connected_edges(const PlaneGraph& graph, std::size_t first,
                                         std::vector<bool>& seen) {
    std::vector<std::size_t> found{first};
    seen[first] = true;
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const std::size_t edge : {found[i] ^ 1U, graph.edges[found[i]].next}) {
            if (!seen[edge]) {
                seen[edge] = true;
                found.push_back(edge);
            }
        }
    }
    return found;
}

} // namespace

PlaneGraph::PlaneGraph(std::span<const Segment> lines, WorkBudget& budget)
    : meetings(lines.size()) {
    std::vector<Stop> stops = MeetingFinder(lines, meetings, budget).stops;
    nodes = number_nodes(stops);
    std::ranges::sort(stops, {}, [&](const Stop& stop) {
        const auto [start, end] = lines[stop.line];
        return std::tuple(stop.line, dot(stop.point - start, end - start), stop.node);
    });
    const auto joined_nodes = [&](std::size_t i) {
        const bool is_piece = i > 0 && stops[i - 1].line == stops[i].line;
        const auto [low, high] = std::minmax(stops[i].node, stops[is_piece ? i - 1 : i].node);
        return std::tuple(low, high, i);
    };
    std::pair<std::size_t, std::size_t> last;
    for (const std::size_t i : indices_by(stops.size(), joined_nodes)) {
        const auto [low, high, index] = joined_nodes(i);
        if (low != high && std::exchange(last, {low, high}) != std::pair(low, high)) {
            edges.push_back({stops[index - 1].node, stops[index].line});
            edges.push_back({stops[index].node, stops[index].line});
        }
    }

    // The lines' own directions order the edges at a node, as crossings are not exact.
    std::vector<std::tuple<std::size_t, double, std::size_t>> fans;
    fans.reserve(edges.size());
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        const auto [start, end] = lines[edges[edge].line];
        const Point along = edge % 2 == 0 ? end - start : start - end;
        fans.emplace_back(edges[edge].from, std::atan2(along.y + 0.0, along.x), edge);
    }
    std::ranges::sort(fans);
    for (std::size_t first = 0, i = 0; i < fans.size(); ++i) {
        const bool is_last =
            i + 1 == fans.size() || std::get<0>(fans[i + 1]) != std::get<0>(fans[i]);
        edges[std::get<2>(fans[is_last ? first : i + 1]) ^ 1U].next = std::get<2>(fans[i]);
        first = is_last ? i + 1 : first;
    }
}

Regions::Regions(const PlaneGraph& graph, WorkBudget& budget)
    : all(1), of_edge(graph.edges.size(), no_edge), graph_(&graph), budget_(&budget) {
    // Nodes are numbered from the left, so what is around a group of edges is known before it.
    std::vector<std::vector<std::size_t>> groups;
    std::vector<Point> leftmost;
    std::vector<bool> seen(graph.edges.size());
    const auto node_of = [&](std::size_t edge) { return std::pair(graph.edges[edge].from, edge); };
    for (const std::size_t edge : indices_by(graph.edges.size(), node_of)) {
        if (!seen[edge]) {
            groups.push_back(connected_edges(graph, edge, seen));
            leftmost.push_back(graph.segment(edge).start);
        }
    }
    const std::vector<std::size_t> beside = edges_left_of(leftmost, graph, budget);
    for (std::size_t group = 0; group < groups.size(); ++group) {
        const std::size_t known = beside[group] != no_edge ? of_edge[beside[group]] : no_edge;
        const std::size_t around = known != no_edge ? known : outside;
        for (const std::size_t first : groups[group]) {
            Region region{.around = around};
            std::vector<std::size_t> cycle;
            for (std::size_t edge = first; of_edge[edge] == no_edge;
                 edge = graph.edges[edge].next) {
                const auto [start, end] = graph.segment(edge);
                region.area += cross(start - leftmost[group], end - leftmost[group]) / 2;
                region.perimeter += distance(start, end);
                of_edge[edge] = around;
                cycle.push_back(edge);
            }
            // The cycle round the group's outside has a negative area, or none if it is a tree.
            if (constexpr double least_area = 0.25; region.area > least_area) {
                for (const std::size_t edge : cycle) {
                    of_edge[edge] = all.size();
                }
                all.push_back(region);
            }
        }
    }
}

std::vector<std::size_t> Regions::locate(std::span<const Point> points) const {
    std::vector<std::size_t> found = edges_left_of(points, *graph_, *budget_);
    for (std::size_t& entry : found) {
        entry = entry != no_edge ? of_edge[entry] : outside;
    }
    return found;
}

std::vector<Ring> Regions::border(const std::vector<bool>& chosen) const {
    const auto is_border = [&](std::size_t edge) {
        return chosen[of_edge[edge]] && !chosen[of_edge[edge ^ 1U]];
    };
    std::vector<Ring> rings;
    std::vector<bool> seen(of_edge.size());
    for (std::size_t first = 0; first < of_edge.size(); ++first) {
        Ring ring;
        for (std::size_t edge = first; !seen[edge] && is_border(edge);) {
            seen[edge] = true;
            ring.push_back(graph_->segment(edge).start);
            // Turns round the node, past the edges that have chosen regions on both sides.
            for (edge = graph_->edges[edge].next; chosen[of_edge[edge ^ 1U]];) {
                edge = graph_->edges[edge ^ 1U].next;
            }
        }
        if (!ring.empty()) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

} // namespace pcbx
