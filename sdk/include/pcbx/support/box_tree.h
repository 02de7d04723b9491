// Finds which of many boxes overlap another. Link pcbx::spatial.
#pragma once

#include <pcbx/shapes.h>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace pcbx {

/// A balanced tree that is built once. Boxes are known by their index in the list it was given.
class BoxTree {
public:
    explicit BoxTree(const std::vector<Box>& boxes);

    /// Calls `visit` with each box that overlaps `area`, or all but does. If that returns true, the
    /// box is taken out of the tree. Adds the number of nodes looked at to `steps`.
    template <typename Visit>
    void search(const Box& area, std::uint64_t& steps, Visit visit) {
        search(0, nodes_.size(), rounded(area), steps, visit);
    }

private:
    /// A box in single precision, which halves the tree and so its cache misses.
    struct Bounds {
        float left = std::numeric_limits<float>::infinity();
        float top = left;
        float right = -left;
        float bottom = -left;

        [[nodiscard]] bool empty() const { return left > right; }
    };

    /// The node in the middle of a range of nodes is the root of that range.
    struct Node {
        Bounds own;   ///< Empty once taken out.
        Bounds below; ///< Of the whole range. Empty once all of it is taken out.
        std::size_t index = 0;
    };

    /// What is sorted in place of a node.
    struct Centre {
        Point point;
        std::size_t index = 0;
    };

    /// Rounding keeps order, so boxes that overlap still do.
    static Bounds rounded(const Box& box);
    static bool overlap(const Bounds& a, const Bounds& b) {
        return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
    }
    /// Fills as many nodes from `first` on as there are centres, and returns their bounds.
    Box build(std::span<Centre> centres, const std::vector<Box>& boxes, std::size_t first);

    /// Returns whether the range is used up.
    template <typename Visit>
    bool search(std::size_t first, std::size_t last, const Bounds& area, std::uint64_t& steps,
                Visit& visit) {
        if (first == last) {
            return true;
        }
        ++steps;
        const std::size_t middle = first + (last - first) / 2;
        Node& node = nodes_[middle];
        if (overlap(node.below, area)) {
            if (overlap(node.own, area) && visit(node.index)) {
                node.own = {};
            }
            const bool before = search(first, middle, area, steps, visit);
            const bool after = search(middle + 1, last, area, steps, visit);
            if (before && after && node.own.empty()) {
                node.below = {};
            }
        }
        return node.below.empty();
    }

    std::vector<Node> nodes_;
};

} // namespace pcbx
