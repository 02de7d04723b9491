#include "coverage.h"

#include <pcbx/support/geometry.h>

#include <algorithm>

namespace pcbx::html {

Coverage::Coverage(const std::vector<Ring>& body) : bounds_(box_around(body)) {
    constexpr double thinnest = 1e-6;
    if (bounds_.max.x - bounds_.min.x < thinnest || bounds_.max.y - bounds_.min.y < thinnest) {
        return;
    }
    inside_.resize(cells);
    std::vector<Row> on_edge(cells);
    for (const Ring& ring : body) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const auto [top, bottom] = std::ranges::minmax(
                {in_cells(ring[i]), in_cells(ring[(i + 1) % ring.size()])}, {}, &Point::y);
            const Point along = bottom - top;
            for (std::size_t row = cell_at(top.y); row <= cell_at(bottom.y); ++row) {
                const auto y = static_cast<double>(row);
                const double enters = top.x + (top.y < y ? along.x * (y - top.y) / along.y : 0);
                const double leaves =
                    bottom.x - (y + 1 < bottom.y ? along.x * (bottom.y - y - 1) / along.y : 0);
                on_edge[row] |= columns_between(std::min(enters, leaves), std::max(enters, leaves));
                // A cell that no edge touches is inside if its lower side is.
                if (top.y <= y + 1 && y + 1 < bottom.y) {
                    inside_[row] ^= columns_between(leaves, cells);
                }
            }
        }
    }
    for (std::size_t row = 0; row < cells; ++row) {
        inside_[row] &= ~on_edge[row];
    }
}

bool Coverage::holds(const Box& box) const {
    if (inside_.empty() || box.empty()) {
        return false;
    }
    const Point min = in_cells(box.min);
    const Point max = in_cells(box.max);
    // The outermost cells are never inside, so a box that reaches beyond them is not held either.
    const Row columns = columns_between(min.x, max.x);
    for (std::size_t row = cell_at(min.y); row <= cell_at(max.y); ++row) {
        if ((inside_[row] & columns) != columns) {
            return false;
        }
    }
    return true;
}

Point Coverage::in_cells(Point point) const {
    const Point size = bounds_.max - bounds_.min;
    const Point from_corner = point - bounds_.min;
    return Point{from_corner.x / size.x, from_corner.y / size.y} * cells;
}

std::size_t Coverage::cell_at(double coordinate) {
    return static_cast<std::size_t>(std::clamp(coordinate, 0.0, cells - 1.0));
}

Coverage::Row Coverage::columns_between(double left, double right) {
    return ~Row() << cell_at(left) & ~Row() >> (cells - 1 - cell_at(right));
}

} // namespace pcbx::html
