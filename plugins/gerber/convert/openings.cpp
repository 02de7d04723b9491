#include "convert/openings.h"

#include <pcbx/support/geometry.h>

#include <algorithm>
#include <cmath>

namespace pcbx::gerber {
namespace {

std::vector<Box> boxes_in(const Image* image) {
    std::vector<Box> boxes;
    for (std::size_t i = 0; image != nullptr && i < image->objects.size(); ++i) {
        boxes.push_back(box_of(image->objects[i], *image));
    }
    return boxes;
}

} // namespace

Openings::Openings(const Image* image, Context& context)
    : image_(image), context_(&context), boxes_(boxes_in(image)), nearby_(boxes_, context) {}

bool Openings::covers(std::size_t index, Point point) const {
    const Object& object = image_->objects[index];
    if (!holds(boxes_[index], point)) {
        return false;
    }
    if (const auto* segment = std::get_if<Segment>(&object.shape)) {
        const Point along = segment->end - segment->start;
        return std::abs(cross(along, point - segment->start)) <=
               distance(along, {}) * object.width / 2;
    }
    if (const auto* arc = std::get_if<Arc>(&object.shape)) {
        return std::abs(distance(point, arc->centre) - arc->radius) <= object.width / 2;
    }
    const auto* polygon = std::get_if<Polygon>(&object.shape);
    if (polygon == nullptr) {
        return true;
    }
    bool inside = false;
    for (const Ring& ring : polygon->rings) {
        context_->charge_geometry(ring.size() / 4);
        inside = inside != contains(ring, point);
    }
    return inside;
}

bool Openings::expose(const Box& box) {
    return nearby_.any(box, [&](std::size_t index) {
        return (holds(box, boxes_[index].min) && holds(box, boxes_[index].max)) ||
               covers(index, centre_of(box));
    });
}

bool Openings::frame(const Box& box) {
    constexpr double uneven = 0.04;
    constexpr double most_growth = 0.35;
    constexpr double most_shrinkage = 0.15;
    return nearby_.any(box_at(centre_of(box)), [&](std::size_t index) {
        const Point before = box.min - boxes_[index].min;
        const Point after = boxes_[index].max - box.max;
        const auto [least, most] = std::minmax({before.x, before.y, after.x, after.y});
        return most - least < uneven && most < most_growth && least > -most_shrinkage;
    });
}

bool Openings::surround(const Box& box) {
    return nearby_.any(box_at(centre_of(box)), [&](std::size_t index) {
        return holds(boxes_[index], box.min) && holds(boxes_[index], box.max) &&
               covers(index, centre_of(box));
    });
}

} // namespace pcbx::gerber
