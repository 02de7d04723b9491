// A board's outline as straight lines on a grid, for a PlaneGraph.
#pragma once

#include "plane_graph.h"

#include <pcbx/board.h>

#include <span>
#include <vector>

namespace pcbx {

/// Steps of that grid.
inline constexpr double outline_steps_per_millimetre = 1000;

/// `scale` takes the board's lengths to steps.
[[nodiscard]] std::vector<Segment> outline_lines(const Board& board, double scale,
                                                 WorkBudget& budget);
/// Adds the sides of a ring whose corners are in steps, but need not be whole.
void add_ring_lines(std::vector<Segment>& lines, std::span<const Point> ring);

/// Lines that close the small gaps between the graph's loose ends, or between one and an edge.
[[nodiscard]] std::vector<Segment> bridges_for(const PlaneGraph& graph, WorkBudget& budget);

/// For each line, the area of the loop that it forms with others end to end, with no branch.
/// That is positive if the line runs clockwise round it, and zero if there is no such loop.
struct Loops {
    std::vector<double> area;
    std::vector<std::size_t> first_line; ///< Which stands for the loop.
};
[[nodiscard]] Loops loops_of(std::span<const Segment> lines);

} // namespace pcbx
