// Cuts the plane into the regions that a set of lines encloses.
#pragma once

#include <pcbx/context.h>
#include <pcbx/shapes.h>

#include <cstddef>
#include <span>
#include <vector>

namespace pcbx {

/// Lines whose ends have whole coordinates, split wherever they meet. Overlaps count once.
class PlaneGraph {
public:
    /// One direction of a piece of a line. Its opposite has the index with the lowest bit flipped,
    /// and the even one of the two runs the same way as the line.
    struct Edge {
        std::size_t from = 0; ///< Index into `nodes`.
        std::size_t line = 0;
        std::size_t next = 0; ///< Around the region on its right, as seen on screen.
    };
    struct Meetings {
        bool crosses = false;  ///< Another line passes through it.
        bool overlaps = false; ///< Another line runs along it.
    };

    /// The context is charged for the work, which can grow with the square of the lines.
    PlaneGraph(std::span<const Segment> lines, Context& context);

    [[nodiscard]] Segment segment(std::size_t edge) const {
        return {nodes[edges[edge].from], nodes[edges[edge ^ 1U].from]};
    }

    std::vector<Point> nodes;
    std::vector<Edge> edges;
    std::vector<Meetings> meetings; ///< By line.
};

/// The regions between a graph's edges.
class Regions {
public:
    static constexpr std::size_t outside = 0;

    struct Region {
        double area = 0; ///< With all that is nested in it.
        double perimeter = 0;
        std::size_t around = outside; ///< The region in which its connected lines lie.
    };

    /// `graph` and `context` must outlive this.
    Regions(const PlaneGraph& graph, Context& context);

    /// The innermost region at each point.
    [[nodiscard]] std::vector<std::size_t> locate(std::span<const Point> points) const;
    /// The rings that part the chosen regions from the others, for the even-odd rule.
    [[nodiscard]] std::vector<Ring> border(const std::vector<bool>& chosen) const;

    std::vector<Region> all;          ///< Each stands after the one around it.
    std::vector<std::size_t> of_edge; ///< The region on its right.

private:
    const PlaneGraph* graph_;
    Context* context_;
};

} // namespace pcbx
