#include "edges.h"

namespace pcbx::pours {

EdgeIndex::EdgeIndex(std::span<const Ring> rings, const Charge& charge)
    : rings_(rings), charge_(&charge), tree_(list_runs()) {}

std::vector<Box> EdgeIndex::list_runs() {
    std::vector<Box> boxes;
    for (std::size_t number = 0; number < rings_.size(); ++number) {
        const Ring& ring = rings_[number];
        for (std::size_t first = 0; first < ring.size(); first += run_length) {
            runs_.push_back({number, first});
            Box& box = boxes.emplace_back();
            for (std::size_t i = first; i <= std::min(first + run_length, ring.size()); ++i) {
                extend(box, ring[i < ring.size() ? i : 0]);
            }
        }
    }
    return boxes;
}

} // namespace pcbx::pours
