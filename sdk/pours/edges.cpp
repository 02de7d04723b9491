#include "edges.h"

namespace pcbx::pours {
namespace {

double distance_to(const Segment& segment, Point point) {
    const Point along = segment.end - segment.start;
    const double square = dot(along, along);
    const double share = square > 0 ? dot(point - segment.start, along) / square : 0;
    return distance(point, segment.start + along * std::clamp(share, 0.0, 1.0));
}

bool straddles(const Segment& segment, const Segment& line) {
    const Point along = line.end - line.start;
    return (cross(along, segment.start - line.start) > 0) !=
           (cross(along, segment.end - line.start) > 0);
}

} // namespace

bool intersect(const Segment& a, const Segment& b) { return straddles(a, b) && straddles(b, a); }

double distance_between(const Segment& a, const Segment& b) {
    return intersect(a, b) ? 0
                           : std::min({distance_to(a, b.start), distance_to(a, b.end),
                                       distance_to(b, a.start), distance_to(b, a.end)});
}

Box box_of(const Segment& segment) {
    Box box{segment.start, segment.start};
    extend(box, segment.end);
    return box;
}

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
