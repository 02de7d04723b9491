#include "box_tree.h"

#include <pcbx/support/geometry.h>

#include <algorithm>

namespace pcbx::geda {

BoxTree::BoxTree(const std::vector<Box>& boxes) {
    nodes_.reserve(boxes.size());
    for (const Box& box : boxes) {
        nodes_.push_back({box, {}, nodes_.size()});
    }
    build(0, nodes_.size());
}

void BoxTree::build(std::size_t first, std::size_t last) {
    if (first == last) {
        return;
    }
    Box all;
    Box centres;
    for (std::size_t i = first; i < last; ++i) {
        const Box& box = nodes_[i].own;
        extend(all, box.min);
        extend(all, box.max);
        extend(centres, midpoint(box.min, box.max));
    }
    const Point spread = centres.max - centres.min;
    const double Point::*axis = spread.x > spread.y ? &Point::x : &Point::y;
    const std::size_t middle = first + (last - first) / 2;
    std::nth_element(nodes_.data() + first, nodes_.data() + middle, nodes_.data() + last,
                     [axis](const Node& a, const Node& b) {
                         return a.own.min.*axis + a.own.max.*axis <
                                b.own.min.*axis + b.own.max.*axis;
                     });
    nodes_[middle].below = all;
    build(first, middle);
    build(middle + 1, last);
}

} // namespace pcbx::geda
