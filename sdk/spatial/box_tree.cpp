#include <pcbx/support/box_tree.h>
#include <pcbx/support/geometry.h>

#include <algorithm>

namespace pcbx {

BoxTree::BoxTree(const std::vector<Box>& boxes) : nodes_(boxes.size()) {
    std::vector<Centre> centres;
    centres.reserve(boxes.size());
    for (const Box& box : boxes) {
        centres.push_back({midpoint(box.min, box.max), centres.size()});
    }
    build(centres, boxes, 0);
}

BoxTree::Bounds BoxTree::rounded(const Box& box) {
    const auto single = [](double value) {
        constexpr double largest = std::numeric_limits<float>::max();
        return static_cast<float>(std::clamp(value, -largest, largest));
    };
    return {single(box.min.x), single(box.min.y), single(box.max.x), single(box.max.y)};
}

Box BoxTree::build(std::span<Centre> centres, const std::vector<Box>& boxes, std::size_t first) {
    if (centres.empty()) {
        return {};
    }
    // A sample tells the longer side well enough.
    constexpr std::size_t sample_size = 32;
    Box spread;
    for (std::size_t i = 0; i < centres.size(); i += centres.size() / sample_size + 1) {
        extend(spread, centres[i].point);
    }
    const Point size = spread.max - spread.min;
    const double Point::*axis = size.x > size.y ? &Point::x : &Point::y;
    const std::size_t half = centres.size() / 2;
    std::nth_element(
        centres.data(), centres.data() + half, centres.data() + centres.size(),
        [axis](const Centre& a, const Centre& b) { return a.point.*axis < b.point.*axis; });
    const std::size_t index = centres[half].index;
    Box below = boxes[index];
    extend(below, build(centres.first(half), boxes, first));
    extend(below, build(centres.subspan(half + 1), boxes, first + half + 1));
    nodes_[first + half] = {rounded(boxes[index]), rounded(below), index};
    return below;
}

} // namespace pcbx
