// Finds the edges of many rings by where they are.
#pragma once

#include "clipping/effort.h"

#include <pcbx/support/box_tree.h>
#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace pcbx::pours {

class EdgeIndex {
public:
    /// Both must outlive it.
    EdgeIndex(std::span<const Ring> rings, const Charge& charge);

    /// Calls `visit` with each edge that may reach into the box, and the index of its ring.
    template <typename Visit>
    void search(const Box& box, Visit visit) {
        std::uint64_t steps = 0;
        std::uint64_t visited = 0;
        tree_.search(box, steps, [&](std::size_t index) {
            const auto [number, first] = runs_[index];
            const Ring& ring = rings_[number];
            for (std::size_t i = first; i < std::min(first + run_length, ring.size()); ++i) {
                visit(Segment{ring[i], ring[i + 1 < ring.size() ? i + 1 : 0]}, number);
                ++visited;
            }
            return false;
        });
        (*charge_)((steps + visited) / 2);
    }

private:
    static constexpr std::size_t run_length = 8;
    /// Consecutive edges, which share a box in the tree.
    struct Run {
        std::size_t ring = 0;
        std::size_t first = 0;
    };
    std::vector<Box> list_runs();

    std::span<const Ring> rings_;
    const Charge* charge_;
    std::vector<Run> runs_;
    BoxTree tree_;
};

} // namespace pcbx::pours
