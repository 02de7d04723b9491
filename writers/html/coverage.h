// A coarse map of where the board's body is.
#pragma once

#include <pcbx/shapes.h>

#include <bitset>
#include <cstddef>
#include <vector>

namespace pcbx::html {

class Coverage {
public:
    /// The rings are filled by the even-odd rule.
    explicit Coverage(const std::vector<Ring>& body);

    /// False if any of the box may be off the board.
    [[nodiscard]] bool holds(const Box& box) const;

private:
    static constexpr std::size_t cells = 96;
    using Row = std::bitset<cells>;

    /// From the board to a frame in which each cell is 1 by 1.
    [[nodiscard]] Point in_cells(Point point) const;
    /// The cell that holds this coordinate, or else the nearest.
    static std::size_t cell_at(double coordinate);
    static Row columns_between(double left, double right);

    Box bounds_;
    std::vector<Row> inside_;
};

} // namespace pcbx::html
