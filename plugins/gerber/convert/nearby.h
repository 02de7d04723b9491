// Searches among boxes and points.
#pragma once

#include <pcbx/context.h>
#include <pcbx/shapes.h>
#include <pcbx/support/box_tree.h>
#include <pcbx/support/geometry.h>

#include <cstdint>
#include <span>
#include <unordered_set>
#include <vector>

namespace pcbx::gerber {

inline Box box_at(Point point, double reach = 0) {
    return {point - Point{reach, reach}, point + Point{reach, reach}};
}
inline Point centre_of(const Box& box) { return midpoint(box.min, box.max); }
inline bool holds(const Box& box, Point point) {
    return point.x >= box.min.x && point.x <= box.max.x && point.y >= box.min.y &&
           point.y <= box.max.y;
}

/// A BoxTree that charges for searches that take long, as those in a heap of boxes do.
class Nearby {
public:
    Nearby(const std::vector<Box>& boxes, Context& context) : tree_(boxes), context_(&context) {}

    /// A box is taken out for good if `visit` returns true.
    template <typename Visit>
    void search(const Box& area, Visit visit) {
        constexpr std::uint64_t ordinary_steps = 200;
        constexpr std::uint64_t crowded_steps = 4000;
        constexpr std::uint64_t bytes_per_crowded_step = 32;
        std::uint64_t steps = 0;
        tree_.search(area, steps, visit);
        if (steps > ordinary_steps) {
            const std::uint64_t crowded = steps > crowded_steps ? steps - crowded_steps : 0;
            context_->charge_geometry(steps - ordinary_steps + crowded * bytes_per_crowded_step);
        }
    }

    template <typename Test>
    [[nodiscard]] bool any(const Box& area, Test test) {
        bool found = false;
        search(area, [&](std::size_t index) {
            found = found || test(index);
            return false;
        });
        return found;
    }

private:
    BoxTree tree_;
    Context* context_;
};

/// Points that others should coincide with, to about a tenth of a millimetre.
class Targets {
public:
    explicit Targets(std::vector<Point> points);

    [[nodiscard]] bool empty() const { return points_.empty(); }
    [[nodiscard]] std::size_t hits(std::span<const Point> points, Point shift = {}) const;
    /// What moves most of the points onto targets. It looks at a sample of them.
    [[nodiscard]] Point best_shift(std::span<const Point> points) const;

private:
    std::vector<Point> points_;
    std::unordered_set<std::uint64_t> cells_;
};

/// At most `count` of the points, evenly spread.
[[nodiscard]] std::vector<Point> sample_of(std::span<const Point> points, std::size_t count);

} // namespace pcbx::gerber
