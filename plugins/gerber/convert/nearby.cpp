#include "convert/nearby.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcbx::gerber {
namespace {

constexpr double cell_size = 0.08;

std::uint64_t cell_of(Point point) {
    const auto index = [](double value) {
        constexpr double largest = 1e9;
        const double cell = std::clamp(std::floor(value / cell_size), -largest, largest);
        return static_cast<std::uint64_t>(cell + largest);
    };
    return index(point.x) << 32U | index(point.y);
}

} // namespace

Targets::Targets(std::vector<Point> points) : points_(std::move(points)) {
    cells_.reserve(4 * points_.size());
    for (const Point point : points_) {
        for (const Point corner : {Point{1, 1}, Point{1, -1}, Point{-1, 1}, Point{-1, -1}}) {
            cells_.insert(cell_of(point + corner * (cell_size / 2)));
        }
    }
}

std::size_t Targets::hits(std::span<const Point> points, Point shift) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        points, [&](Point point) { return cells_.contains(cell_of(point + shift)); }));
}

Point Targets::best_shift(std::span<const Point> points) const {
    constexpr std::size_t seeds = 5;
    const std::vector<Point> few = sample_of(points, 8);
    const std::vector<Point> many = sample_of(points, 64);
    Point best;
    std::size_t most = 0;
    for (const Point seed : sample_of(points, seeds)) {
        for (const Point target : points_) {
            const Point shift = target - seed;
            if (hits(few, shift) < std::min<std::size_t>(3, few.size())) {
                continue;
            }
            if (const std::size_t count = hits(many, shift); count > most) {
                most = count;
                best = shift;
            }
            if (most == many.size()) {
                return best;
            }
        }
    }
    return best;
}

std::vector<Point> sample_of(std::span<const Point> points, std::size_t count) {
    count = std::min(count, points.size());
    std::vector<Point> sample;
    sample.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        sample.push_back(points[i * points.size() / count]);
    }
    return sample;
}

} // namespace pcbx::gerber
