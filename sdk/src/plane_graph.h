// Cuts the plane into the regions that a set of lines encloses.
#pragma once

#include <pcbx/shapes.h>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <span>
#include <vector>

namespace pcbx {

/// Counts work like the geometry limit, but for a result that has a plainer stand-in.
class WorkBudget {
public:
    struct Spent : std::exception {};

    explicit WorkBudget(std::uint64_t bytes) : left_(bytes) {}
    void spend(std::uint64_t bytes) {
        if (bytes > left_) {
            throw Spent();
        }
        left_ -= bytes;
    }

private:
    std::uint64_t left_;
};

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

    /// The budget is charged for the work, which can grow with the square of the lines.
    PlaneGraph(std::span<const Segment> lines, WorkBudget& budget);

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

    /// `graph` and `budget` must outlive this.
    Regions(const PlaneGraph& graph, WorkBudget& budget);

    /// The innermost region at each point.
    [[nodiscard]] std::vector<std::size_t> locate(std::span<const Point> points) const;
    /// The rings that part the chosen regions from the others, for the even-odd rule.
    [[nodiscard]] std::vector<Ring> border(const std::vector<bool>& chosen) const;

    std::vector<Region> all;          ///< Each stands after the one around it.
    std::vector<std::size_t> of_edge; ///< The region on its right.

private:
    const PlaneGraph* graph_;
    WorkBudget* budget_;
};

} // namespace pcbx
